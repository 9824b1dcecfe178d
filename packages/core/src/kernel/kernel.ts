import type { Scan } from "../senses/scan.ts";
import type { Body } from "./body.ts";
import type { Pull } from "./pull.ts";
import { wasmBase64 } from "./wasm.generated.ts";

interface KernelExports {
  sense(scan: number, observers: number, targets: number): void;
  countGroups(scan: number, count: number): number;
  listWithin(gaps: number, count: number, reach: number, to: number): number;
  pull(pull: number, from: number, to: number): number;
  move(body: number, count: number, strays: number): number;
  tire(body: number, count: number): number;
}

/** What a world needs: numbers in columns, requests, and the rows of its largest table. */
export interface Room {
  cells: number;
  requests: number;
  rows: number;
}

const PAGE_CELLS = 16_384;
/** The kernel's own static data lies below this. */
const FIRST_CELL = 512;
const REQUEST_CELLS = 16;
/** The grid's copies of targets and observers (6 each), their cells (2 each), and one to work in. */
const SCRATCH_COLUMNS = 17;

let compiled: WebAssembly.Module | undefined;

/** Rows rounded up to whole SIMD vectors. */
export function padded(rows: number): number {
  return Math.max(4, (rows + 3) & ~3);
}

/** An instance of the SIMD kernel and the memory that one world's columns live in. */
export class Kernel {
  /** Working space, which any call may overwrite. */
  scratch: Int32Array = new Int32Array(0);
  private wasm!: KernelExports;
  private words = new Int32Array(0);
  private reals = new Float32Array(0);
  private next = 0;
  private end = 0;
  private readonly tiredness = { collisions: 0, starved: false };

  /** The memory that the present world takes. */
  get bytes(): number {
    return 4 * this.end;
  }

  /** Starts over with zeroed memory. Earlier columns and requests must not be used again. */
  reset({ cells, requests, rows }: Room): void {
    const scratch = SCRATCH_COLUMNS * padded(rows);
    this.next = FIRST_CELL;
    this.end = FIRST_CELL + scratch + cells + REQUEST_CELLS * requests;
    // A vector that starts at a column's last row reads three cells past it.
    if (this.end + 4 > this.words.length) this.instantiate(this.end + 4);
    else this.words.fill(0, FIRST_CELL, this.end);
    this.scratch = this.integers(scratch);
  }

  floats(rows: number): Float32Array {
    return new Float32Array(this.words.buffer, 4 * this.take(padded(rows)), padded(rows));
  }

  integers(rows: number): Int32Array {
    return new Int32Array(this.words.buffer, 4 * this.take(padded(rows)), padded(rows));
  }

  /** Stores one of the structs of assembly/layout.ts, and returns its address. */
  request(integers: readonly number[], floats: readonly number[]): number {
    const start = this.take(REQUEST_CELLS);
    this.words.set(integers, start);
    this.reals.set(floats, start + integers.length);
    return 4 * start;
  }

  /** Changes a float field of a request. */
  amend(request: number, field: number, value: number): void {
    this.reals[request / 4 + field] = value;
  }

  /** Answers a scan for the observers' and targets' present state. */
  sense(scan: Scan): void {
    this.wasm.sense(scan.request, scan.observers.count, scan.targets.count);
  }

  /** The number of groups of observers linked by the scan's range. Overwrites its `count`. */
  countGroups(scan: Scan): number {
    return this.wasm.countGroups(scan.request, scan.observers.count);
  }

  /** Writes into `list`, from index `at`, the observers' rows with a gap under `reach`. Returns the end. */
  listWithin(scan: Scan, reach: number, list: Int32Array, at: number): number {
    return (
      at +
      this.wasm.listWithin(
        scan.gap.byteOffset,
        scan.observers.count,
        reach,
        list.byteOffset + 4 * at,
      )
    );
  }

  /** Adds a pull to some rows. Returns whether any of them is on the very point of a target. */
  pull(pull: Pull, from: number, to: number): boolean {
    return this.wasm.pull(pull.request, from, to) !== 0;
  }

  /** Returns how many boids stalled or left the world. Their rows are then first in `scratch`. */
  move(body: Body): number {
    return this.wasm.move(body.request, body.flock.count, 4 * FIRST_CELL);
  }

  /** Drains health. The result is overwritten by the next call. */
  tire(body: Body): { collisions: number; starved: boolean } {
    const packed = this.wasm.tire(body.request, body.flock.count);
    this.tiredness.collisions = packed >> 1;
    this.tiredness.starved = (packed & 1) === 1;
    return this.tiredness;
  }

  /** A new memory rather than a grown one: once any buffer is detached, V8 checks every access. */
  private instantiate(cells: number): void {
    const memory = new WebAssembly.Memory({ initial: Math.ceil(cells / PAGE_CELLS) });
    compiled ??= new WebAssembly.Module(Uint8Array.from(atob(wasmBase64), (c) => c.charCodeAt(0)));
    this.wasm = new WebAssembly.Instance(compiled, { env: { memory } })
      .exports as unknown as KernelExports;
    this.words = new Int32Array(memory.buffer);
    this.reals = new Float32Array(memory.buffer);
  }

  private take(cells: number): number {
    this.next += cells;
    if (this.next > this.end) throw new RangeError("A world asked for more memory than it sized.");
    return this.next - cells;
  }
}
