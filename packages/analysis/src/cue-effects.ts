// Describes what a genome's cue genes do. A cue is a number that a boid works out, such as its health, and its genes
// let it strengthen or weaken each force. The effect is shown over the values that the cue really takes in a few
// matches.

import {
  BOID_WORDS,
  CUE_LIMITS,
  chromosomeOf,
  clamp,
  type FlockName,
  forcesIn,
  type Genome,
  matchSeed,
  measureOrCueFormula,
  namedGenes,
  rolesIn,
  sectionOf,
  sum,
  World,
} from "@flockwork/core";
import { type Experiment, heldGenomes } from "@flockwork/ga";
import { quantile } from "./intervals.ts";
import { shortFigure } from "./wording.ts";

/**
 * Limits on the sampling, which keep it quick in a large world. About `boids` boids are sampled once in `every`
 * steps.
 */
const SAMPLED = { matches: 4, boidSteps: 400_000, boids: 25, every: 10, largestFlock: 20_000 };
/** The quantiles of the samples at which a curve has its points, from 5 % to 95 %. */
const SHARES = Array.from({ length: 19 }, (_, i) => (i + 1) / 20);
/**
 * A force gets a sentence if it does at least this share of the steering, and a cue changes it by at least this
 * factor.
 */
const NOTABLE = { share: 0.1, factor: 2 };

/** How one cue scales each force, with every other cue held at its median. */
export interface CueEffect {
  cue: string;
  /**
   * The x axis of the curves. If the cue reads a single number of a boid, such as `health`, it is that. Otherwise it
   * is the cue.
   */
  against: string;
  forces: {
    force: string;
    /** This force's size as a share of the summed sizes of all the forces on a boid, averaged over the samples. */
    share: number;
    curve: { at: number; weight: number }[];
  }[];
}

type Sample = { readings: Record<string, number>; shares: number[] };

function soleNumberIn({ define }: Experiment, text: string): string | undefined {
  const [name, ...others] = measureOrCueFormula(define, "", text).names.keys();
  return others.length === 0 && BOID_WORDS[name]?.kind === "number" ? name : undefined;
}

/**
 * Plays a few matches, and samples the boids' forces and the formulas in `measures`. Sampling never changes a match.
 */
function samplesOf(
  experiment: Experiment,
  name: FlockName,
  genome: Genome,
  measures: Record<string, string>,
): Sample[] {
  const scenario = { ...experiment, define: { ...experiment.define, measures } };
  const genomes = { ...heldGenomes(experiment), [name]: [genome] };
  const samples: Sample[] = [];
  for (let match = 0, left = SAMPLED.boidSteps; match < SAMPLED.matches && left > 0; match++) {
    const world = new World(scenario, { seed: matchSeed(experiment.seed, "test", match), genomes });
    const flock = world.flockNamed(name);
    for (; flock && !world.over && left > 0; world.advance()) {
      left -= 1 + sum(world.flocks.map(({ count }) => count));
      if (world.step % SAMPLED.every > 0) continue;
      const columns = Object.keys(measures).map(
        (measure) => [measure, world.read(flock, measure)] as const,
      );
      const forces = forcesIn(world, flock);
      for (let row = 0; row < flock.count; row += Math.ceil(flock.count / SAMPLED.boids)) {
        const sizes = forces.map(({ x, y, z }) => Math.hypot(x[row], y[row], z[row]));
        samples.push({
          readings: Object.fromEntries(columns.map(([measure, values]) => [measure, values[row]])),
          shares: sizes.map((size) => size / (sum(sizes) || 1)),
        });
      }
    }
  }
  return samples;
}

/** One for each of the flock's cues. */
export function cueEffectsOf(experiment: Experiment, name: FlockName, genome: Genome): CueEffect[] {
  const { cues, forces } = sectionOf(experiment, name);
  if (
    cues.length === 0 ||
    rolesIn(experiment).some(({ config }) => config.size > SAMPLED.largestFlock)
  )
    return [];
  const texts = cues.map((cue) => experiment.define.cues[cue]);
  const numbers = texts.map((text) => soleNumberIn(experiment, text));
  const samples = samplesOf(
    experiment,
    name,
    genome,
    Object.fromEntries(
      texts.flatMap((text, i) => [
        [`cue ${i}`, text],
        [`against ${i}`, numbers[i] ?? text],
      ]),
    ),
  );
  if (samples.length === 0) return [];
  const genes = namedGenes(chromosomeOf(experiment, name), genome);
  const medians = cues.map((_, i) =>
    quantile(
      samples.map(({ readings }) => readings[`cue ${i}`]),
      0.5,
    ),
  );
  return cues.map((cue, i) => {
    const sorted = samples
      .map(({ readings }) => readings)
      .sort((a, b) => a[`against ${i}`] - b[`against ${i}`]);
    const stops = SHARES.map((share) => sorted[Math.floor(share * sorted.length)]);
    return {
      cue,
      against: numbers[i] ?? cue,
      forces: forces.map((force, f) => ({
        force,
        share: sum(samples.map(({ shares }) => shares[f])) / samples.length,
        curve: stops.map((stop) => {
          const values = medians.with(i, stop[`cue ${i}`]);
          const exponent = sum(cues.map((other, j) => genes[`${force}.${other}`] * values[j]));
          const { exponent: most } = CUE_LIMITS;
          return { at: stop[`against ${i}`], weight: Math.exp(clamp(exponent, -most, most)) };
        }),
      })),
    };
  });
}

/** A sentence for each large effect of a cue on an important force, with the most important first. */
export function cueEffectSentences(effects: CueEffect[]): string[] {
  return effects
    .flatMap(({ against, forces }) =>
      forces.map(({ force, share, curve }) => {
        const sorted = curve.toSorted((a, b) => b.weight - a.weight);
        const [strong, weak] = [sorted[0], sorted[sorted.length - 1]];
        const factor = strong.weight / weak.weight;
        const text = `The force ${force} is ${shortFigure(Number(factor.toPrecision(2)))} times as strong at ${against} ${shortFigure(strong.at)} as at ${against} ${shortFigure(weak.at)}.`;
        return { text, share, factor };
      }),
    )
    .filter(({ share, factor }) => share >= NOTABLE.share && factor >= NOTABLE.factor)
    .sort((a, b) => b.share * Math.log(b.factor) - a.share * Math.log(a.factor))
    .map(({ text }) => text);
}

export const NO_CUE_EFFECT =
  "This flock's cues make little difference to the forces that steer it most.";
