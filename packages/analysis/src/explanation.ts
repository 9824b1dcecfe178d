// Why a flock wins: what it loses when one trait at a time goes back to hand-tuned.

import { chromosomeOf, type Genome, type Trait, traitValue } from "@flockwork/core";
import { type Duel, duelScoring, type Referee, trial, type Unit } from "@flockwork/ga";
import { bySeed, unscoredIn } from "./comparison.ts";
import { type Interval, meanInterval } from "./intervals.ts";

export interface TraitLoss {
  name: string;
  value: number;
  handTuned: number;
  /** The flock's margin, less its margin with this trait put back. */
  loss: Interval;
  /** By the interval. `none` is the very same margin on every seed. */
  verdict: "matters" | "harms" | "unclear" | "none";
}

export interface Explanation {
  /** What was optimised, where that can be scored. */
  unit: Unit;
  unscored?: string;
  seeds: number;
  /** Of the whole flock, over the experiment's opponent. */
  margin: Interval;
  /** The largest loss first. */
  traits: TraitLoss[];
}

export const LOSS_WORDS: Record<TraitLoss["verdict"], string> = {
  matters: "matters",
  harms: "hand-tuned is better",
  unclear: "no clear loss",
  none: "no effect",
};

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
  const whole = trial(referee, genome, matches);
  // No gene is part of two traits, so the others stay as they are.
  const without = ({ powers }: Trait): Promise<Duel> => {
    const putBack = genome.map((allele, i) =>
      powers.some(({ gene }) => gene === i) ? genes[i].handTuned : allele,
    );
    return putBack.join() === genome.join() ? whole : trial(referee, putBack, matches);
  };
  const duels = await Promise.all([whole, ...traits.map(without)]);
  const { basis, optimised } = duelScoring(referee);
  const unscored = optimised === basis ? undefined : duels.map(unscoredIn).find(Boolean);
  const unit = unscored ? basis : optimised;
  const [own, ...others] = duels.map((played) =>
    bySeed(played, (bout) => (unit === basis ? bout.margin : (bout.byFitness ?? 0))),
  );
  const losses = traits.map((trait, i) => {
    const loss = meanInterval(own.map((margin, seed) => margin - others[i][seed]));
    const { name, handTuned } = trait;
    return { name, value: traitValue(trait, genome), handTuned, loss, verdict: verdictOf(loss) };
  });
  return {
    unit,
    ...(unscored && { unscored }),
    seeds: own.length,
    margin: meanInterval(own),
    traits: losses.sort((a, b) => b.loss.mean - a.loss.mean),
  };
}
