// A program is a list of SIMD instructions in single-assignment form, which works on four rows at a time. It reaches
// memory only through its *slots*: named parameters that the engine fills with columns and numbers. Each value has a
// *level* that says how often it changes, so that assemble.ts works it out no more often than that, and only if an
// output needs it.
//
// A program may loop over *targets*, which are the things that a boid might sense. One such loop is a *pass*.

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
  // These treat their lanes as 32-bit integers.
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

/**
 * The levels. A value is fixed for a whole call, differs for each boid, or differs for each pair of boid and target.
 */
export const [FIXED, BOID, PAIR] = [0, 1, 2];

/**
 * The slot that every program with targets has. It points to a list with the address of each of the targets' columns,
 * less 4, so that adding a target's entry gives the address of its value.
 */
export const TARGETS = "targets";
/**
 * The further slots of a program over rows that loops over each row's kept targets: the first column of the
 * `KeptTargets` table, the bytes of one column, and the bytes of all columns.
 */
export const LISTS = { first: "lists", stride: "listStride", bytes: "listBytes" };

/** The instructions that read something. The methods of `Program` that append them say what. */
export type ReadOperation =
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
  operation: Operation | ReadOperation;
  operands: Lanes[];
  /** The number of a slot, of a column of the targets or of a carried value, or the bits of a shift. */
  index?: number;
  level: number;
}

/** A loop-carried value: one that a pass carries from each target to the next, such as a sum. */
export interface Carried {
  pass: number;
  start: Lanes;
  /** The value before the current target, after the last target, and after the current one. */
  now: Lanes;
  final: Lanes;
  next: Lanes;
  /** A target is skipped if this has no bit in any lane. `next` must then equal `now`. */
  guard?: Lanes;
}

export class Program {
  readonly instructions: Instruction[] = [];
  /** Each slot is a name for the caller to fill, or the bits of a constant. */
  readonly slots: (string | number)[] = [];
  /** The names of the targets' columns that the program may read. */
  readonly others: string[] = [];
  readonly carried: Carried[] = [];
  /** The outputs are written in order, after everything has been read. */
  readonly outputs: { slot: number; lanes: Lanes }[] = [];
  /** If this is zero in all four lanes, the outputs of those four rows are neither worked out nor written. */
  guard?: Lanes;
  /** If this is not zero for some row, the program returns true, so that JavaScript can follow it up. */
  alarm?: Lanes;
  /** A value that the first pass stores for each target, for the second pass or the kernel to read. */
  stash?: Lanes;
  private pass = 0;
  private readonly known = new Map<string, Lanes>();

  /**
   * A program over `rows` is given a range of a table's rows, and each row has its own list of targets, if any. A
   * program over a `group` is given four observers by a scan, and all four meet the same target at once.
   */
  constructor(readonly over: "rows" | "group" = "rows") {}

  /** 32 bits that are the same for every row. */
  value(nameOrBits: string | number): Lanes {
    return this.append("value", [], FIXED, this.slotOf(nameOrBits));
  }

  /** Like `value`, but the slot holds the value's address, so that one write reaches every program that reads it. */
  shared(name: string): Lanes {
    return this.append("shared", [], FIXED, this.slotOf(name));
  }

  column(name: string): Lanes {
    return this.append("column", [], BOID, this.slotOf(name));
  }

  /** The current target's value in a column. */
  other(name: string): Lanes {
    for (const slot of [TARGETS, ...(this.over === "rows" ? Object.values(LISTS) : [])])
      this.slotOf(slot);
    return this.append("other", [], PAIR, indexIn(this.others, name));
  }

  /** The values in a column of the targets with the given entries, one in each lane. */
  otherAt(name: string, entries: Lanes): Lanes {
    return this.append("otherAt", [entries], BOID, indexIn(this.others, name));
  }

  /** The current target's entry (see assembly/group.ts). It is 0 where a row's list of targets has run out. */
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

  /** Carries a value through the targets. `step` gives the value after a target from the value before it. */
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
    return indexIn(this.slots, name);
  }

  /**
   * The instructions that some results depend on, in order. `throughLoops` adds those that carried values depend on.
   */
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

  /** The instructions that the outputs, the guard, the alarm and the stash depend on. All others are dead code. */
  needed(): Lanes[] {
    const { outputs, guard, alarm, stash } = this;
    return this.behind([...outputs.map(({ lanes }) => lanes), guard, alarm, stash], true);
  }

  /** Reuses an equal instruction if there is one (common subexpression elimination). */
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

/** The index of an item in a list, to which it is added if need be. */
function indexIn<Item>(list: Item[], item: Item): number {
  return list.includes(item) ? list.indexOf(item) : list.push(item) - 1;
}
