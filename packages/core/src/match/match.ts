import { Kernel } from "../kernel/kernel.ts";
import type { Catch } from "../life/hunt.ts";
import { sum } from "../math/portable-math.ts";
import { type FlockStatistics, statisticsOf } from "../measures/flock-statistics.ts";
import { meanHealth } from "../measures/health.ts";
import { type Measure, SHARE, total } from "../measures/measure.ts";
import { measuresOf } from "../measures/registry.ts";
import type { Fixture, FlockName, Scenario } from "../scenario/scenario.ts";
import { type Flock, rowFrom } from "../state/flock.ts";
import { World } from "../world/world.ts";

/** Averaged measures are sampled every this many steps. Their averages start afresh at the time `world.settle`. */
const SAMPLE_INTERVAL = 10;

/** `onSteps` is called after about this many boid-steps. */
const REPORTED_BOID_STEPS = 20_000;

/** What a score calls the recording, as in `recorded.polarisation`. */
export const RECORDED = "recorded";

export type Measures = Record<string, number>;

export interface MatchResult {
  seed: number;
  steps: number;
  /** The steps of all boids added up, counting only the flocks that do not hunt. */
  boidSteps: number;
  hash: string;
  flocks: Record<FlockName, Measures>;
  /** The built-in measure `health`. Margins use this even if the user defines a measure of the same name. */
  health: Partial<Record<FlockName, number>>;
  /** For each of a flock's genomes, the mean final health of the boids that carried it. */
  strains: Partial<Record<FlockName, number[]>>;
  caught: Catch[];
  /** In a window of a recording: the same measures of the recording itself, if any of them was wanted. */
  recorded?: Record<FlockName, Measures>;
}

export interface MatchOptions {
  /**
   * The averaged measures to take, by default all. If `RECORDED` is among them, a fit also takes them of the
   * recording. Measuring never changes a match.
   */
  measures?: readonly string[];
  /** Called at step 0 and after every step. */
  watch?: (world: World) => void;
  /** Told of the steps played since it was last called, about once a millisecond or once a step. */
  onSteps?: (steps: number) => void;
}

/** Takes one flock's measures through a match. */
class MeasureSampler {
  private readonly measures: Measure[];
  private readonly averages: { measure: Measure; sum: number; samples: number }[];

  constructor(
    private readonly world: World,
    private readonly flock: Flock,
    private readonly statistics: FlockStatistics,
    wanted?: readonly string[],
  ) {
    this.measures = measuresOf(world.scenario);
    this.averages = this.measures
      .filter(({ name, taken }) => taken === "average" && (wanted?.includes(name) ?? true))
      .map((measure) => ({ measure, sum: 0, samples: 0 }));
  }

  sample(): void {
    if (this.flock.count === 0) return;
    for (const average of this.averages) {
      const value = average.measure.of(this.flock, this.world, this.statistics);
      if (Number.isNaN(value)) continue;
      average.sum += value;
      average.samples++;
    }
  }

  /** Discards what was measured so far, unless the flock has died out and so would have no measurements left. */
  settle(): void {
    const { flock } = this;
    if (flock.count === 0) return;
    for (const average of this.averages) Object.assign(average, { sum: 0, samples: 0 });
    Object.assign(flock.tally, { bumps: 0, settling: flock.tally.boidSteps });
    this.world.partsOf(flock).healthDrain.set("collisions", 0);
  }

  read(): Measures {
    const result: Measures = {};
    for (const measure of this.measures) {
      const average = this.averages.find((candidate) => candidate.measure === measure);
      if (average) result[measure.name] = average.sum / Math.max(1, average.samples);
      if (measure.taken === "end")
        result[measure.name] = measure.of(this.flock, this.world, this.statistics);
      // Headings have 32 bits, so the length of one can come out as 1.00000001.
      if (average && measure.bounds === SHARE && !this.world.scenario.quirks.overshoot)
        result[measure.name] = Math.min(1, result[measure.name]);
    }
    return result;
  }
}

function strainHealth(world: World, flock: Flock): number[] {
  return world
    .partsOf(flock)
    .steering.strains.map(
      ({ firstId, endId }) =>
        total(flock.health, rowFrom(flock, firstId), rowFrom(flock, endId)) / (endId - firstId),
    );
}

/** Making a WebAssembly memory costs more than a short match, so unwatched matches share theirs. */
const sharedKernels: Kernel[] = [];

/** Plays a match: a pure function of the scenario and the fixture. */
export function playMatch(
  scenario: Scenario,
  fixture: Fixture,
  options: MatchOptions = {},
): MatchResult {
  const result = play(scenario, fixture, options);
  const { measures } = options;
  if (!scenario.tracks?.data || !(measures?.includes(RECORDED) ?? true)) return result;
  return { ...result, recorded: play(scenario, fixture, { measures }, true).flocks };
}

function play(
  scenario: Scenario,
  fixture: Fixture,
  options: MatchOptions,
  recorded = false,
): MatchResult {
  const kernels = options.watch ? [] : sharedKernels;
  const kernel = (index: number): Kernel => {
    kernels[index] ??= new Kernel();
    return kernels[index];
  };
  const world = new World(scenario, fixture, kernel(0), { recorded });
  const samplers = statisticsOf(world, () => kernel(1)).map(
    (statistics, i) => new MeasureSampler(world, world.flocks[i], statistics, options.measures),
  );
  const stride = Math.ceil(REPORTED_BOID_STEPS / sum(world.flocks.map(({ count }) => count)));
  const settled = Math.round(world.scenario.world.settle / world.scenario.world.dt);
  for (;;) {
    options.watch?.(world);
    const since = world.step - settled;
    if (since === 0) for (const sampler of samplers) sampler.settle();
    if (since % SAMPLE_INTERVAL === 0 || world.step === 0)
      for (const sampler of samplers) sampler.sample();
    if (world.over) break;
    world.advance();
    if (world.step % stride === 0) options.onSteps?.(stride);
  }
  options.onSteps?.(world.step % stride);
  const byFlock = <T>(read: (flock: Flock) => T): Record<FlockName, T> =>
    Object.fromEntries(world.flocks.map((flock) => [flock.name, read(flock)]));
  return {
    seed: fixture.seed,
    steps: world.step,
    boidSteps: sum(world.flocks.map(({ config, tally }) => (config.hunts ? 0 : tally.boidSteps))),
    hash: world.hash(),
    flocks: byFlock(({ index }) => samplers[index].read()),
    health: byFlock(meanHealth),
    strains: byFlock((flock) => strainHealth(world, flock)),
    caught: world.caught,
  };
}
