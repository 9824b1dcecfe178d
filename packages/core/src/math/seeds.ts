import { below, stream } from "./random.ts";

export const PURPOSES = ["training", "validation", "test"] as const;
export type Purpose = (typeof PURPOSES)[number];

/** The seed of one match. Its remainder by 4 is its purpose, so no seed ever serves two. */
export function matchSeed(runSeed: number, purpose: Purpose, ...indices: number[]): number {
  return 4 * below(stream(runSeed, purpose, ...indices), 1 << 30) + PURPOSES.indexOf(purpose);
}

/** A seed that no run would play, which only a user can name, counts as a test seed. */
export function purposeOf(seed: number): Purpose {
  return PURPOSES[seed % 4] ?? "test";
}
