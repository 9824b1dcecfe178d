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
  type Bout,
  type Duel,
  duel,
  duelFlocks,
  fixedGenome,
  inequalities,
  type KeyDifference,
  opponentOf,
  type Referee,
  type Scoring,
  sideBySide,
  trial,
  type Unit,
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

/** How two flocks stand in one unit. */
export interface Standing {
  /** The flock that is clearly better: the margin's interval excludes zero. */
  verdict: "first" | "second" | "unclear";
  margin: Interval;
  /** The first flock's share of wins, with a draw as half. */
  winRate: number;
  winRateInterval: { low: number; high: number };
}

/** Its own standing is on its `basis`. */
export interface Comparison extends Standing, Scoring {
  /** The flock that both genomes flew as, where that is not blue. */
  flock?: FlockName;
  /** The other flocks that flew their champions, if any did. */
  companions?: FlockName[];
  matches: number;
  /** The independent units behind every interval. */
  seeds: number;
  /** Null if the flocks could not both be scored, and `unscored` then says why. */
  byFitness: Standing | null;
  unscored?: string;
  measures: Record<string, { first: Interval; second: Interval }>;
  /** Each flock's own fitness. It is given where the two never meet, since it then does not depend on the other. */
  fitness?: { first: Interval; second: Interval };
  /** Only in a fit: the first's skill, which is 1 − its error / the error of flying straight on, and the second's. */
  skill?: Interval;
  secondSkill?: Interval;
  /** There, each seed is a window, and the units behind every interval are so many blocks of the tracks. */
  blocks?: number;
  /** Only in the test of a fit's champion. */
  fit?: FitReport;
  /** Only where blue and red differ in more than genes: those keys, with blue's value and red's. */
  unequal?: KeyDifference[];
  /** There, the first flock against a baseline on equal terms: each flies as blue, against the same red. */
  asBlue?: Comparison & { baseline: "second" | "hand-tuned" };
}

/**
 * The readings of a result that a report shows, with the one that was optimised first. `onBasis`
 * and `byFitness` are the same result in two units. Every report goes by this.
 */
export function readings<T>(
  { basis, optimised }: Scoring,
  onBasis: T,
  byFitness: T | null | undefined,
): { unit: Unit; value: T }[] {
  const own = { unit: basis, value: onBasis };
  const differs = optimised !== basis && byFitness !== null && byFitness !== undefined;
  return differs ? [{ unit: "fitness", value: byFitness }, own] : [own];
}

export function standingsOf(comparison: Comparison): { unit: Unit; value: Standing }[] {
  return readings<Standing>(comparison, comparison, comparison.byFitness);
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
export function reversed(comparison: Comparison): Comparison {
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

/** A report's figures are those of the flock that its headline begins with, which is the winner if there is one. */
export function winnerFirst(
  comparison: Comparison,
  [first, second]: readonly string[],
): { comparison: Comparison; names: [string, string] } {
  return standingsOf(comparison)[0].value.verdict === "second"
    ? { comparison: reversed(comparison), names: [second, first] }
    : { comparison, names: [first, second] };
}

/** A value for each unit of an interval. That is a seed, since its two matches are not independent, or in a fit a block of the tracks. */
export function bySeed({ seeds, blocks }: Duel, value: (bout: Bout) => number): number[] {
  const values = seeds.map(({ bouts }) => mean(bouts.map(value)));
  return blocks ? byCluster(values, blocks) : values;
}

/** Why a duel has no margin in fitness, if it has none. */
export function unscoredIn({ seeds }: Duel): string | undefined {
  return seeds.flatMap(({ bouts }) => bouts).find((bout) => bout.unscored)?.unscored;
}

function standingOf(duel: Duel, lead: (bout: Bout) => number): Standing {
  const margin = meanInterval(bySeed(duel, lead));
  const wins = bySeed(duel, (bout) => (1 + Math.sign(lead(bout))) / 2);
  const winRate = clamp(mean(wins), 0, 1);
  const { low, high } = shareInterval(winRate, wins.length);
  return {
    verdict: margin.low > 0 ? "first" : margin.high < 0 ? "second" : "unclear",
    margin,
    winRate,
    winRateInterval: { low, high },
  };
}

/** A comparison with what its scenario says of it: the bounds of the measures, and how the flocks are unequal. */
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

/** The comparison that a report leads with. */
export function headlineOf(comparison: Comparison): Comparison {
  return comparison.asBlue ?? comparison;
}

export function compareDuel(duel: Duel): Comparison {
  const { basis, optimised, seeds, matches } = duel;
  const unscored = unscoredIn(duel);
  const measures = Object.keys(seeds[0].bouts[0].first).map((name) => [
    name,
    {
      first: meanInterval(bySeed(duel, (bout) => bout.first[name])),
      second: meanInterval(bySeed(duel, (bout) => bout.second[name])),
    },
  ]);
  return {
    matches: matches.length,
    seeds: seeds.length,
    basis,
    optimised,
    ...standingOf(duel, (bout) => bout.margin),
    byFitness: unscored ? null : standingOf(duel, (bout) => bout.byFitness ?? 0),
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
  const straight = bySeed(duel, (bout) => bout[side].straightError);
  return within(ratioInterval(gains, straight), [-UNBOUNDED, 1]);
}

export function ownFitness(duel: Duel): Comparison["fitness"] {
  return {
    first: meanInterval(bySeed(duel, ({ fitness }) => fitness ?? 0)),
    second: meanInterval(bySeed(duel, ({ fitness, margin }) => (fitness ?? 0) - margin)),
  };
}

/**
 * Plays a duel and sums it up. Where blue and red are unequal, it also sets the first flock against
 * `secondAsBlue`, which is the second as a genome of blue, or against hand-tuned blue if there is none.
 */
export async function judge(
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
    ...(duelFlocks(experiment, flock)[1] === flock && { fitness: ownFitness(played) }),
  };
  if (inequalities(experiment, flock).length > 0) {
    const wasTrial = genomes[1].join() === opponentOf(experiment, flock).join();
    const [own, other] = await Promise.all([
      wasTrial ? played : trial(referee, genomes[0], matches),
      trial(referee, secondAsBlue ?? fixedGenome(experiment, flock), matches),
    ]);
    const baseline = secondAsBlue ? "second" : "hand-tuned";
    comparison.asBlue = { ...compareDuel(sideBySide(own, other)), baseline };
  }
  return { played, comparison: inScenario(comparison, experiment) };
}
