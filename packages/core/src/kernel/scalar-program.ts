// An interpreter for programs with no targets, one row at a time. It is the reference that tests compare the
// assembled WebAssembly with, bit for bit.

import type { Column } from "./memory.ts";
import type { Instruction, Program } from "./program.ts";

type Implementations<Result> = Partial<
  Record<Instruction["operation"], (a: number, b: number, c?: number) => Result>
>;

/** Halves go to the even neighbour, and a zero keeps its sign. */
function nearest(a: number): number {
  const up = Math.round(a);
  return up - a === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

const TESTS: Implementations<boolean> = {
  equal: (a, b) => a === b,
  less: (a, b) => a < b,
  atMost: (a, b) => a <= b,
};

const ON_FLOATS: Implementations<number> = {
  floor: Math.floor,
  nearest,
  abs: Math.abs,
  sqrt: Math.sqrt,
  add: (a, b) => a + b,
  subtract: (a, b) => a - b,
  multiply: (a, b) => a * b,
  divide: (a, b) => a / b,
  // Of two zeros, these keep the first whatever its sign.
  min: (a, b) => (a === b ? a : Math.min(a, b)),
  max: (a, b) => (a === b ? a : Math.max(a, b)),
};

const ON_BITS: Implementations<number> = {
  or: (a, b) => a | b,
  and: (a, b) => a & b,
  without: (a, b) => a & ~b,
  xor: (a, b) => a ^ b,
  select: (a, b, mask = 0) => (a & mask) | (b & ~mask),
  shiftLeft: (a, by) => a << by,
  shiftRight: (a, by) => a >>> by,
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: Math.imul,
};

/** `fill` gives the column or the number for each named slot. */
export function runScalar(
  program: Program,
  fill: (name: string) => Column | number,
  from: number,
  to: number,
): void {
  const floats = new Float32Array(program.instructions.length);
  const bits = new Int32Array(floats.buffer);
  const slots = program.slots.map((slot) => {
    if (typeof slot === "number") return Int32Array.of(slot);
    const given = fill(slot);
    const { buffer, byteOffset, length } =
      typeof given === "number" ? Float32Array.of(given) : given;
    return new Int32Array(buffer, byteOffset, length);
  });
  for (let row = from; row < to; row++) {
    for (const [i, instruction] of program.instructions.entries()) {
      const { operation, operands, index } = instruction;
      const [a, b, c] = operands;
      if (operation === "value" || operation === "column")
        bits[i] = slots[index ?? 0][operation === "column" ? row : 0];
      else if (operation === "toFloat") floats[i] = bits[a];
      else if (TESTS[operation]) bits[i] = TESTS[operation](floats[a], floats[b]) ? -1 : 0;
      else if (ON_BITS[operation]) bits[i] = ON_BITS[operation](bits[a], index ?? bits[b], bits[c]);
      else floats[i] = ON_FLOATS[operation]?.(floats[a], floats[b], floats[c]) ?? Number.NaN;
    }
    for (const { slot, lanes } of program.outputs) slots[slot][row] = bits[lanes];
  }
}
