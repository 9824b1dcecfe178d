// A scan is quickest with many observers, since it then finds four close together for its lanes, and can use the
// grid. So flocks that make the same query of the same targets copy their boids into one table, and share one scan.

import type { Calls } from "../kernel/kernel.ts";
import { type Fill, splitSlot } from "../kernel/loaded-program.ts";
import type { Column, Memory } from "../kernel/memory.ts";
import { type Program, TARGETS } from "../kernel/program.ts";
import type { Task } from "../kernel/routine.ts";
import type { Points } from "../kernel/tables.ts";
import { Union, wordOf } from "../state/union.ts";
import type { Geometry } from "./pairs.ts";
import { fillFor, geometryOf, type Query, scanFor } from "./query.ts";

/** One shared scan. */
interface Shared {
  program: Program;
  targets: Points;
  /** The numbers in the program's slots, as text. Only flocks with the same numbers can share the scan. */
  numbers: string;
  observers: Union;
  /** For each flock, its columns by the slots that name them. */
  columns: Map<string, Column>[];
  outputs: Map<string, Column>;
  address: number;
  /** The round in which the scan was last performed. */
  round: number;
}

export class SharedScans {
  /**
   * A shared scan is performed once a round, when its first flock needs it. Add 1 whenever the world may have
   * changed.
   */
  round = 0;
  private readonly shared: Shared[] = [];

  /** `capacity` is that of all flocks together. */
  constructor(
    private readonly memory: Memory,
    private readonly calls: Calls,
    private readonly capacity: number,
  ) {}

  /** Like `scanFor` in query.ts, but the scan is shared with other flocks where that is possible. */
  scanFor(query: Query, programOf: (geometry: Geometry) => Program, fill: Fill, beyond = 0): Task {
    const alone = (): Task => scanFor(this.memory, query, programOf, fill, beyond);
    if (!query.shareable) return alone();
    const geometry = { ...geometryOf(query, query.space.wraps), self: false, tagged: true };
    const program = programOf(geometry);
    const written = program.outputs.map(({ slot }) => String(program.slots[slot]));
    const slots = program.slots
      .filter((slot) => typeof slot === "string" && slot !== TARGETS)
      .map(String);
    // The "now" slots differ between flocks, and another flock's earlier folds may not have been worked out yet.
    if (slots.some((slot) => /^(now|fold) /.test(slot) && !written.includes(slot))) return alone();

    const slotValues = slots.map((slot) => fillFor(query, fill)(...splitSlot(slot)));
    const numbers = JSON.stringify(slotValues.filter((one) => !ArrayBuffer.isView(one)));
    const columns = new Map(
      slotValues.flatMap((one, i) => (ArrayBuffer.isView(one) ? [[slots[i], one] as const] : [])),
    );
    const { observers: flock, targets } = query;
    const shared =
      this.shared.find(
        (one) =>
          one.program === program &&
          one.targets === targets.points &&
          one.numbers === numbers &&
          !one.observers.members.includes(flock),
      ) ??
      this.begin({ program, targets: targets.points, numbers }, written, (observers, columnOf) =>
        scanFor(
          this.memory,
          { ...query, observers, tagged: true },
          programOf,
          (source, name) => {
            const slot = name ? `${source} ${name}` : source;
            return columns.has(slot) ? columnOf(slot) : fill(source, name);
          },
          beyond,
        ),
      );
    const member = shared.columns.push(columns) - 1;
    shared.observers.join(flock);
    const copies = [...shared.outputs].map(([slot, from]) => ({
      from: wordOf(from),
      to: wordOf(columns.get(slot)),
    }));
    return () => {
      if (shared.round !== this.round) {
        shared.round = this.round;
        shared.observers.gather();
        this.calls.perform(shared.address);
      }
      for (const { from, to } of copies) shared.observers.scatter(member, from, to);
    };
  }

  private begin(
    key: Pick<Shared, "program" | "targets" | "numbers">,
    written: string[],
    scanOf: (observers: Union, columnOf: (slot: string) => Column) => { address: number },
  ): Shared {
    const { memory, capacity } = this;
    const observers = new Union(memory, capacity);
    const columns: Shared["columns"] = [];
    const outputs = new Map(written.map((slot) => [slot, memory.floats(capacity)]));
    const { address } = scanOf(
      observers,
      (slot) =>
        outputs.get(slot) ?? observers.gathering(slot, (member) => columns[member].get(slot)),
    );
    const shared = { ...key, observers, columns, outputs, address, round: -1 };
    this.shared.push(shared);
    return shared;
  }
}
