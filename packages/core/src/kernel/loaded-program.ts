import { assemble } from "./assemble.ts";
import type { Column, Memory } from "./memory.ts";
import type { Program } from "./program.ts";
import { Request } from "./request.ts";
import type { Table } from "./table.ts";

/** What a slot can hold: a 32-bit float, a column's address, or a whole number. */
export type SlotValue = number | Column | { whole: number };
/** Gives the value for a slot, whose name comes split at its first space: "boid" and "x", or "range" and "". */
export type Fill = (source: string, name: string) => SlotValue | undefined;

interface Compiled {
  module: WebAssembly.Module;
  /** For each slot, the arguments for `Fill`, or the bits of a constant. */
  slots: ([source: string, name: string] | number)[];
  /** The module's index in the function table of each memory that it has been installed in. */
  indices: WeakMap<Memory, number>;
}

/** Compiling costs more than a match, so each program's module is kept. */
const compiled = new WeakMap<Program, Compiled>();

/** A slot's name as the arguments for `Fill`. */
export function splitSlot(slot: string): [source: string, name: string] {
  const [source, ...rest] = slot.split(" ");
  return [source, rest.join(" ")];
}

function compile(program: Program): Compiled {
  const slots = program.slots.map((slot) => (typeof slot === "number" ? slot : splitSlot(slot)));
  const made = { module: new WebAssembly.Module(assemble(program)), slots, indices: new WeakMap() };
  compiled.set(program, made);
  return made;
}

function install({ module, indices }: Compiled, memory: Memory): number {
  const { exports } = new WebAssembly.Instance(module, { env: { memory: memory.pages } });
  const index = memory.functions.grow(1, exports.run);
  indices.set(memory, index);
  return index;
}

/** A program with its slots filled, which the kernel can call. */
export class LoadedProgram {
  /** The program's index in the kernel's function table, and the address of its slots. */
  readonly index: number;
  readonly slots: number;

  constructor(
    private readonly memory: Memory,
    private readonly program: Program,
    fill: Fill,
  ) {
    const code = compiled.get(program) ?? compile(program);
    this.index = code.indices.get(memory) ?? install(code, memory);
    this.slots = memory.take(4 * code.slots.length);
    code.slots.forEach((slot, index) => {
      if (typeof slot === "number") memory.view.setInt32(this.slots + 4 * index, slot, true);
      else this.put(index, fill(slot[0], slot[1]));
    });
  }

  /** Changes what a slot holds. */
  set(slot: string, slotValue: SlotValue): void {
    const index = this.program.slots.indexOf(slot);
    if (index < 0) throw new RangeError(`The program has no slot "${slot}".`);
    this.put(index, slotValue);
  }

  /** A request that executes the program for every row of a table. Set its `from` and `to` to narrow that. */
  over(rows: Table): Request<"execute"> {
    const { index: program, slots } = this;
    return new Request(this.memory, "execute", { program, slots, rows, to: rows.capacity });
  }

  private put(index: number, slotValue: SlotValue | undefined): void {
    const { view } = this.memory;
    const at = this.slots + 4 * index;
    if (slotValue === undefined)
      throw new RangeError(`There is nothing to put in the slot "${this.program.slots[index]}".`);
    if (typeof slotValue === "number") view.setFloat32(at, slotValue, true);
    else
      view.setInt32(
        at,
        ArrayBuffer.isView(slotValue) ? slotValue.byteOffset : slotValue.whole,
        true,
      );
  }
}
