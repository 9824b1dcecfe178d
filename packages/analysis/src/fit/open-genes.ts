// A sensitivity analysis, which finds the genes that the tracks determine. A gene is *open* if the fit is no worse
// with a much larger or smaller allele, or if another gene can make up for the change.

import { chromosomeOf, clamp, type Gene, type Genome, mean } from "@flockwork/core";
import { type Referee, seedsFor } from "@flockwork/ga";
import { meanInterval } from "../intervals.ts";
import { forecastsOf } from "./forecasts.ts";

const WINDOWS = { single: 200, pair: 24 };
/** On a linear scale, an allele is moved by half its size, but at least by this share of its gene's range. */
const LEAST_STEP = 0.05;
/** Two genes make up for each other if moving both changes the fit by less than this share of moving either. */
const CANCELS = 0.1;
/** With more genes than this, trying every pair would take too long. */
const MOST_PAIRED = 16;

export interface GeneFinding {
  name: string;
  value: number;
  /**
   * The alleles that were tried below and above `value`. Each is null if the gene's range leaves too little room for
   * it.
   */
  tried: (number | null)[];
  /** Whether the fit was clearly worse with each. */
  worse: boolean[];
  /** Genes that can make up for a change in this one, so that the tracks determine only their combination. */
  tradesWith: string[];
}

function probesOf({ linear, min, max }: Gene, allele: number): (number | null)[] {
  const step = Math.max(Math.abs(allele) / 2, LEAST_STEP * (max - min));
  return (linear ? [allele - step, allele + step] : [allele / 2, allele * 2]).map((probe) => {
    const held = clamp(probe, min, max);
    return Math.abs(held - allele) < Math.abs(probe - allele) / 2 ? null : held;
  });
}

/** This uses training windows, because the question is what the data that the model was fitted to can distinguish. */
export async function geneFindings(referee: Referee, genome: Genome): Promise<GeneFinding[]> {
  const { genes } = chromosomeOf(referee.experiment, referee.flock);
  const free = genes.flatMap((gene, at) =>
    gene.frozen ? [] : { at, gene, tried: probesOf(gene, genome[at]) },
  );
  const lossesOn = async (windows: number): Promise<(changed: Genome) => Promise<number[]>> => {
    const seeds = seedsFor(referee.experiment, "training", windows);
    const { fitness } = await forecastsOf(referee, genome, seeds);
    return async (changed) =>
      (await forecastsOf(referee, changed, seeds)).fitness.map(
        (own, block) => fitness[block] - own,
      );
  };
  const [losses, fewLosses] = await Promise.all([WINDOWS.single, WINDOWS.pair].map(lossesOn));
  const change = async (changed: Genome): Promise<number> =>
    mean((await fewLosses(changed)).map(Math.abs));

  const findings = await Promise.all(
    free.map(async ({ at, gene, tried }): Promise<GeneFinding> => {
      const worse = tried.map(
        async (allele) =>
          allele !== null && meanInterval(await losses(genome.with(at, allele))).low > 0,
      );
      return {
        name: gene.name,
        value: genome[at],
        tried,
        worse: await Promise.all(worse),
        tradesWith: [],
      };
    }),
  );
  const moves =
    free.length > MOST_PAIRED
      ? []
      : free.flatMap(({ at, tried }, i) =>
          tried.flatMap((allele, side) =>
            allele !== null && findings[i].worse[side] ? { i, at, allele } : [],
          ),
        );
  const alone = await Promise.all(moves.map(({ at, allele }) => change(genome.with(at, allele))));
  const pairs = moves.flatMap((one, a) =>
    moves.flatMap((other, b) =>
      one.i < other.i ? { one, other, least: Math.min(alone[a], alone[b]) } : [],
    ),
  );
  const both = await Promise.all(
    pairs.map(({ one, other }) =>
      change(genome.with(one.at, one.allele).with(other.at, other.allele)),
    ),
  );
  for (const [k, { one, other, least }] of pairs.entries()) {
    const [first, second] = [findings[one.i], findings[other.i]];
    if (both[k] >= CANCELS * least || first.tradesWith.includes(second.name)) continue;
    first.tradesWith.push(second.name);
    second.tradesWith.push(first.name);
  }
  return findings;
}
