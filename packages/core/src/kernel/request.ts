import type { Memory } from "./memory.ts";
import { REQUESTS } from "./requests.ts";
import type { Table } from "./table.ts";

type Name = keyof typeof REQUESTS;
type Field<N extends Name> = keyof (typeof REQUESTS)[N] & string;

export type Values<N extends Name> = {
  [F in Field<N>]: (typeof REQUESTS)[N][F] extends "Table" ? Table : number;
};

interface Layout {
  operation: number;
  bytes: number;
  fields: Record<string, { kind: string; offset: number }>;
}

/** Each request's layout, as AssemblyScript lays out a struct: the operation, then each field aligned to its size. */
const LAYOUTS = Object.fromEntries(
  Object.entries(REQUESTS).map(([name, kinds], operation): [string, Layout] => {
    let bytes = 4;
    const fields = Object.entries(kinds).map(([field, kind]) => {
      const size = kind === "f64" ? 8 : 4;
      bytes = size * Math.ceil(bytes / size) + size;
      return [field, { kind, offset: bytes - size }];
    });
    return [name, { operation, bytes, fields: Object.fromEntries(fields) }];
  }),
);

/** One of `REQUESTS`, written out in the kernel's memory. Fields that are not given are zero. */
export class Request<N extends Name = Name> {
  readonly address: number;
  private readonly layout: Layout;
  private readonly view: DataView;

  constructor(memory: Memory, name: N, values: Partial<Values<N>>) {
    this.layout = LAYOUTS[name];
    this.address = memory.take(this.layout.bytes);
    this.view = memory.view;
    this.view.setInt32(this.address, this.layout.operation, true);
    for (const field in values)
      this.set(field as string as Field<N>, (values as Record<string, number | Table>)[field]);
  }

  set(field: Field<N>, value: number | Table): void {
    const { kind, offset } = this.layout.fields[field];
    const at = this.address + offset;
    if (typeof value !== "number") this.view.setUint32(at, value.address, true);
    else if (kind === "f32") this.view.setFloat32(at, value, true);
    else if (kind === "f64") this.view.setFloat64(at, value, true);
    else this.view.setInt32(at, value, true);
  }

  get(field: Field<N>): number {
    const { kind, offset } = this.layout.fields[field];
    const at = this.address + offset;
    if (kind === "f32") return this.view.getFloat32(at, true);
    return kind === "f64" ? this.view.getFloat64(at, true) : this.view.getInt32(at, true);
  }
}
