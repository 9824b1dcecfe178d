// Judges whether an arms race made progress. Each flock's champions from several sampled generations (eras) have
// played the other flock's. The question is whether later champions do better than earlier ones against the same
// opponents.

import { type FlockName, mean } from "@flockwork/core";
import type { RaceScores } from "@flockwork/ga";
import { type Interval, meanInterval } from "./intervals.ts";
import { withInterval } from "./wording.ts";

/**
 * A race goes in circles if it has both clear gains and clear losses, and the rarer are at least this share of the
 * others.
 */
const CIRCLING = 1 / 3;
/** With fewer eras than this, the later half is not judged by itself. */
const FEWEST_FOR_HALVES = 4;

/** How a flock's later champions compare with its earlier ones. */
export interface Headway {
  /**
   * `circles`: later champions are clearly better than earlier ones in some comparisons, and clearly worse in others.
   */
  verdict: "gains" | "loses" | "circles" | "unclear";
  /** A later champion's score less an earlier one's, averaged over all such pairs and all opponents. */
  lead: Interval;
}

export interface RaceSide {
  flock: FlockName;
  against: FlockName;
  /** The flock's mean score, with a row for each of its own eras and a column for each of the other flock's. */
  scores: number[][];
  /** Over the whole run. */
  whole: Headway;
  /** Over the later half of the eras. Null if there are too few eras. */
  lately: Headway | null;
}

export interface Race {
  /** The generation that stands for each era. */
  generations: number[];
  /** How many test seeds each pair of champions played. That is the sample size of the intervals. */
  seeds: number;
  sides: RaceSide[];
}

/** `scores` must have at least two eras. */
export function headwayOf(scores: RaceScores): Headway {
  const meetings = scores.flatMap((earlier, i) =>
    scores
      .slice(i + 1)
      .flatMap((later) =>
        later.map((seeds, other) => seeds.map((score, seed) => score - earlier[other][seed])),
      ),
  );
  const lead = meanInterval(meetings[0].map((_, seed) => mean(meetings.map((gaps) => gaps[seed]))));
  // The Bonferroni correction widens these, so that all of them hold together with 95 % confidence.
  const each = meetings.map((gaps) => meanInterval(gaps, meetings.length));
  const [gains, losses] = [
    each.filter(({ low }) => low > 0).length,
    each.filter(({ high }) => high < 0).length,
  ];
  const rarer = Math.min(gains, losses);
  if (rarer > 0 && rarer >= CIRCLING * Math.max(gains, losses)) return { verdict: "circles", lead };
  return { verdict: lead.low > 0 ? "gains" : lead.high < 0 ? "loses" : "unclear", lead };
}

/** The first era of the later half. */
function halfway(eras: number): number {
  return Math.floor(eras / 2);
}

export function raceOf(flocks: FlockName[], generations: number[], both: RaceScores[]): Race {
  const sides = both.map((scores, i) => ({
    flock: flocks[i],
    against: flocks[1 - i],
    scores: scores.map((row) => row.map(mean)),
    whole: headwayOf(scores),
    lately:
      scores.length >= FEWEST_FOR_HALVES ? headwayOf(scores.slice(halfway(scores.length))) : null,
  }));
  return { generations, seeds: both[0][0][0].length, sides };
}

/** What one flock's matrix shows, in words. */
export function raceSentences(
  { generations }: Race,
  { flock, against, whole, lately }: RaceSide,
): string {
  const by = withInterval(whole.lead);
  const overall = {
    gains: `Later champions of ${flock} do better than earlier ones. Against the same opponents from ${against}, they score ${by} more.`,
    loses: `Later champions of ${flock} do worse than earlier ones. Against the same opponents from ${against}, their score changes by ${by}.`,
    circles: `For ${flock} the race goes in circles: later champions do clearly better than earlier ones in some comparisons, and clearly worse in others. Overall their score changes by ${by}.`,
    unclear: `Later champions of ${flock} are not clearly better or worse than earlier ones. Against the same opponents from ${against}, their score changes by ${by}.`,
  }[whole.verdict];
  if (!lately) return overall;
  const [since, change] = [
    `Since generation ${generations[halfway(generations.length)]}`,
    withInterval(lately.lead),
  ];
  const recent = {
    gains: `${since} they have gained ${change}.`,
    loses: `${since} they have lost ground, with a change of ${change}.`,
    circles: `${since} the race has gone in circles, with a change of ${change}.`,
    unclear: `${since} there has been no clear change: ${change}.`,
  }[lately.verdict];
  return `${overall} ${recent}`;
}

export const RACE_NOTE =
  "When two flocks evolve against each other, a rising score may only mean that the opponent got worse, and a flat one may hide progress on both sides. So a few generations are picked from the run, and each flock's best from each of them plays the other flock's best from all of them, on the same test seeds.";
