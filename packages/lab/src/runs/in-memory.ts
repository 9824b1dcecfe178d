// A run with no file, for a web page. It takes the same steps as start-and-resume.ts, so it has the same digest and
// verdict.

import type { GenerationSummary, RunSummary } from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import {
  type Cohort,
  type Evaluator,
  type Experiment,
  evolve,
  evolvingFlocks,
  Referee,
} from "@flockwork/ga";
import { firstContents, stateAfter } from "./contents.ts";
import { finalTest } from "./final-test.ts";
import { firstGoal, limitsMet, resumedGoal } from "./goal.ts";
import type { RunContents } from "./state.ts";
import { summariseGeneration, summariseRun } from "./summaries.ts";

export class RunInMemory {
  readonly flocks: FlockName[];
  /** By generation, and then in the order of `flocks`. */
  readonly summaries: GenerationSummary[][] = [];
  private readonly cohorts: Cohort[][] = [];
  private contents: RunContents;

  constructor(readonly experiment: Experiment) {
    this.flocks = evolvingFlocks(experiment);
    this.contents = firstContents(experiment, firstGoal(experiment));
  }

  get length(): number {
    return this.cohorts.length;
  }

  /** The number of generations at which it stops, or null for no limit. */
  get goal(): number | null {
    return this.contents.state.goal.generations;
  }

  /** How many generations `evolve` adds to a run that has finished. */
  get extension(): number {
    return this.experiment.ga.generations ?? this.length;
  }

  cohort(generation: number, flock = this.flocks[0]): Cohort {
    return this.cohorts[generation][this.flocks.indexOf(flock)];
  }

  summary(): RunSummary {
    return summariseRun(this.contents);
  }

  /**
   * Evolves until the goal is met. If it had been met already, the run is extended by `ga.generations`. If the
   * evaluator rejects, every finished generation is kept, and a later call goes on from there.
   */
  async evolve(evaluator: Evaluator, onGeneration: () => void): Promise<void> {
    const { status, goal: before, checkpoint, seconds } = this.contents.state;
    const more = this.length + this.extension;
    const goal =
      status === "finished"
        ? resumedGoal(before, checkpoint, seconds, { generations: more })
        : before;
    this.update({ status: "running", stoppedBy: null, goal });
    const wanted = (generation: number): boolean => generation < (goal.generations ?? Infinity);
    const started = performance.now();
    try {
      const referee = new Referee(this.experiment, evaluator);
      for await (const generation of this.limit ? [] : evolve(referee, checkpoint, wanted)) {
        const state = stateAfter(
          this.contents.state,
          generation,
          seconds + (performance.now() - started) / 1000,
        );
        this.contents = { ...this.contents, state, test: null };
        this.cohorts.push(generation.cohorts);
        this.summaries.push(summariseGeneration(this.experiment, generation));
        onGeneration();
        if (this.limit) break;
      }
    } finally {
      this.update({ status: "interrupted" });
    }
  }

  /** Tests the champions as they stand. */
  async test(evaluator: Evaluator): Promise<void> {
    const test = await finalTest(this.contents, new Referee(this.experiment, evaluator), (read) =>
      read(this),
    );
    this.contents = { ...this.contents, test };
    if (this.limit) this.update({ status: "finished", stoppedBy: this.limit });
  }

  private get limit(): RunSummary["stoppedBy"] {
    const { goal, checkpoint, seconds } = this.contents.state;
    return limitsMet(goal, checkpoint, seconds)[0] ?? null;
  }

  private update(change: Partial<RunContents["state"]>): void {
    this.contents = { ...this.contents, state: { ...this.contents.state, ...change } };
  }
}
