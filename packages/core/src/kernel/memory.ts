/** A vector that starts at a column's last row reads past it. */
const SPARE_BYTES = 16;

/** What is being built does not fit. `Kernel.allot` answers it with a larger memory. */
export class NoRoom extends Error {
  constructor(readonly bytes: number) {
    super("The kernel's memory is full.");
  }
}

/** Hands out the bytes that tables and requests live in. */
export class Memory {
  readonly buffer: ArrayBuffer;
  readonly view: DataView;
  /** The address of the first free byte. */
  end: number;
  /** The rows of the largest table of points, which decide the working space that the kernel needs. */
  mostPoints = 0;

  /** The kernel's own static data lies below `start`. */
  constructor(
    readonly pages: WebAssembly.Memory,
    private readonly start: number,
  ) {
    this.end = start;
    this.buffer = pages.buffer;
    this.view = new DataView(this.buffer);
  }

  /** The address of so many zeroed bytes, aligned for SIMD. */
  take(bytes: number): number {
    const address = this.end;
    const end = address + 16 * Math.ceil(bytes / 16);
    if (end + SPARE_BYTES > this.buffer.byteLength) throw new NoRoom(end + SPARE_BYTES);
    this.end = end;
    return address;
  }

  /** Takes everything back. What was made in it must not be used again. */
  clear(): void {
    new Uint8Array(this.buffer, this.start, this.end - this.start).fill(0);
    this.end = this.start;
    this.mostPoints = 0;
  }
}
