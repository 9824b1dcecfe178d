/** Left free at the end, because a SIMD load that starts at a column's last row reads past it. */
const SPARE_BYTES = 16;

export type Column = Float32Array | Int32Array;

export function paddedRows(rows: number): number {
  return Math.max(4, (rows + 3) & ~3);
}

/** Thrown when what is being built does not fit. `Kernel.build` catches it, and tries again with a larger memory. */
export class OutOfMemory extends Error {
  constructor(readonly bytes: number) {
    super("The kernel's memory is full.");
  }
}

/** A bump allocator for the kernel's memory, in which tables and requests live. */
export class Memory {
  readonly buffer: ArrayBuffer;
  readonly view: DataView;
  readonly words: Int32Array;
  /** The address of the first free byte. */
  end: number;
  /** The rows of the largest table of points, and the most columns that a scan needs. They size the scratch space. */
  mostPoints = 0;
  mostColumns = 0;
  /**
   * Kept for reuse: making typed arrays is much of the cost of a short match, and the next match mostly needs the
   * same.
   */
  private readonly columns: Column[] = [];
  private columnsInUse = 0;

  /** The kernel calls programs through the table `functions`. Its own static data lies below `start`. */
  constructor(
    readonly pages: WebAssembly.Memory,
    readonly functions: WebAssembly.Table,
    private readonly start: number,
  ) {
    this.end = start;
    this.buffer = pages.buffer;
    this.view = new DataView(this.buffer);
    this.words = new Int32Array(this.buffer);
  }

  /** Allocates zeroed bytes, aligned for SIMD, and returns their address. */
  take(bytes: number): number {
    const address = this.end;
    const end = address + 16 * Math.ceil(bytes / 16);
    if (end + SPARE_BYTES > this.buffer.byteLength) throw new OutOfMemory(end + SPARE_BYTES);
    this.end = end;
    return address;
  }

  /** A column of zeros, with room for some rows in whole SIMD vectors. */
  floats(rows: number): Float32Array {
    return this.column(Float32Array, rows) as Float32Array;
  }

  integers(rows: number): Int32Array {
    return this.column(Int32Array, rows) as Int32Array;
  }

  private column(Kind: typeof Float32Array | typeof Int32Array, rows: number): Column {
    const length = paddedRows(rows);
    const address = this.take(4 * length);
    const last = this.columns[this.columnsInUse];
    if (!(last instanceof Kind && last.byteOffset === address && last.length === length))
      this.columns[this.columnsInUse] = new Kind(this.buffer, address, length);
    return this.columns[this.columnsInUse++];
  }

  /** Frees and zeroes everything. The tables and requests that were made here must not be used again. */
  clear(): void {
    new Uint8Array(this.buffer, this.start, this.end - this.start).fill(0);
    this.end = this.start;
    this.mostPoints = 0;
    this.mostColumns = 0;
    this.columnsInUse = 0;
  }
}
