// Matches that are played in step with one another as they are watched. Nothing is recorded, so going back starts again.

import { type Fixture, Kernel, type Scenario, World } from "@flockwork/core";

/** A browser allows only so many WebAssembly memories, so each wall uses those of the one before. */
const kernels: Kernel[] = [];

export class Troupe {
  worlds: World[] = [];
  private step = Number.POSITIVE_INFINITY;

  constructor(
    private readonly scenario: Scenario,
    private readonly fixtures: Fixture[],
  ) {}

  /** Plays towards a step for at most about so many milliseconds, and says whether it got there. */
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
