import { Memory, OutOfMemory } from "./memory.ts";
import { wasmBase64 } from "./wasm.generated.ts";

/** What assembly/index.ts exports. Every argument is an address or an index. */
export interface Calls {
  perform(request: number): number;
  performFrom(list: number, index: number): number;
  linkGroups(scan: number): void;
  firstFreeByte(): number;
  scratchBytes(points: number, columns: number): number;
  useScratch(address: number, points: number): void;
}

const PAGE_BYTES = 65_536;
const MOST_PAGES = 32_767;
/** A kernel that has been given more programs than this, as a worker's may be over months, starts afresh. */
const MOST_PROGRAMS = 2000;

let compiled: WebAssembly.Module | undefined;

/** The engine cannot run here. The message says why, and what to do. */
class PlatformError extends Error {
  override name = "PlatformError";
}

function compile(): WebAssembly.Module {
  const bytes = Uint8Array.from(atob(wasmBase64), (character) => character.charCodeAt(0));
  try {
    return new WebAssembly.Module(bytes);
  } catch (cause) {
    throw new PlatformError(
      "Flockwork needs WebAssembly with SIMD, and that is missing or switched off here. Use Chrome 91, Firefox 89, Safari 16.4 or later. A page with a Content-Security-Policy has to allow 'wasm-unsafe-eval'.",
      { cause },
    );
  }
}

function reserve(pages: number): WebAssembly.Memory {
  try {
    return new WebAssembly.Memory({ initial: pages });
  } catch (cause) {
    throw new PlatformError(
      "There is no memory for another world. A browser has room for about 120 at once, and for fewer large ones. Drop every reference to the worlds that you no longer need.",
      { cause },
    );
  }
}

function instantiate(pages: number): { calls: Calls; memory: Memory } {
  compiled ??= compile();
  const memory = reserve(pages);
  const table = new WebAssembly.Table({ initial: 1, element: "anyfunc" });
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory, table } });
  const calls = exports as unknown as Calls;
  return { calls, memory: new Memory(memory, table, calls.firstFreeByte()) };
}

/** An instance of the SIMD kernel with its memory. It holds one set of tables and requests at a time. */
export class Kernel {
  private instance = instantiate(2);

  /** The bytes of memory that are in use. */
  get bytes(): number {
    return this.instance.memory.end;
  }

  /**
   * Clears the memory and calls `make` to create tables and requests in it. If they do not fit, `make` is called
   * again with a larger memory, so nothing has to work out its size beforehand. `make` must not perform any request,
   * since the kernel's scratch space is only set up afterwards.
   */
  build<T>(make: (memory: Memory, calls: Calls) => T): T {
    if (this.instance.memory.functions.length > MOST_PROGRAMS) this.instance = instantiate(2);
    for (;;) {
      const { memory, calls } = this.instance;
      memory.clear();
      try {
        const built = make(memory, calls);
        const { mostPoints, mostColumns } = memory;
        calls.useScratch(memory.take(calls.scratchBytes(mostPoints, mostColumns)), mostPoints);
        return built;
      } catch (error) {
        if (!(error instanceof OutOfMemory) || error.bytes > MOST_PAGES * PAGE_BYTES) throw error;
        // A new memory rather than a grown one: once any buffer is detached, V8 checks every access.
        this.instance = instantiate(
          Math.min(MOST_PAGES, Math.ceil((4 * error.bytes) / PAGE_BYTES)),
        );
      }
    }
  }
}
