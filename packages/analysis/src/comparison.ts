// Turns a duel between two genomes into a verdict, with margins, win rates and their confidence intervals.

import {
  clamp,
  type FlockName,
  type Genome,
  type Measure,
  mean,
  measureBounds,
  relevantMeasures,
  type Scenario,
} from "@flockwork/core";
import {
  type Duel,
  duel,
  duelFlocks,
  duelWithOpponent,
  fixedGenome,
  inequalities,
  type KeyDifference,
  type MarginUnit,
  opponentOf,
  type PairedResult,
  type Referee,
  type Scoring,
  sideBySide,
} from "@flockwork/ga";
import type { FitReport } from "./fit/report.ts";
import {
  byCluster,
  type Interval,
  meanInterval,
  ratioInterval,
  shareInterval,
  UNBOUNDED,
  within,
} from "./intervals.ts";

/** The result of a comparison in one unit, which is health or fitness. */
export interface Standing {
  /** The flock that is clearly better: the margin's interval excludes zero. */
  verdict: "first" | "second" | "unclear";
  margin: Interval;
  /** The first flock's share of wins, with a draw as half. */
  winRate: number;
  winRateInterval: { low: number; high: number };
}

/** The fields that come from `Standing` are in the unit that `basis` names. */
export interface Comparison extends Standing, Scoring {
  /** The flock that carried both genomes, unless that is blue. */
  flock?: FlockName;
  /** The other flocks that had their champions' genes in these matches, if any did. */
  companions?: FlockName[];
  matches: number;
  /** The sample size of every interval, since only different seeds are independent. */
  seeds: number;
  /** Null if the flocks could not both be scored, and `unscored` then says why. */
  byFitness: Standing | null;
  unscored?: string;
  measures: Record<string, { first: Interval; second: Interval }>;
  /**
   * Each flock's fitness. It is given only if the two played separate matches, so that neither affected the other's.
   */
  fitness?: { first: Interval; second: Interval };
  /**
   * Only in a fit: the first model's skill, which is 1 − its error / the error of moving straight on. `secondSkill`
   * is the second's.
   */
  skill?: Interval;
  secondSkill?: Interval;
  /**
   * Only in a fit: how many blocks of the tracks the windows came from. That is the sample size, in place of `seeds`.
   */
  blocks?: number;
  /** Only in the test of a fit's champion. */
  fit?: FitReport;
  /** Only where blue and red differ in more than genes: those keys, with blue's value and red's. */
  unequal?: KeyDifference[];
  /**
   * Only with `unequal`: a fair comparison, in which the first genome and a baseline each play as blue against the
   * same red.
   */
  asBlue?: Comparison & { baseline: "second" | "hand-tuned" };
}

/**
 * Chooses the units that a report shows a result in, with the one that was optimised first. `onBasis` is the result
 * in the unit `basis`, and `byFitness` is the same result in fitness. Every report uses this, so that they all agree.
 */
export function byUnit<T>(
  { basis, optimised }: Scoring,
  onBasis: T,
  byFitness: T | null | undefined,
): { unit: MarginUnit; value: T }[] {
  const own = { unit: basis, value: onBasis };
  const differs = optimised !== basis && byFitness !== null && byFitness !== undefined;
  return differs ? [{ unit: "fitness", value: byFitness }, own] : [own];
}

export function standingsOf(comparison: Comparison): { unit: MarginUnit; value: Standing }[] {
  return byUnit<Standing>(comparison, comparison, comparison.byFitness);
}

function reversedStanding({ verdict, margin, winRate, winRateInterval }: Standing): Standing {
  return {
    verdict: verdict === "unclear" ? verdict : verdict === "first" ? "second" : "first",
    // Subtracting from zero never gives −0.
    margin: { mean: 0 - margin.mean, low: 0 - margin.high, high: 0 - margin.low },
    winRate: 1 - winRate,
    winRateInterval: { low: 1 - winRateInterval.high, high: 1 - winRateInterval.low },
  };
}

/** The same comparison, from the side of the second flock. */
function reversed(comparison: Comparison): Comparison {
  const { byFitness, measures, fitness, skill, secondSkill } = comparison;
  const swapped = Object.entries(measures).map(([name, { first, second }]) => [
    name,
    { first: second, second: first },
  ]);
  return {
    ...comparison,
    ...reversedStanding(comparison),
    byFitness: byFitness && reversedStanding(byFitness),
    measures: Object.fromEntries(swapped),
    ...(fitness && { fitness: { first: fitness.second, second: fitness.first } }),
    ...(skill && { skill: secondSkill, secondSkill: skill }),
  };
}

/**
 * Puts the winner first, if there is one, so that a report's figures are those of the flock that its headline begins
 * with.
 */
export function winnerFirst(
  comparison: Comparison,
  [first, second]: readonly string[],
): { comparison: Comparison; names: [string, string] } {
  return standingsOf(comparison)[0].value.verdict === "second"
    ? { comparison: reversed(comparison), names: [second, first] }
    : { comparison, names: [first, second] };
}

/**
 * Gives the independent values that a confidence interval needs. There is one for each seed, because a seed's two
 * matches are correlated. In a fit there is one for each block of the tracks.
 */
export function bySeed({ seeds, blocks }: Duel, value: (result: PairedResult) => number): number[] {
  const values = seeds.map(({ results }) => mean(results.map(value)));
  return blocks ? byCluster(values, blocks) : values;
}

/** Why a duel has no margin in fitness, if it has none. */
export function unscoredIn({ seeds }: Duel): string | undefined {
  return seeds.flatMap(({ results }) => results).find((result) => result.unscored)?.unscored;
}

function standingOf(duel: Duel, lead: (result: PairedResult) => number): Standing {
  const margin = meanInterval(bySeed(duel, lead));
  const wins = bySeed(duel, (result) => (1 + Math.sign(lead(result))) / 2);
  const winRate = clamp(mean(wins), 0, 1);
  const { low, high } = shareInterval(winRate, wins.length);
  return {
    verdict: margin.low > 0 ? "first" : margin.high < 0 ? "second" : "unclear",
    margin,
    winRate,
    winRateInterval: { low, high },
  };
}

/**
 * Cuts a comparison's intervals to the values that each measure can take, and adds the keys in which blue and red
 * differ.
 */
export function inScenario<T extends Comparison>(comparison: T, scenario: Scenario): T {
  const { asBlue, flock = "blue" } = comparison;
  const unequal = inequalities(scenario, flock);
  const bounded = <Own extends Comparison>(own: Own): Own => {
    const measures = Object.entries(own.measures).map(([name, { first, second }]) => {
      const bounds = measureBounds(scenario, name, duelFlocks(scenario, flock));
      return [name, { first: within(first, bounds), second: within(second, bounds) }];
    });
    return { ...own, measures: Object.fromEntries(measures) };
  };
  return {
    ...bounded(comparison),
    ...(unequal.length > 0 && { unequal }),
    ...(asBlue && { asBlue: bounded(asBlue) }),
  };
}

/** The measures that a report of a comparison shows. */
export function comparedMeasures(
  scenario: Scenario,
  { flock = "blue", measures }: Comparison,
): Measure[] {
  return relevantMeasures(scenario, [flock]).filter(({ name }) => name in measures);
}

/** The comparison that a report gives first, which is the fair one if blue and red are unequal. */
export function headlineOf(comparison: Comparison): Comparison {
  return comparison.asBlue ?? comparison;
}

export function compareDuel(duel: Duel): Comparison {
  const { basis, optimised, seeds, matches } = duel;
  const unscored = unscoredIn(duel);
  const measures = Object.keys(seeds[0].results[0].first).map((name) => [
    name,
    {
      first: meanInterval(bySeed(duel, (result) => result.first[name])),
      second: meanInterval(bySeed(duel, (result) => result.second[name])),
    },
  ]);
  return {
    matches: matches.length,
    seeds: seeds.length,
    basis,
    optimised,
    ...standingOf(duel, (result) => result.margin),
    byFitness: unscored ? null : standingOf(duel, (result) => result.byFitness ?? 0),
    ...(unscored && { unscored }),
    measures: Object.fromEntries(measures),
    ...(duel.blocks && {
      skill: skillOf(duel, "first"),
      secondSkill: skillOf(duel, "second"),
      blocks: new Set(duel.blocks).size,
    }),
  };
}

function skillOf(duel: Duel, side: "first" | "second"): Interval {
  const gains = bySeed(duel, ({ [side]: own }) => own.straightError - own.forecastError);
  const straight = bySeed(duel, (result) => result[side].straightError);
  return within(ratioInterval(gains, straight), [-UNBOUNDED, 1]);
}

/** The fitness of each genome, for a duel whose margins are in fitness. */
export function fitnessOfEach(duel: Duel): Comparison["fitness"] {
  return {
    first: meanInterval(bySeed(duel, ({ fitness }) => fitness ?? 0)),
    second: meanInterval(bySeed(duel, ({ fitness, margin }) => (fitness ?? 0) - margin)),
  };
}

/**
 * Plays a duel and summarises it. If blue and red differ in more than genes, it also makes the fair comparison
 * `asBlue`. The baseline for that is `secondAsBlue`, the second genome in blue's gene layout, or else hand-tuned
 * blue.
 */
export async function playComparison(
  referee: Referee,
  genomes: readonly [Genome, Genome],
  matches: number,
  secondAsBlue?: Genome,
): Promise<{ played: Duel; comparison: Comparison }> {
  const { experiment, flock } = referee;
  const played = await duel(referee, genomes, matches);
  const companions = Object.keys(referee.champions);
  const comparison = {
    ...(flock !== "blue" && { flock }),
    ...(companions.length > 0 && { companions }),
    ...compareDuel(played),
    ...(duelFlocks(experiment, flock)[1] === flock && { fitness: fitnessOfEach(played) }),
  };
  if (inequalities(experiment, flock).length > 0) {
    const againstOpponent = genomes[1].join() === opponentOf(experiment, flock).join();
    const [own, other] = await Promise.all([
      againstOpponent ? played : duelWithOpponent(referee, genomes[0], matches),
      duelWithOpponent(referee, secondAsBlue ?? fixedGenome(experiment, flock), matches),
    ]);
    const baseline = secondAsBlue ? "second" : "hand-tuned";
    comparison.asBlue = { ...compareDuel(sideBySide(own, other)), baseline };
  }
  return { played, comparison: inScenario(comparison, experiment) };
}
