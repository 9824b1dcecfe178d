import { below, stream } from "@flockwork/core";

const PURPOSES = ["training", "validation", "test"] as const;

/** The seed of one match. Its remainder by 4 is its purpose, so no seed ever serves two. */
export function matchSeed(
  runSeed: number,
  purpose: (typeof PURPOSES)[number],
  ...indices: number[]
): number {
  return 4 * below(stream(runSeed, purpose, ...indices), 1 << 30) + PURPOSES.indexOf(purpose);
}
