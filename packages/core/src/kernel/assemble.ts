// Compiles a program to a WebAssembly module with one function. A program over rows is called as run(slots, from,
// to), and one over a group as run(slots, group, 0). The function returns whether the program's alarm was raised.
// Values that do not change in a loop are worked out before it (loop-invariant code motion). None of a formula's text
// goes into the module.

import * as Offset from "./constants.ts";
import {
  type Carried,
  FIXED,
  type Lanes,
  LISTS,
  OPCODES,
  PAIR,
  type Program,
  TARGETS,
} from "./program.ts";
import * as w from "./wasm.ts";

const { add, get, set, small } = w;

/**
 * The indices of the function's arguments, and then of its integer locals. From `FIRST_ADDRESS` on there is one more
 * local for each slot, and one for each column of the targets.
 */
const [SLOTS, FROM, TO, ROW, ALARM, SPAN, AT, END, STASH, ENTRY, FIRST_ADDRESS] = Array(11).keys();
const GROUP = FROM;

class Assembler {
  private readonly overRows: boolean;
  private readonly needed: Set<Lanes>;
  /** The instructions whose results are already in their locals, at the point of the code that is being written. */
  private done = new Set<Lanes>();
  private readonly slotCount: number;
  /**
   * The first vector local, a mask of the lanes whose rows come before `to`. One local for each instruction follows
   * it.
   */
  private readonly inside: number;

  constructor(private readonly program: Program) {
    this.overRows = program.over === "rows";
    this.needed = new Set(program.needed());
    this.slotCount = program.slots.length;
    this.inside = FIRST_ADDRESS + this.slotCount + program.others.length;
  }

  module(): Uint8Array<ArrayBuffer> {
    const body = this.overRows ? this.rows() : this.group();
    const vectors = 1 + this.program.instructions.length;
    return w.moduleOf(this.inside - ROW, vectors, [body, get(ALARM)]);
  }

  private rows(): w.Code {
    const { slots, outputs, guard, alarm } = this.program;
    const before = [
      slots.map((_, slot) => set(FIRST_ADDRESS + slot, w.load(get(SLOTS), 4 * slot))),
      this.compute([...this.needed].filter((lanes) => this.program.levelOf(lanes) === FIXED)),
    ];
    const left = w.splat(w.subtract(get(TO), get(FROM)));
    const inside = get(this.inside);
    // The rows past `to` are written back as they were.
    const write = ({ slot, lanes }: Program["outputs"][number]): w.Code => {
      const address = add(this.slot(slot), get(ROW));
      const merged = w.simd(OPCODES.select, this.result(lanes), w.loadFour(address), inside);
      return w.storeFour(address, merged);
    };
    const four = [
      set(ROW, w.shiftLeft(get(FROM), small(2))),
      set(this.inside, w.simd(OPCODES.below, w.LANE_NUMBERS, left)),
      this.passes(),
      this.compute([alarm]),
      alarm === undefined
        ? []
        : set(ALARM, w.or(get(ALARM), w.anyOf(w.simd(OPCODES.and, this.result(alarm), inside)))),
      this.guarded(guard, () => [
        this.compute(outputs.map(({ lanes }) => lanes)),
        outputs.map(write),
      ]),
      w.increase(FROM, small(4)),
    ];
    const more = w.isBelow(get(FROM), get(TO));
    return [before, w.when(more, w.repeat(four, more))];
  }

  private group(): w.Code {
    const { outputs } = this.program;
    const written = (write: (column: w.Code, lanes: w.Code) => w.Code): w.Code =>
      outputs.map(({ slot, lanes }) => [
        set(AT, this.slot(slot)),
        write(get(AT), this.result(lanes)),
      ]);
    return [
      set(ROW, w.load(get(GROUP), Offset.GROUP_FIRST)),
      this.passes(),
      this.compute(outputs.map(({ lanes }) => lanes)),
      w.when(
        w.isBelow(get(ROW), small(0)),
        [
          [SPAN, END, STASH, ENTRY].map((local, lane) => set(local, this.pickedRow(lane))),
          written((column, lanes) =>
            w.scatter((lane) => add(column, get([SPAN, END, STASH, ENTRY][lane])), lanes),
          ),
        ],
        written((column, lanes) => w.storeFour(add(column, get(ROW)), lanes)),
      ),
    ];
  }

  /** A loop over the targets for each pass. */
  private passes(): w.Code {
    const { carried, stash, others } = this.program;
    const live = carried.filter(({ now }) => this.needed.has(now));
    const passes = new Set([...(stash === undefined ? [] : [0]), ...live.map(({ pass }) => pass)]);
    const bases = others.map((_, i) =>
      set(this.base(i), w.load(this.slot(this.program.slots.indexOf(TARGETS)), 4 * i)),
    );
    const loopOf = (pass: number): w.Code =>
      this.loop(
        live.filter((one) => one.pass === pass),
        pass === 0 ? stash : undefined,
      );
    return [bases, [...passes].map(loopOf)];
  }

  private loop(carried: Carried[], stash?: Lanes): w.Code {
    const { program } = this;
    const results = [stash, ...carried.flatMap(({ start, next, guard }) => [start, next, guard])];
    const before = [
      this.compute(program.behind(results).filter((lanes) => program.levelOf(lanes) < PAIR)),
      carried.map(({ now, start }) => set(this.local(now), this.result(start))),
    ];
    const under = (guard?: Lanes): Carried[] => carried.filter((one) => one.guard === guard);
    const nexts = (some: Carried[]): w.Code => this.compute(some.map(({ next }) => next));
    const moveOn = (some: Carried[]): w.Code =>
      some.map(({ now, next }) => set(this.local(now), this.result(next)));
    const guards = new Set(carried.flatMap(({ guard }) => guard ?? []));
    const body = this.scoped(() => [
      this.compute([stash]),
      stash === undefined ? [] : w.storeFour(get(STASH), this.result(stash)),
      nexts(under(undefined)),
      [...guards].map((guard) =>
        this.guarded(guard, () => [nexts(under(guard)), moveOn(under(guard))]),
      ),
      moveOn(under(undefined)),
    ]);
    return [before, this.overRows ? this.throughLists(body) : this.throughSpans(body)];
  }

  private throughLists(body: w.Code): w.Code {
    const [first, stride, bytes] = Object.values(LISTS).map((name) =>
      this.slot(this.program.slots.indexOf(name)),
    );
    return [
      set(AT, add(first, get(ROW))),
      set(END, add(get(AT), bytes)),
      w.repeat([body, w.increase(AT, stride)], w.isBelow(get(AT), get(END))),
    ];
  }

  private throughSpans(body: w.Code): w.Code {
    const stashes = this.program.stash !== undefined;
    const target = [
      set(ENTRY, w.load(get(AT))),
      body,
      w.increase(AT, small(4)),
      stashes ? w.increase(STASH, small(16)) : [],
    ];
    const span = [
      set(AT, w.load(get(SPAN))),
      set(END, w.load(get(SPAN), 4)),
      w.repeat(target, w.isBelow(get(AT), get(END))),
      w.increase(SPAN, small(8)),
    ];
    const more = w.isBelow(get(SPAN), w.load(get(GROUP), Offset.GROUP_SPANS_END));
    return [
      set(SPAN, w.load(get(GROUP), Offset.GROUP_SPANS)),
      stashes ? set(STASH, w.load(get(GROUP), Offset.GROUP_STASH)) : [],
      w.when(more, w.repeat(span, more)),
    ];
  }

  private guarded(guard: Lanes | undefined, write: () => w.Code): w.Code {
    if (guard === undefined) return write();
    return [this.compute([guard]), w.when(w.anyOf(this.result(guard)), this.scoped(write))];
  }

  /**
   * Writes the body of a loop or a branch. What it works out may not have run, so the code after it cannot use that.
   */
  private scoped(write: () => w.Code): w.Code {
    const before = new Set(this.done);
    const code = write();
    this.done = before;
    return code;
  }

  /** Writes the instructions that some results depend on, apart from those that are already done. */
  private compute(results: (Lanes | undefined)[]): w.Code {
    return this.program.behind(results).flatMap((lanes) => {
      if (this.done.has(lanes)) return [];
      this.done.add(lanes);
      return [set(this.local(lanes), this.codeOf(lanes))];
    });
  }

  private codeOf(lanes: Lanes): w.Code {
    const { operation, operands, index = 0 } = this.program.instructions[lanes];
    const gathered = (entries: w.Code): w.Code =>
      w.gather((lane) => add(get(this.base(index)), w.laneOf(entries, lane)));
    switch (operation) {
      case "value":
        return w.loadSplat(get(SLOTS), 4 * index);
      case "shared":
        return w.loadSplat(this.slot(index));
      case "column":
        return this.column(this.slot(index));
      case "other":
        return this.overRows
          ? w.gather((lane) => add(get(this.base(index)), w.load(get(AT), 4 * lane)))
          : w.loadSplat(add(get(this.base(index)), get(ENTRY)));
      case "otherAt":
        return gathered(this.result(operands[0]));
      case "entry":
        return this.overRows ? w.loadFour(get(AT)) : w.loadSplat(get(AT));
      case "ownEntry":
        return w.loadFour(get(GROUP), Offset.GROUP_ENTRIES);
      case "stashed":
        return w.loadFour(get(STASH));
      case "carried":
      case "final":
        return this.result(this.program.carried[index].now);
      case "shiftLeft":
      case "shiftRight":
        return w.simd(OPCODES[operation], this.result(operands[0]), small(index));
      default:
        return w.simd(OPCODES[operation], ...operands.map((operand) => this.result(operand)));
    }
  }

  private column(address: w.Code): w.Code {
    const inOrder = w.loadFour(add(address, get(ROW)));
    if (this.overRows) return inOrder;
    const picked = w.gather((lane) => add(address, this.pickedRow(lane)));
    return w.when(w.isBelow(get(ROW), small(0)), picked, inOrder, w.V128);
  }

  private pickedRow(lane: number): w.Code {
    return w.load(get(GROUP), Offset.GROUP_ROWS + 4 * lane);
  }

  /** A loop over rows reads each slot once, before it starts. */
  private slot(index: number): w.Code {
    return this.overRows ? get(FIRST_ADDRESS + index) : w.load(get(SLOTS), 4 * index);
  }

  private base(other: number): number {
    return FIRST_ADDRESS + this.slotCount + other;
  }

  private local(lanes: Lanes): number {
    return this.inside + 1 + lanes;
  }

  private result(lanes: Lanes): w.Code {
    return get(this.local(lanes));
  }
}

export function assemble(program: Program): Uint8Array<ArrayBuffer> {
  return new Assembler(program).module();
}
