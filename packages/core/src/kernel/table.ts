import { AXES, componentOf } from "../math/axes.ts";
import { type Column, type Memory, paddedRows } from "./memory.ts";

/** The words that a table starts with in memory. Its columns follow, each `stride` bytes long. */
export const TABLE_HEADER = ["count", "stride", "columns"] as const;
const [COUNT, STRIDE, COLUMNS] = TABLE_HEADER.keys();

/**
 * Rows kept as one array a field, in the kernel's memory. A subclass declares each column as a field:
 * its room, its place for the kernel and its closing up all follow from that one line.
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

  /** Adds a row of zeros, and returns it. */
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

  /** Drops the rows that are not kept. The rest close up, and keep their order. */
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

/** So many columns with no names. */
export class Sheet extends Table {
  readonly cells: Float32Array[];

  constructor(memory: Memory, capacity: number, columns: number) {
    super(memory, capacity);
    this.cells = Array.from({ length: columns }, () => this.floats());
  }
}

/** A list of rows of another table, which the kernel fills. */
export class Rows extends Table {
  readonly row = this.integers();

  get listed(): number {
    return this.header[COUNT];
  }
}
