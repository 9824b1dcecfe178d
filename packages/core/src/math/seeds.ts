import { below, stream } from "./random.ts";

export const PURPOSES = ["training", "validation", "test"] as const;
export type Purpose = (typeof PURPOSES)[number];

/** The seed of one match. Its remainder by 4 gives its purpose, so no seed is used for two purposes. */
export function matchSeed(runSeed: number, purpose: Purpose, ...indices: number[]): number {
  return 4 * below(stream(runSeed, purpose, ...indices), 1 << 30) + PURPOSES.indexOf(purpose);
}

/** No run plays a seed whose remainder is 3, but a user may name one. It counts as a test seed. */
export function purposeOf(seed: number): Purpose {
  return PURPOSES[seed % 4] ?? "test";
}
