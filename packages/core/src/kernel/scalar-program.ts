// The specification of a program, one row at a time. Tests hold the assembled form to it bit for bit.

import type { Operation, Program } from "./program.ts";
import type { Column } from "./table.ts";

type Rule = (a: number, b: number, c: number) => number;

/** Halves go to the even neighbour, and a zero keeps its sign. */
function nearest(a: number): number {
  const up = Math.round(a);
  return up - a === 0.5 && up % 2 !== 0 ? up - 1 : up;
}

const ON_FLOATS: Partial<Record<Operation, Rule>> = {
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

const ON_BITS: Partial<Record<Operation, Rule>> = {
  and: (a, b) => a & b,
  without: (a, b) => a & ~b,
  xor: (a, b) => a ^ b,
  select: (a, b, mask) => (a & mask) | (b & ~mask),
  shiftLeft: (a, by) => a << by,
  shiftRight: (a, by) => a >>> by,
  plus: (a, b) => a + b,
  minus: (a, b) => a - b,
  times: Math.imul,
};

/** `fill` is as for a `LoadedProgram`. */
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
      if ("slot" in instruction) {
        bits[i] = slots[instruction.slot][instruction.varies ? row : 0];
        continue;
      }
      const {
        operation,
        operands: [a, b, c],
        shift,
      } = instruction;
      if (operation === "equal") bits[i] = floats[a] === floats[b] ? -1 : 0;
      else if (operation === "less") bits[i] = floats[a] < floats[b] ? -1 : 0;
      else if (operation === "toFloat") floats[i] = bits[a];
      else if (ON_BITS[operation]) bits[i] = ON_BITS[operation](bits[a], shift ?? bits[b], bits[c]);
      else floats[i] = ON_FLOATS[operation]?.(floats[a], floats[b], floats[c]) ?? Number.NaN;
    }
    for (const { slot, lanes } of program.outputs) slots[slot][row] = bits[lanes];
  }
}
