import { assemble } from "./assemble.ts";
import type { Column, Memory } from "./memory.ts";
import type { Program } from "./program.ts";
import { Request } from "./request.ts";
import type { Table } from "./table.ts";

/** What a slot can hold: a 32-bit float, a column's address, or a whole number. */
export type Filling = number | Column | { whole: number };
/** Gives the value for a slot, whose name comes split at its first space: "boid" and "x", or "range" and "". */
export type Fill = (source: string, name: string) => Filling | undefined;

interface Compiled {
  module: WebAssembly.Module;
  /** For each slot, the arguments for `Fill`, or the bits of a constant. */
  slots: ([source: string, name: string] | number)[];
  /** The module's index in the function table of each memory that it has been installed in. */
  places: WeakMap<Memory, number>;
}

/** Compiling costs more than a match, so each program's module is kept. */
const compiled = new WeakMap<Program, Compiled>();

function compile(program: Program): Compiled {
  const slots = program.slots.map((slot): Compiled["slots"][0] => {
    if (typeof slot === "number") return slot;
    const [source, ...rest] = slot.split(" ");
    return [source, rest.join(" ")];
  });
  const made = { module: new WebAssembly.Module(assemble(program)), slots, places: new WeakMap() };
  compiled.set(program, made);
  return made;
}

function install({ module, places }: Compiled, memory: Memory): number {
  const { exports } = new WebAssembly.Instance(module, { env: { memory: memory.pages } });
  const place = memory.functions.grow(1, exports.run);
  places.set(memory, place);
  return place;
}

/** A program with its slots filled, which the kernel can call. */
export class LoadedProgram {
  /** The program's index in the kernel's function table, and the address of its slots. */
  readonly place: number;
  readonly slots: number;

  constructor(
    private readonly memory: Memory,
    private readonly program: Program,
    fill: Fill,
  ) {
    const code = compiled.get(program) ?? compile(program);
    this.place = code.places.get(memory) ?? install(code, memory);
    this.slots = memory.take(4 * code.slots.length);
    code.slots.forEach((slot, index) => {
      if (typeof slot === "number") memory.view.setInt32(this.slots + 4 * index, slot, true);
      else this.put(index, fill(slot[0], slot[1]));
    });
  }

  /** Changes what a slot holds. */
  set(slot: string, filling: Filling): void {
    const index = this.program.slots.indexOf(slot);
    if (index < 0) throw new RangeError(`The program has no slot "${slot}".`);
    this.put(index, filling);
  }

  /** A request that executes the program for every row of a table. Set its `from` and `to` to narrow that. */
  over(bodies: Table): Request<"run"> {
    const { place: program, slots } = this;
    return new Request(this.memory, "run", { program, slots, bodies, to: bodies.capacity });
  }

  private put(index: number, filling: Filling | undefined): void {
    const { view } = this.memory;
    const at = this.slots + 4 * index;
    if (filling === undefined)
      throw new RangeError(`There is nothing to put in the slot "${this.program.slots[index]}".`);
    if (typeof filling === "number") view.setFloat32(at, filling, true);
    else view.setInt32(at, ArrayBuffer.isView(filling) ? filling.byteOffset : filling.whole, true);
  }
}
