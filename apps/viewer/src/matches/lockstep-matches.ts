// Several matches that are simulated in lockstep while they are watched. No frames are kept, so going back in time
// plays them again from the start.

import { type Fixture, Kernel, type Scenario, World } from "@flockwork/core";

/** A browser allows only a limited number of WebAssembly memories, so each wall reuses the previous wall's kernels. */
const kernels: Kernel[] = [];

export class LockstepMatches {
  worlds: World[] = [];
  private step = Number.POSITIVE_INFINITY;

  constructor(
    private readonly scenario: Scenario,
    private readonly fixtures: Fixture[],
  ) {}

  /** Plays towards a step for at most about `milliseconds`, and returns true if it got there. */
  reach(step: number, milliseconds: number): boolean {
    const until = performance.now() + milliseconds;
    if (step < this.step) {
      this.worlds = this.fixtures.map((fixture, i) => {
        kernels[i] ??= new Kernel();
        return new World(this.scenario, fixture, kernels[i]);
      });
      this.step = 0;
    }
    while (this.step < step) {
      for (const world of this.worlds) if (!world.over) world.advance();
      this.step++;
      if (performance.now() > until) break;
    }
    return this.step === step;
  }
}
