// Writes the memory layout of tables and requests as AssemblyScript, so that they are declared only once, in core.

import { Memory } from "../packages/core/src/kernel/memory.ts";
import { REQUESTS } from "../packages/core/src/kernel/requests.ts";
import { TABLE_HEADER, type Table } from "../packages/core/src/kernel/table.ts";
import { Boids } from "../packages/core/src/kernel/tables.ts";

function shouted(name: string): string {
  return name.replace(/[A-Z]/g, "_$&").toUpperCase();
}

function struct(name: string, fields: [name: string, kind: string][]): string {
  const members = fields.map(([field, kind]) => `${field}: ${kind};`).join(" ");
  return `@unmanaged export class ${name[0].toUpperCase()}${name.slice(1)} { ${members} }`;
}

/** A constant with the index of each column. The indices of `Boids` also serve the tables that it extends. */
function columnsOf(table: Table): string[] {
  const names = Object.keys(table).filter(
    (name) => name !== "header" && ArrayBuffer.isView(Reflect.get(table, name)),
  );
  return names.map((name, place) => `export const ${shouted(name)}: usize = ${place};`);
}

/** The text of assembly/layout.generated.ts. */
export function kernelLayout(): string {
  const functions = new WebAssembly.Table({ initial: 1, element: "anyfunc" });
  const memory = new Memory(new WebAssembly.Memory({ initial: 1 }), functions, 0);
  return [
    ...columnsOf(new Boids(memory, 4)),
    struct(
      "Table",
      TABLE_HEADER.map((word) => [word, word === "count" ? "i32" : "usize"]),
    ),
    `export enum Operation { ${Object.keys(REQUESTS).map(shouted)} }`,
    ...Object.entries(REQUESTS).map(([name, fields]) =>
      struct(name, [["operation", "Operation"], ...Object.entries(fields)]),
    ),
    "",
  ].join("\n");
}
