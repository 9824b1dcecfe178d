// The few pieces of WebAssembly's binary format that programs are written in.

/** Bytes, nested however is handy. */
export type Code = number | Code[];

export const [I32, V128] = [0x7f, 0x7b];
const [VOID, END] = [0x40, 0x0b];

/** LEB128. */
function unsigned(value: number): number[] {
  return value < 128 ? [value] : [128 | (value & 127), ...unsigned(value >> 7)];
}

/** The immediates of a load or a store: an alignment hint of one byte, which is always safe, and an offset. */
const at = (offset: number): Code => [0, unsigned(offset)];

export const get = (local: number): Code => [0x20, unsigned(local)];
export const set = (local: number, value: Code): Code => [value, 0x21, unsigned(local)];
/** An integer constant from 0 to 63. */
export const small = (value: number): Code => [0x41, value];
export const load = (address: Code, offset = 0): Code => [address, 0x28, at(offset)];

const ofTwo =
  (opcode: number) =>
  (a: Code, b: Code): Code => [a, b, opcode];
export const [isBelow, add, subtract, or, shiftLeft] = [0x48, 0x6a, 0x6b, 0x72, 0x74].map(ofTwo);
export const increase = (local: number, by: Code): Code => set(local, add(get(local), by));

export const simd = (opcode: number, ...operands: Code[]): Code => [
  operands,
  0xfd,
  unsigned(opcode),
];
export const loadFour = (address: Code, offset = 0): Code => [simd(0x00, address), at(offset)];
export const loadSplat = (address: Code, offset = 0): Code => [simd(0x09, address), at(offset)];
export const storeFour = (address: Code, lanes: Code): Code => [simd(0x0b, address, lanes), at(0)];
export const splat = (value: Code): Code => simd(0x11, value);
export const laneOf = (lanes: Code, lane: number): Code => [simd(0x1b, lanes), lane];
export const anyOf = (lanes: Code): Code => simd(0x53, lanes);

const LANES = [0, 1, 2, 3];
export const LANE_NUMBERS: Code = [simd(0x0c), LANES.map((lane) => [lane, 0, 0, 0])];

/** Loads each of the four lanes from an address of its own. */
export function gather(addressOf: (lane: number) => Code): Code {
  return LANES.slice(1).reduce<Code>(
    (lanes, lane) => [simd(0x56, addressOf(lane), lanes), at(0), lane],
    [simd(0x5c, addressOf(0)), at(0)],
  );
}

export function scatter(addressOf: (lane: number) => Code, lanes: Code): Code {
  return LANES.map((lane) => [simd(0x5a, addressOf(lane), lanes), at(0), lane]);
}

export function when(test: Code, then: Code, otherwise?: Code, gives = VOID): Code {
  return [test, 0x04, gives, then, otherwise ? [0x05, otherwise] : [], END];
}

/** A do-while loop. */
export function repeat(body: Code, test: Code): Code {
  return [0x03, VOID, body, test, 0x0d, 0, END];
}

function sized(code: Code): Code {
  const bytes: number[] = [];
  const flatten = (part: Code): unknown =>
    Array.isArray(part) ? part.forEach(flatten) : bytes.push(part);
  flatten(code);
  return [unsigned(bytes.length), bytes];
}

/** A module that imports the kernel's memory and nothing else, and exports run(i32, i32, i32): i32. */
export function moduleOf(wholes: number, vectors: number, body: Code): Uint8Array<ArrayBuffer> {
  const named = (name: string): Code => sized([...name].map((letter) => letter.charCodeAt(0)));
  /** Each section has one entry. */
  const section = (id: number, ...entry: Code[]): Code => [id, sized([1, entry])];
  const locals = [2, unsigned(wholes), I32, unsigned(vectors), V128];
  const [, bytes] = sized([
    [0, 0x61, 0x73, 0x6d, 1, 0, 0, 0],
    section(1, 0x60, 3, I32, I32, I32, 1, I32),
    section(2, named("env"), named("memory"), 2, 0, 0),
    section(3, 0),
    section(7, named("run"), 0, 0),
    section(10, sized([locals, body, END])),
  ]) as number[][];
  return Uint8Array.from(bytes);
}
