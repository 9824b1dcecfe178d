// A program is a list of SIMD instructions that is run for four rows at a time. It has no branch, and it
// reaches memory only through its slots, which the engine fills with columns and numbers.

/** Each instruction's opcode among WebAssembly's SIMD instructions. A comparison gives all bits or none. */
export const OPCODES = {
  equal: 0x41,
  less: 0x43,
  and: 0x4e,
  /** The first's bits where the second has none. */
  without: 0x4f,
  xor: 0x51,
  /** The first's bits where the third has them, and otherwise the second's. */
  select: 0x52,
  nearest: 0x6a,
  abs: 0xe0,
  sqrt: 0xe3,
  add: 0xe4,
  subtract: 0xe5,
  multiply: 0xe6,
  divide: 0xe7,
  min: 0xea,
  max: 0xeb,
  // These take their lanes for whole numbers.
  below: 0x39,
  shiftLeft: 0xab,
  shiftRight: 0xad,
  plus: 0xae,
  minus: 0xb1,
  times: 0xb5,
  toFloat: 0xfa,
} as const;

export type Operation = keyof typeof OPCODES;

/** The result of an instruction, as its index in the program. */
export type Lanes = number;

export type Instruction = { varies: boolean } & (
  | { operation: "column" | "value"; slot: number }
  | { operation: Operation; operands: Lanes[]; shift?: number }
);

export class Program {
  readonly instructions: Instruction[] = [];
  /** A name for the caller to fill, or the bits of a constant. */
  readonly slots: (string | number)[] = [];
  /** They are written in order, after all has been read. */
  readonly outputs: { slot: number; lanes: Lanes }[] = [];
  private readonly known = new Map<string, Lanes>();

  column(name: string): Lanes {
    return this.append({ operation: "column", slot: this.slotOf(name), varies: true });
  }

  /** 32 bits that are the same for every row. */
  value(nameOrBits: string | number): Lanes {
    return this.append({ operation: "value", slot: this.slotOf(nameOrBits), varies: false });
  }

  do(operation: Operation, ...operands: Lanes[]): Lanes {
    return this.append({
      operation,
      operands,
      varies: operands.some((lanes) => this.instructions[lanes].varies),
    });
  }

  shift(operation: "shiftLeft" | "shiftRight", lanes: Lanes, shift: number): Lanes {
    return this.append({
      operation,
      operands: [lanes],
      shift,
      varies: this.instructions[lanes].varies,
    });
  }

  write(column: string, lanes: Lanes): void {
    this.outputs.push({ slot: this.slotOf(column), lanes });
  }

  private slotOf(name: string | number): number {
    return this.slots.includes(name) ? this.slots.indexOf(name) : this.slots.push(name) - 1;
  }

  /** What has been worked out once is used again. */
  private append(instruction: Instruction): Lanes {
    const key = JSON.stringify(instruction);
    const lanes = this.known.get(key) ?? this.instructions.push(instruction) - 1;
    this.known.set(key, lanes);
    return lanes;
  }
}
