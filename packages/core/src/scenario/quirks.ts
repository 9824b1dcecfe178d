// A quirk is a bug that has been fixed, but that an experiment can ask to keep. A stored run keeps the quirks that it
// was played with, so that replaying or resuming it gives exactly the same results.

export const QUIRKS = {
  stillPrey: "Predators sense the velocity of every boid as zero.",
  predatorsLikeBlue: "Predators have blue's `foodSight` and `health.max` in place of their own.",
  overshoot:
    "Rounding can take a measure slightly past its bounds, and a flock off the edge of an atlas.",
  twinReplays: "In an atlas, equal genomes of one generation count as replays of each other.",
  overflow: "A force or a speed whose square does not fit 32 bits counts as zero.",
  fullCovariance: "CMA-ES keeps a full covariance matrix, however many genes there are.",
} as const;

export type Quirks = Record<keyof typeof QUIRKS, boolean>;

/** Every quirk switched on, or every one off. */
export function allQuirks(on: boolean): Quirks {
  return Object.fromEntries(Object.keys(QUIRKS).map((name) => [name, on])) as Quirks;
}
