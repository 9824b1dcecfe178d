import { rosterOf, stepsOf, sum } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";

/** The boid-steps in the largest piece (about 0.1 s of work), and in the smallest that is worth sending to a thread. */
const PIECE = { most: 1_000_000, least: 10_000 };

/**
 * Splits a batch into pieces that shrink towards its end, so that all threads finish together. A piece is for one
 * thread, and its cost is estimated from the scenario. `queue/job-sizes.ts` splits for whole machines, by measured
 * times.
 */
export function splitForThreads(batch: Batch, workers: number): Batch[] {
  const boids = sum(rosterOf(batch.scenario).map(({ config }) => config.size));
  const cost = stepsOf(batch.scenario.world) * (boids + 20);
  const pieces: Batch[] = [];
  for (let from = 0; from < batch.fixtures.length; ) {
    const share = (batch.fixtures.length - from) / (3 * workers);
    const size = Math.ceil(
      Math.max(Math.min(share, PIECE.most / cost), Math.min(16, PIECE.least / cost)),
    );
    pieces.push({ ...batch, fixtures: batch.fixtures.slice(from, from + size) });
    from += size;
  }
  return pieces;
}
