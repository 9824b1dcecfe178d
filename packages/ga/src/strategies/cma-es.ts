import { exp, type Genome, type Locus, log } from "@flockwork/core";
import { allowed, START_FACTOR } from "../dna.ts";
import { adapt, type Distribution, sample, startAt } from "./cma.ts";
import { ranking, type Strategy } from "./strategy.ts";

/** The spread of a random start, in natural logarithms. */
const START_SIGMA = log(START_FACTOR) / Math.sqrt(3);
/** Below the first, six-digit alleles cannot tell samples apart; the second spans all the bounds. */
const SPREAD = { least: 1e-4, most: 4 * START_SIGMA };
/** Past these, the covariance would soon lose its digits or its exponent. */
const MOST_ELONGATED = 1e5;

function genomeAt(point: readonly number[], genes: readonly Locus[]): Genome {
  return genes.map((gene, i) => allowed(gene.handTuned * exp(point[i]), gene));
}

/** Noise alone makes a distribution wander without limit, so one that has degenerated starts afresh. */
function healthy(next: Distribution): Distribution {
  const [longest, shortest] = [Math.max(...next.scales), Math.min(...next.scales)];
  const spread = next.sigma * longest;
  const sound =
    spread > SPREAD.least &&
    longest < MOST_ELONGATED * shortest &&
    longest > 1e-50 &&
    longest < 1e50;
  if (!sound) return startAt(next.mean, START_SIGMA / 4);
  return spread > SPREAD.most ? { ...next, sigma: SPREAD.most / longest } : next;
}

/**
 * CMA-ES on the logarithm of each allele over its hand-tuned value. Slot 0 is the distribution's
 * mean, which averages out much of the noise, and so is the one that challenges for the title.
 */
export const cmaEs: Strategy<Distribution> = {
  smallestPopulation: 5,
  recommends: 0,
  init: ({ genes }) =>
    startAt(
      genes.map(() => 0),
      START_SIGMA,
    ),
  ask: (state, { genes, config }, random) =>
    Array.from({ length: config.population }, (_, slot) => ({
      genome: genomeAt(slot === 0 ? state.mean : sample(state, random), genes),
      parents: [],
    })),
  tell(state, [_mean, ...samples], { genes }) {
    const ranked = ranking(samples).map((slot) =>
      samples[slot].genome.map((allele, i) => log(allele / genes[i].handTuned)),
    );
    return healthy(adapt(state, ranked));
  },
};
