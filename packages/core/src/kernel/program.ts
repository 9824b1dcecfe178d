// A program is a list of SIMD instructions that is run for four rows at a time. It reaches memory only through
// its slots, which the engine fills with columns and numbers. Each value is worked out at the level where it
// varies, and only if an output needs it.

/** Each instruction's opcode among WebAssembly's SIMD instructions. A comparison gives all bits or none. */
export const OPCODES = {
  equal: 0x41,
  less: 0x43,
  atMost: 0x45,
  and: 0x4e,
  /** The first's bits where the second has none. */
  without: 0x4f,
  or: 0x50,
  xor: 0x51,
  /** The first's bits where the third has them, and otherwise the second's. */
  select: 0x52,
  floor: 0x68,
  nearest: 0x6a,
  abs: 0xe0,
  sqrt: 0xe3,
  add: 0xe4,
  subtract: 0xe5,
  multiply: 0xe6,
  divide: 0xe7,
  /** These two keep the first operand unless the second is strictly beyond it. */
  min: 0xea,
  max: 0xeb,
  // These take their lanes for whole numbers.
  same: 0x37,
  below: 0x39,
  shiftLeft: 0xab,
  shiftRight: 0xad,
  plus: 0xae,
  minus: 0xb1,
  times: 0xb5,
  higher: 0xb8,
  toFloat: 0xfa,
} as const;

export type Operation = keyof typeof OPCODES;

/** The result of an instruction, as its index in the program. */
export type Lanes = number;

/** How often a value changes: never in a run of the program, for each boid, or for each pair of a boid and a target. */
export const [FIXED, BOID, PAIR] = [0, 1, 2];

/** Every program with targets has this slot: the address of a list with the address of each of their columns, less 4. */
export const TARGETS = "targets";
/** A program over rows with targets has these too: the first column of the rows' lists, its bytes, and those of all columns. */
export const LISTS = { first: "lists", stride: "listStride", bytes: "listBytes" };

/** The instructions that read something, each named after the method of `Program` that explains it. */
export type Reading =
  | "value"
  | "shared"
  | "column"
  | "other"
  | "otherAt"
  | "entry"
  | "ownEntry"
  | "stashed"
  | "carried"
  | "final";

export interface Instruction {
  operation: Operation | Reading;
  operands: Lanes[];
  /** The number of a slot, of a column of the targets or of a carried value, or the bits of a shift. */
  index?: number;
  level: number;
}

/** A value that a pass carries from each target to the next, such as a sum. */
export interface Carried {
  pass: number;
  start: Lanes;
  /** What it is before the target at hand, and after the last one. */
  now: Lanes;
  final: Lanes;
  next: Lanes;
  /** A target is skipped if this has no bit in any lane. `next` must then equal `now`. */
  guard?: Lanes;
}

export class Program {
  readonly instructions: Instruction[] = [];
  /** A name for the caller to fill, or the bits of a constant. */
  readonly slots: (string | number)[] = [];
  /** The names of the targets' columns that it may read. */
  readonly others: string[] = [];
  readonly carried: Carried[] = [];
  /** They are written in order, after all has been read. */
  readonly outputs: { slot: number; lanes: Lanes }[] = [];
  /** Four rows are left alone if this has no bit in any lane. */
  guard?: Lanes;
  /** The program wants attention if this has a bit for any row. */
  alarm?: Lanes;
  /** The first pass leaves this for each target, for a later pass or for the kernel to read. */
  stash?: Lanes;
  private pass = 0;
  private readonly known = new Map<string, Lanes>();

  /**
   * A program over `rows` is given a stretch of a table, and its targets are those in each row's own list. One
   * over a `group` is given four observers by a scan, and all four meet the same target at once.
   */
  constructor(readonly over: "rows" | "group" = "rows") {}

  /** 32 bits that are the same for every row. */
  value(nameOrBits: string | number): Lanes {
    return this.append("value", [], FIXED, this.slotOf(nameOrBits));
  }

  /** The same, but read through an address, so that one write reaches every program. */
  shared(name: string): Lanes {
    return this.append("shared", [], FIXED, this.slotOf(name));
  }

  column(name: string): Lanes {
    return this.append("column", [], BOID, this.slotOf(name));
  }

  /** A column of the target at hand. */
  other(name: string): Lanes {
    for (const slot of [TARGETS, ...(this.over === "rows" ? Object.values(LISTS) : [])])
      this.slotOf(slot);
    return this.append("other", [], PAIR, placeIn(this.others, name));
  }

  /** A column of the targets that have some entries. */
  otherAt(name: string, entries: Lanes): Lanes {
    return this.append("otherAt", [entries], BOID, placeIn(this.others, name));
  }

  /** A whole number that names the target at hand. It is 0 where a row's list has run out. */
  entry(): Lanes {
    return this.append("entry", [], PAIR);
  }

  /** The entry that each observer has among the targets. */
  ownEntry(): Lanes {
    return this.append("ownEntry", [], BOID);
  }

  do(operation: Operation, ...operands: Lanes[]): Lanes {
    return this.append(operation, operands, Math.max(...operands.map((one) => this.levelOf(one))));
  }

  shift(operation: "shiftLeft" | "shiftRight", lanes: Lanes, bits: number): Lanes {
    return this.append(operation, [lanes], this.levelOf(lanes), bits);
  }

  /** Carries a value through the targets. `step` gives its next from its last. */
  carry(start: Lanes, step: (now: Lanes) => Lanes, guard?: Lanes): Carried {
    const index = this.carried.length;
    const now = this.append("carried", [], PAIR, index);
    const final = this.append("final", [], BOID, index);
    const carried = { pass: this.pass, start, now, final, next: now, guard };
    this.carried.push(carried);
    carried.next = step(now);
    return carried;
  }

  /** Starts a second pass over the targets, and gives what a value was for the same target in the first. */
  passOn(lanes: Lanes): Lanes {
    this.stash = lanes;
    this.pass++;
    return this.append("stashed", [], PAIR);
  }

  write(column: string, lanes: Lanes): void {
    this.outputs.push({ slot: this.slotOf(column), lanes });
  }

  levelOf(lanes: Lanes): number {
    return this.instructions[lanes].level;
  }

  private slotOf(name: string | number): number {
    return placeIn(this.slots, name);
  }

  /** The instructions that some results rest on, in order. With `throughLoops`, also those behind carried values. */
  behind(results: (Lanes | undefined)[], throughLoops = false): Lanes[] {
    const found = new Set(results);
    for (const lanes of found) {
      if (lanes === undefined) continue;
      const { operation, operands, index = 0 } = this.instructions[lanes];
      for (const operand of operands) found.add(operand);
      if (!throughLoops || (operation !== "carried" && operation !== "final")) continue;
      const { start, now, next, guard } = this.carried[index];
      for (const part of [start, now, next, guard]) found.add(part);
    }
    return [...found].filter((lanes) => lanes !== undefined).sort((a, b) => a - b);
  }

  /** All that its outputs, its guard, its alarm and its stash rest on. */
  needed(): Lanes[] {
    const { outputs, guard, alarm, stash } = this;
    return this.behind([...outputs.map(({ lanes }) => lanes), guard, alarm, stash], true);
  }

  /** What has been worked out once is used again. */
  private append(
    operation: Instruction["operation"],
    operands: Lanes[],
    level: number,
    index?: number,
  ): Lanes {
    const key = `${operation} ${operands} ${index}`;
    const lanes =
      this.known.get(key) ?? this.instructions.push({ operation, operands, index, level }) - 1;
    this.known.set(key, lanes);
    return lanes;
  }
}

/** Where an item is in a list, to which it is added if need be. */
function placeIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}
