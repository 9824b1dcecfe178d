// Explains why a flock wins, by ablation: one trait at a time is reset to its hand-tuned value, and the loss is
// measured.

import { chromosomeOf, type Genome, type Trait, traitValue } from "@flockwork/core";
import {
  blocksOf,
  type Duel,
  duelScoring,
  duelWithOpponent,
  type MarginUnit,
  type Referee,
  seedsFor,
} from "@flockwork/ga";
import { bySeed, unscoredIn } from "./comparison.ts";
import { forceLosses } from "./fit/report.ts";
import { LEAST_SKILL } from "./fit/words.ts";
import { type Interval, meanInterval } from "./intervals.ts";

export interface TraitLoss {
  name: string;
  value: number;
  handTuned: number;
  /** The flock's margin, less its margin with this trait reset. */
  loss: Interval;
  /** Whether the interval of the loss lies above zero, below it or across it. `none` means no change on any seed. */
  verdict: "matters" | "harms" | "unclear" | "none";
}

export interface Explanation {
  /**
   * The unit of the margin and the losses. It is the one that was optimised, unless `unscored` says why it cannot be.
   */
  unit: MarginUnit;
  unscored?: string;
  seeds: number;
  /** The margin of the unchanged genome over the experiment's opponent. */
  margin: Interval;
  /** The largest loss first. */
  traits: TraitLoss[];
  /**
   * Only in a fit: the skill that is lost when the model is fitted again without each force, the largest loss first.
   */
  forces?: Pick<TraitLoss, "name" | "loss" | "verdict">[];
  /**
   * Only in a fit: how many blocks of the tracks the windows came from. That is the sample size, in place of `seeds`.
   */
  blocks?: number;
}

export const LOSS_WORDS: Record<TraitLoss["verdict"], string> = {
  matters: "matters",
  harms: "hand-tuned is better",
  unclear: "no clear loss",
  none: "no effect",
};

/** Whether a loss is clear, but less than a hundredth of the flock's margin. */
export function isSmallLoss({ loss, verdict }: TraitLoss, margin: Interval): boolean {
  return verdict === "matters" && loss.high < Math.abs(margin.mean) / 100;
}

/** Resetting a trait that is hand-tuned already, as a frozen one is, says nothing about whether it matters. */
export function lossWords(trait: TraitLoss, margin: Interval): string {
  if (trait.value === trait.handTuned) return "was not changed";
  return isSmallLoss(trait, margin) ? "only a small loss" : LOSS_WORDS[trait.verdict];
}

function verdictOf({ low, high }: Interval): TraitLoss["verdict"] {
  if (low === 0 && high === 0) return "none";
  return low > 0 ? "matters" : high < 0 ? "harms" : "unclear";
}

/** Every variant plays the same `matches` test matches, so the losses are paired by seed. */
export async function explain(
  referee: Referee,
  genome: Genome,
  matches: number,
): Promise<Explanation> {
  const { genes, traits } = chromosomeOf(referee.experiment, referee.flock);
  const whole = duelWithOpponent(referee, genome, matches);
  // No gene is part of two traits, so resetting one trait leaves the others as they are.
  const without = ({ powers }: Trait): Promise<Duel> => {
    const putBack = genome.map((allele, i) =>
      powers.some(({ gene }) => gene === i) ? genes[i].handTuned : allele,
    );
    return putBack.join() === genome.join() ? whole : duelWithOpponent(referee, putBack, matches);
  };
  const duels = await Promise.all([whole, ...traits.map(without)]);
  const { basis, optimised } = duelScoring(referee);
  const unscored = optimised === basis ? undefined : duels.map(unscoredIn).find(Boolean);
  const unit = unscored ? basis : optimised;
  const [own, ...others] = duels.map((played) =>
    bySeed(played, (result) => (unit === basis ? result.margin : (result.byFitness ?? 0))),
  );
  const losses = traits.map((trait, i) => {
    const loss = meanInterval(own.map((margin, seed) => margin - others[i][seed]));
    const { name, handTuned } = trait;
    return { name, value: traitValue(trait, genome), handTuned, loss, verdict: verdictOf(loss) };
  });
  return {
    unit,
    ...(unscored && { unscored }),
    seeds: duels[0].seeds.length,
    margin: meanInterval(own),
    traits: losses.sort((a, b) => b.loss.mean - a.loss.mean),
  };
}

/**
 * Explains a fit by its forces as well as its traits. A force's loss counts only if it clearly exceeds `LEAST_SKILL`.
 */
export async function explainFit(referee: Referee, genome: Genome): Promise<Explanation> {
  const [byTrait, byForce] = await Promise.all([
    explain(referee, genome, referee.experiment.test.matches),
    forceLosses(referee, genome),
  ]);
  const forces = byForce.map(({ name, loss }) => ({
    name,
    loss,
    verdict: verdictOf({ ...loss, low: loss.low - LEAST_SKILL, high: loss.high + LEAST_SKILL }),
  }));
  const blocks = new Set(
    blocksOf(referee.experiment, seedsFor(referee.experiment, "test", byTrait.seeds)),
  ).size;
  return { ...byTrait, forces: forces.sort((a, b) => b.loss.mean - a.loss.mean), blocks };
}
