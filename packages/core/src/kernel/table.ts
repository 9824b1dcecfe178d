import { AXES, componentOf } from "../math/axes.ts";
import { type Column, type Memory, paddedRows } from "./memory.ts";

/** The words that a table starts with in memory. Its columns follow, each `stride` bytes long. */
export const TABLE_HEADER = ["count", "stride", "columns"] as const;
const [COUNT, STRIDE, COLUMNS] = TABLE_HEADER.keys();

/**
 * A structure of arrays in the kernel's memory. A subclass declares each column as a field, and that one line
 * allocates it, gives it its index for the kernel, and includes it in `append`, `save` and `closeUp`.
 */
export class Table {
  /** Rows in use, which are the first of each column. Only `resize` changes it. */
  count = 0;
  readonly address: number;
  protected readonly header: Int32Array;
  private readonly columns: Column[] = [];

  constructor(
    protected readonly memory: Memory,
    readonly capacity: number,
  ) {
    this.header = memory.integers(TABLE_HEADER.length);
    this.address = this.header.byteOffset;
    this.header[STRIDE] = 4 * paddedRows(capacity);
    this.header[COLUMNS] = memory.end;
  }

  resize(count: number): void {
    this.count = count;
    this.header[COUNT] = count;
  }

  /** Adds a row of zeros, and returns its index. */
  append(): number {
    for (const column of this.columns) column[this.count] = 0;
    this.resize(this.count + 1);
    return this.count - 1;
  }

  /** A copy of the rows in use, which outlives the memory. */
  save(): { count: number; columns: Column[] } {
    return {
      count: this.count,
      columns: this.columns.map((column) => column.slice(0, this.count)),
    };
  }

  load({ count, columns }: ReturnType<Table["save"]>): void {
    for (const [i, column] of columns.entries()) this.columns[i].set(column);
    this.resize(count);
  }

  /** Removes the rows that are not kept. The others move up to fill the gaps, and keep their order. */
  closeUp(keeps: (row: number) => boolean): void {
    let kept = 0;
    for (let row = 0; row < this.count; row++) {
      const from = row;
      while (row < this.count && keeps(row)) row++;
      if (from > kept && row > from)
        for (const column of this.columns) column.copyWithin(kept, from, row);
      kept += row - from;
    }
    this.resize(kept);
  }

  /** A column by its name, for a program's slot. */
  column(name: string): Column | undefined {
    const column = Reflect.get(this, name) as Column;
    return this.columns.includes(column) ? column : undefined;
  }

  /** A vector's three columns by the start of their names: "v" for `vx`, or "from" for `fromX`. */
  vector(name: string): Float32Array[] {
    return AXES.map((axis) => this.column(componentOf(name, axis)) as Float32Array);
  }

  protected floats(): Float32Array {
    return this.add(this.memory.floats(this.capacity));
  }

  protected integers(): Int32Array {
    return this.add(this.memory.integers(this.capacity));
  }

  private add<Kind extends Column>(column: Kind): Kind {
    this.columns.push(column);
    return column;
  }
}

/**
 * For each observer, the entries of the targets that it keeps. There is a column for each rank, with the best first.
 */
export class KeptTargets extends Table {
  readonly ranks: Float32Array[];

  constructor(memory: Memory, capacity: number, columns: number) {
    super(memory, capacity);
    this.ranks = Array.from({ length: columns }, () => this.floats());
  }
}

/** A list of rows of another table, which the kernel fills. */
export class Rows extends Table {
  readonly row = this.integers();

  /** The count as the kernel has written it, which `count` does not follow. */
  get listed(): number {
    return this.header[COUNT];
  }
}
