import { rosterOf, stepsOf, sum } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";

/** Boid-steps in the largest piece (about 0.1 s of work) and in the smallest worth a message. */
const PIECE = { most: 1_000_000, least: 10_000 };

/** Cuts a batch into pieces that shrink towards its end, so that all workers finish together. */
export function split(batch: Batch, workers: number): Batch[] {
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
