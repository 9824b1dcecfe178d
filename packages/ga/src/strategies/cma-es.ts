// CMA-ES as a strategy. This file maps genomes to points and back, and cma.ts has the algorithm itself.

import { clamp, type Genome, type Locus, stepped, stepsBetween } from "@flockwork/core";
import { allowed, START_SIGMA, WARM_SIGMA } from "../dna.ts";
import { adapt, type CmaState, sample, startAt } from "./cma.ts";
import { ranking, type Strategy } from "./strategy.ts";

/**
 * Limits on the distribution's largest standard deviation, in steps. Below `least`, samples would round to the same
 * six-digit alleles. At `most`, they already cover a gene's whole range.
 */
const SPREAD = { least: 1e-4, most: 4 * START_SIGMA };
/** The largest ratio of the distribution's longest axis to its shortest. Beyond it, the covariance loses precision. */
const MOST_ELONGATED = 1e5;
/** With more genes than this, a full covariance takes too long to learn, to decompose and to store. */
const MOST_CORRELATED = 100;

function genomeAt(point: readonly number[], genes: readonly Locus[]): Genome {
  return genes.map((gene, i) => allowed(stepped(gene, gene.middle, point[i]), gene));
}

function pointOf(genome: Genome, genes: readonly Locus[]): number[] {
  return genes.map((gene, i) => stepsBetween(gene, gene.middle, genome[i]));
}

/**
 * Under noise alone the distribution drifts without limit. This resets one that has collapsed or is close to overflow
 * or underflow, and caps the spread of any other.
 */
function stabilised(next: CmaState): CmaState {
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
 * A genome's coordinates are its alleles' steps from the middle of their scales. Slot 0 holds the distribution's
 * mean. That averages out much of the noise, so it is the genome that challenges the champion.
 */
export const cmaEs: Strategy<CmaState> = {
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
    return stabilised(
      adapt(
        state,
        ranking(samples).map((slot) => pointOf(samples[slot].genome, genes)),
      ),
    );
  },
};
