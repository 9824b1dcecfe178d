// A match that is played as it is watched, starts again when it ends, and can be given new rules on the way.

import { type Fixture, Kernel, type Scenario, World } from "@flockwork/core";
import { differingKeys } from "@flockwork/ga";

/** Keys that decide where things start. A change to one of them shows only in a new match. */
const STARTING =
  /^(world\.(?!turn|wind|gusts|settle)|food|obstacles|goal|randomise)|\.(size|count|start|draw|informed)\b/;
/** A kernel keeps every program that it has run, so it is replaced after this many changes. */
const CHANGES_A_KERNEL = 100;

/** A browser allows only so many WebAssembly memories, so those of closed matches are used again. */
const spare: Kernel[] = [];

export class EndlessMatch {
  world: World;
  /** The steps by which the world is ahead of the picture, from 0 to 1. */
  ahead = 0;
  private kernel = spare.pop() ?? new Kernel();
  private changes = 0;

  constructor(
    private scenario: Scenario,
    private fixture: Fixture,
  ) {
    this.world = new World(scenario, fixture, this.kernel);
  }

  restart(): void {
    this.world = new World(this.scenario, this.fixture, this.kernel);
    this.ahead = 0;
  }

  /** The boids fly on from where they are, unless the change is to how a match starts. It says whether they do. */
  change(scenario: Scenario, fixture: Fixture): boolean {
    const anew =
      fixture.seed !== this.fixture.seed ||
      differingKeys(this.scenario, scenario).some(({ key }) => STARTING.test(key));
    const motionOf = (): Float32Array[][] =>
      this.world.flocks.map((flock) =>
        [...flock.vector(""), ...flock.vector("v")].map((column) =>
          column.subarray(0, flock.count),
        ),
      );
    const before = anew ? [] : motionOf().map((columns) => columns.map((column) => column.slice()));
    if (++this.changes % CHANGES_A_KERNEL === 0) this.kernel = new Kernel();
    Object.assign(this, { scenario, fixture });
    this.restart();
    if (anew) return false;
    for (const [flock, columns] of motionOf().entries())
      for (const [i, column] of columns.entries())
        column.set(before[flock]?.[i].subarray(0, column.length) ?? []);
    this.world.sense();
    return true;
  }

  /** Goes on by some steps, but plays for at most about so many milliseconds. A costly world then simply runs slower. */
  advance(steps: number, milliseconds: number): void {
    const until = performance.now() + milliseconds;
    for (this.ahead -= steps; this.ahead < 0; this.ahead++) {
      if (this.world.over) this.world = new World(this.scenario, this.fixture, this.kernel);
      this.world.advance();
      if (performance.now() > until) this.ahead = Math.max(this.ahead, -1);
    }
  }

  close(): void {
    spare.push(this.kernel);
  }
}
