import { clamp, type Genome, type Locus, stepped, stepsBetween } from "@flockwork/core";
import { allowed, START_SIGMA, WARM_SIGMA } from "../dna.ts";
import { adapt, type Distribution, sample, startAt } from "./cma.ts";
import { ranking, type Strategy } from "./strategy.ts";

/** Below the first, six-digit alleles cannot tell samples apart; the second spans all the bounds. */
const SPREAD = { least: 1e-4, most: 4 * START_SIGMA };
/** Past these, the covariance would soon lose its digits or its exponent. */
const MOST_ELONGATED = 1e5;
/** With more genes than this, a full covariance takes too long to learn, to decompose and to store. */
const MOST_CORRELATED = 100;

function genomeAt(point: readonly number[], genes: readonly Locus[]): Genome {
  return genes.map((gene, i) => allowed(stepped(gene, gene.middle, point[i]), gene));
}

function pointOf(genome: Genome, genes: readonly Locus[]): number[] {
  return genes.map((gene, i) => stepsBetween(gene, gene.middle, genome[i]));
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
  if (!sound) return startAt(next.mean, WARM_SIGMA, next.axes.length === 0);
  return spread > SPREAD.most ? { ...next, sigma: SPREAD.most / longest } : next;
}

/**
 * CMA-ES on each allele's steps from the middle of its scale. Slot 0 is the distribution's
 * mean, which averages out much of the noise, and so is the one that challenges for the title.
 */
export const cmaEs: Strategy<Distribution> = {
  smallestPopulation: 5,
  recommends: 0,
  init: ({ genes, from: [source] = [], fullCovariance }) =>
    startAt(
      pointOf(source ?? genes.map(({ handTuned, min, max }) => clamp(handTuned, min, max)), genes),
      source ? WARM_SIGMA : START_SIGMA,
      genes.length > MOST_CORRELATED && !fullCovariance,
    ),
  ask: (state, { genes, config, from = [] }, random) =>
    Array.from({ length: config.population }, (_, slot) => {
      const genome = genomeAt(slot === 0 ? state.mean : sample(state, random), genes);
      const planted = state.updates === 0 && slot > 0;
      return { genome: (planted && from[slot]) || genome, parents: [] };
    }),
  tell(state, [_mean, ...samples], { genes }) {
    return healthy(
      adapt(
        state,
        ranking(samples).map((slot) => pointOf(samples[slot].genome, genes)),
      ),
    );
  },
};
