// A match that is played while it is watched. It starts again when it ends, and its rules can change in mid-flight.

import { type Fixture, Kernel, type Scenario, World } from "@flockwork/core";
import { differingKeys } from "@flockwork/ga";

/** Matches the keys that decide where things start. A change to one of them needs a new match to take effect. */
const STARTING =
  /^(world\.(?!turn|wind|gusts|settle)|food|obstacles|goal|randomise)|\.(size|count|start|draw|informed)\b/;
/** A kernel keeps every program that it has run, so it is replaced after this many changes. */
const CHANGES_PER_KERNEL = 100;

/**
 * The kernels of closed matches. They are used again, since a browser allows only a limited number of WebAssembly
 * memories.
 */
const spare: Kernel[] = [];

export class EndlessMatch {
  world: World;
  /** How far the world is ahead of the moment that is drawn, from 0 to 1 step. */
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

  /**
   * Switches to another scenario or other genomes. The boids keep their positions and velocities, unless the change
   * affects how a match starts. It returns true if they kept them.
   */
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
    if (++this.changes % CHANGES_PER_KERNEL === 0) this.kernel = new Kernel();
    Object.assign(this, { scenario, fixture });
    this.restart();
    if (anew) return false;
    for (const [flock, columns] of motionOf().entries())
      for (const [i, column] of columns.entries())
        column.set(before[flock]?.[i].subarray(0, column.length) ?? []);
    this.world.sense();
    return true;
  }

  /**
   * Advances by `steps`, but stops after about `milliseconds`. A costly world therefore runs slower than it should, and
   * does not freeze the page.
   */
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
