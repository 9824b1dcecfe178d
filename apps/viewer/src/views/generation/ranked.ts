import type { Genome } from "@flockwork/core";

/** A genome of the generation on show. */
export interface Ranked {
  slot: number;
  /** Its rank by fitness, where 1 is the best. */
  rank: number;
  genome: Genome;
  /** Its fitness, and each trait by name. */
  values: Record<string, number>;
  /** The link to its replay. */
  href: string;
  isChampion: boolean;
  /** True if a brush leaves it out. */
  faint: boolean;
}

/**
 * A brush is a range that the reader has dragged out on an axis of the parallel coordinates plot. This holds the two
 * ends of each brush, by the name of its axis.
 */
export type Brushes = Record<string, number[]>;

export function passes(values: Ranked["values"], brushes: Brushes): boolean {
  return Object.entries(brushes).every(
    ([name, [least, most]]) => values[name] >= least && values[name] <= most,
  );
}
