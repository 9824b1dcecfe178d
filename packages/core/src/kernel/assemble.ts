// Writes a program as a WebAssembly module with one function, run(slots, from, to). The module is
// given the kernel's memory and nothing else, and none of a formula's text goes into it.

import { type Instruction, OPCODES, type Program } from "./program.ts";

const [SLOTS, FROM, TO, OFFSET, INSIDE, FIRST_RESULT] = [0, 1, 2, 3, 4, 5];
const [I32, V128, VOID] = [0x7f, 0x7b, 0x40];
const [BLOCK, LOOP, END, BRANCH, BRANCH_IF, LOAD, CONSTANT] = [
  0x02, 0x03, 0x0b, 0x0c, 0x0d, 0x28, 0x41,
];
const [AT_LEAST, ADD, SUBTRACT, SHIFT_LEFT] = [0x4e, 0x6a, 0x6b, 0x74];
const [LOAD_FOUR, LOAD_SPLAT, STORE_FOUR, CONSTANT_FOUR, SPLAT] = [0x00, 0x09, 0x0b, 0x0c, 0x11];

/** LEB128. */
function unsigned(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...unsigned(value >> 7)];
}

const sized = (bytes: number[]): number[] => [...unsigned(bytes.length), ...bytes];
const named = (name: string): number[] => sized([...name].map((letter) => letter.charCodeAt(0)));
const simd = (opcode: number): number[] => [0xfd, ...unsigned(opcode)];
const get = (local: number): number[] => [0x20, ...unsigned(local)];
const set = (local: number): number[] => [0x21, ...unsigned(local)];
/** An alignment, which promises nothing, and an offset. */
const at = (offset: number): number[] => [0, ...unsigned(offset)];

/** The address of the present four rows in a slot's column. */
function rowsOf(slot: number): number[] {
  return [...get(SLOTS), LOAD, ...at(4 * slot), ...get(OFFSET), ADD];
}

function codeOf(instruction: Instruction): number[] {
  if ("slot" in instruction) {
    return instruction.varies
      ? [...rowsOf(instruction.slot), ...simd(LOAD_FOUR), ...at(0)]
      : [...get(SLOTS), ...simd(LOAD_SPLAT), ...at(4 * instruction.slot)];
  }
  const { operation, operands, shift } = instruction;
  return [
    ...operands.flatMap((lanes) => get(FIRST_RESULT + lanes)),
    ...(shift === undefined ? [] : [CONSTANT, shift]),
    ...simd(OPCODES[operation]),
  ];
}

function bodyOf({ instructions, outputs }: Program): number[] {
  const those = (varies: boolean): number[] =>
    instructions.flatMap((instruction, i) =>
      instruction.varies === varies ? [...codeOf(instruction), ...set(FIRST_RESULT + i)] : [],
    );
  const lanes = [0, 1, 2, 3].flatMap((lane) => [lane, 0, 0, 0]);
  const inside = [
    simd(CONSTANT_FOUR),
    lanes,
    get(TO),
    get(FROM),
    SUBTRACT,
    simd(SPLAT),
    simd(OPCODES.below),
    set(INSIDE),
  ];
  // The rows past `to` are written back as they were.
  const writes = outputs.flatMap(({ slot, lanes: result }) => [
    [rowsOf(slot), get(FIRST_RESULT + result), rowsOf(slot), simd(LOAD_FOUR), at(0)].flat(),
    [get(INSIDE), simd(OPCODES.select), simd(STORE_FOUR), at(0)].flat(),
  ]);
  const locals = [2, 1, I32, unsigned(1 + instructions.length), V128];
  const leaveAtEnd = [get(FROM), get(TO), AT_LEAST, BRANCH_IF, 1];
  const findRows = [get(FROM), CONSTANT, 2, SHIFT_LEFT, set(OFFSET)];
  const goOn = [get(FROM), CONSTANT, 4, ADD, set(FROM), BRANCH, 0];
  const loop = [...leaveAtEnd, ...findRows, those(true), ...inside, ...writes, ...goOn];
  return [...locals, those(false), BLOCK, VOID, LOOP, VOID, ...loop, END, END, END].flat();
}

export function assemble(program: Program): Uint8Array<ArrayBuffer> {
  /** Each section has one entry. */
  const section = (id: number, entry: number[]): number[] => [id, ...sized([1, ...entry])];
  const header = [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0];
  const type = section(1, [0x60, 3, I32, I32, I32, 0]);
  const memory = section(2, [...named("env"), ...named("memory"), 2, 0, 0]);
  const exported = [...section(3, [0]), ...section(7, [...named("run"), 0, 0])];
  return Uint8Array.from(
    [header, type, memory, exported, section(10, sized(bodyOf(program)))].flat(),
  );
}
