import type { Memory } from "./memory.ts";

/** The words that a table starts with in memory. Its columns follow, each `stride` bytes long. */
export const TABLE_HEADER = ["count", "stride", "columns"] as const;
const [COUNT, STRIDE, COLUMNS] = TABLE_HEADER.keys();

export type Column = Float32Array | Int32Array;

/**
 * Rows kept as one array a field, in the kernel's memory. A subclass declares each column as a field:
 * its room, its place for the kernel and its closing up all follow from that one line.
 */
export class Table {
  /** Rows in use, which are the first of each column. Only `resize` changes it. */
  count = 0;
  readonly address: number;
  protected readonly header: Int32Array;
  private readonly length: number;
  private readonly columns: Column[] = [];

  constructor(
    private readonly memory: Memory,
    readonly capacity: number,
  ) {
    // Whole SIMD vectors of four rows.
    this.length = Math.max(4, (capacity + 3) & ~3);
    this.address = memory.take(4 * TABLE_HEADER.length);
    this.header = new Int32Array(memory.buffer, this.address, TABLE_HEADER.length);
    this.header[STRIDE] = 4 * this.length;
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

  protected floats(): Float32Array {
    return this.add(
      new Float32Array(this.memory.buffer, this.memory.take(4 * this.length), this.length),
    );
  }

  protected integers(): Int32Array {
    return this.add(
      new Int32Array(this.memory.buffer, this.memory.take(4 * this.length), this.length),
    );
  }

  private add<Kind extends Column>(column: Kind): Kind {
    this.columns.push(column);
    return column;
  }
}

/** A list of rows of another table, which the kernel fills. */
export class Rows extends Table {
  readonly row = this.integers();

  get listed(): number {
    return this.header[COUNT];
  }
}
