import { assemble } from "./assemble.ts";
import type { Memory } from "./memory.ts";
import type { Program } from "./program.ts";
import type { Column } from "./table.ts";

type Entry = (slots: number, from: number, to: number) => void;

/** Compiling costs more than a match, so each program's module is kept, with an instance for each memory. */
const compiled = new WeakMap<
  Program,
  { module: WebAssembly.Module; entries: WeakMap<Memory, Entry> }
>();

function entryOf(program: Program, memory: Memory): Entry {
  const kept = compiled.get(program) ?? {
    module: new WebAssembly.Module(assemble(program)),
    entries: new WeakMap(),
  };
  compiled.set(program, kept);
  const imports = { env: { memory: memory.pages } };
  const entry =
    kept.entries.get(memory) ??
    (new WebAssembly.Instance(kept.module, imports).exports.run as Entry);
  kept.entries.set(memory, entry);
  return entry;
}

/** A program with its slots filled, ready to run over rows of the kernel's memory. */
export class LoadedProgram {
  /** The slots, for the caller to put in numbers that change, whole or not. One spare word follows them. */
  readonly words: Int32Array;
  readonly floats: Float32Array;
  private readonly entry: Entry;
  private readonly address: number;

  constructor(
    memory: Memory,
    private readonly program: Program,
    fill: (name: string) => Column | number,
  ) {
    const { slots } = program;
    this.entry = entryOf(program, memory);
    this.address = memory.take(4 * (slots.length + 1));
    this.words = new Int32Array(memory.buffer, this.address, slots.length + 1);
    this.floats = new Float32Array(memory.buffer, this.address, slots.length + 1);
    for (const [i, slot] of slots.entries()) {
      const given = typeof slot === "number" ? null : fill(slot);
      if (typeof given === "number") this.floats[i] = given;
      else this.words[i] = given?.byteOffset ?? Number(slot);
    }
  }

  /** A name's place in `words`, which is the spare one if the program does not read it. */
  wordOf(name: string): number {
    const { slots } = this.program;
    return slots.includes(name) ? slots.indexOf(name) : slots.length;
  }

  run(from: number, to: number): void {
    this.entry(this.address, from, to);
  }
}
