import { Memory, NoRoom } from "./memory.ts";
import { wasmText } from "./wasm.generated.ts";
import { bytesOf } from "./wasm-text.ts";

/** What assembly/index.ts exports. Every argument is an address or an index. */
export interface Calls {
  perform(request: number): number;
  performFrom(list: number, index: number): number;
  linkGroups(scan: number): void;
  firstFreeByte(): number;
  scratchBytes(points: number): number;
  useScratch(address: number, points: number): void;
}

const PAGE_BYTES = 65_536;
const MOST_PAGES = 32_767;

let compiled: WebAssembly.Module | undefined;

function instantiate(pages: number): { calls: Calls; memory: Memory } {
  const memory = new WebAssembly.Memory({ initial: pages });
  compiled ??= new WebAssembly.Module(bytesOf(wasmText));
  const { exports } = new WebAssembly.Instance(compiled, { env: { memory } });
  const calls = exports as unknown as Calls;
  return { calls, memory: new Memory(memory, calls.firstFreeByte()) };
}

/** An instance of the SIMD kernel with its memory. It holds one set of tables and requests at a time. */
export class Kernel {
  private instance = instantiate(2);

  /** The memory that is in use. */
  get bytes(): number {
    return this.instance.memory.end;
  }

  /**
   * Clears the memory and has `build` make its tables and requests there. If they do not fit, it is called
   * again with more, so nothing has to count its room beforehand. It must not call the kernel yet.
   */
  allot<T>(build: (memory: Memory, calls: Calls) => T): T {
    for (;;) {
      const { memory, calls } = this.instance;
      memory.clear();
      try {
        const built = build(memory, calls);
        calls.useScratch(memory.take(calls.scratchBytes(memory.mostPoints)), memory.mostPoints);
        return built;
      } catch (error) {
        if (!(error instanceof NoRoom) || error.bytes > MOST_PAGES * PAGE_BYTES) throw error;
        // A new memory rather than a grown one: once any buffer is detached, V8 checks every access.
        this.instance = instantiate(
          Math.min(MOST_PAGES, Math.ceil((4 * error.bytes) / PAGE_BYTES)),
        );
      }
    }
  }
}
