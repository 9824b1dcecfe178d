import type { Genome } from "@flockwork/core";

/** A genome of the generation on show. */
export interface Ranked {
  slot: number;
  /** From 1, by fitness. */
  rank: number;
  genome: Genome;
  /** Its fitness, and each trait by name. */
  values: Record<string, number>;
  /** Its replay. */
  href: string;
  isChampion: boolean;
  /** Outside a brush. */
  faint: boolean;
}

/** The least and the most that is picked out, for some of those values. */
export type Brushes = Record<string, number[]>;

export function passes(values: Ranked["values"], brushes: Brushes): boolean {
  return Object.entries(brushes).every(
    ([name, [least, most]]) => values[name] >= least && values[name] <= most,
  );
}
