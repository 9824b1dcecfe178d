import { type Genome, hasRival } from "@flockwork/core";
import { duelFixtures, type Experiment } from "@flockwork/ga";
import type { Named } from "../flocks.ts";
import type { Showing } from "./recording.ts";

/** Two flocks on one seed: in one match or, with no rival, side by side unless they are the same. */
export function showingsOf(
  experiment: Experiment,
  genomes: readonly [Genome, Genome],
  flocks: Named[],
  seed: number,
  swapped = false,
): Showing[] {
  const fixtures = duelFixtures(experiment, genomes, seed);
  const title = `Seed ${seed}`;
  if (hasRival(experiment)) return [{ title, flocks, fixture: fixtures[Number(swapped)] }];
  const alone = fixtures.map((fixture, i) => ({ title, flocks: [flocks[i]], fixture }));
  return genomes[0].join() === genomes[1].join() ? alone.slice(1) : alone;
}
