import { isDeepStrictEqual } from "node:util";
import { average, rankFlocks, type TournamentResult } from "@flockwork/analysis";
import { hasRival } from "@flockwork/core";
import { duel, marginBasis, type Referee, secondFlock } from "@flockwork/ga";
import { z } from "zod";
import { type FlockSource, genomeFor } from "../flock-source.ts";
import { intervalSchema } from "../runs/state.ts";
import { readStudyFile } from "./study-file.ts";

export function isTournamentPath(path: string): boolean {
  return /tournament\.json$/i.test(path);
}

/** Every flock against every other, all on the same test seeds. */
export async function playTournament(
  referee: Referee,
  entrants: FlockSource[],
  onProgress: (done: number, total: number) => void,
): Promise<TournamentResult> {
  const { experiment } = referee;
  const { blue, red } = experiment.flocks;
  const genomes = entrants.map((entrant) =>
    [blue, experiment.flocks[secondFlock(experiment)]].map((flock) => genomeFor(entrant, flock)),
  );
  const lead = async (i: number, j: number): Promise<number[]> => {
    const { seeds } = await duel(referee, [genomes[i][0], genomes[j][1]], experiment.test.matches);
    return seeds.map(({ bouts }) => average(bouts.map(({ margin }) => margin)));
  };
  // Where blue and red differ in more than their genes, each pair plays in both colours.
  const even =
    !hasRival(experiment) || isDeepStrictEqual({ ...blue, evolve: null }, { ...red, evolve: null });

  const pairs = entrants
    .flatMap((_, i) => entrants.map((_, j) => [i, j]))
    .filter(([i, j]) => i < j);
  const margins = new Map<string, number[]>();
  for (const [i, j] of pairs) {
    const [asBlue, asRed] = await Promise.all([lead(i, j), even ? null : lead(j, i)]);
    margins.set(
      `${i} ${j}`,
      asRed ? asBlue.map((margin, seed) => (margin - asRed[seed]) / 2) : asBlue,
    );
    onProgress(margins.size, pairs.length);
  }
  return {
    experiment: experiment.name,
    seed: experiment.seed,
    basis: marginBasis(experiment),
    ...rankFlocks(
      entrants.map(({ label }) => label),
      (i, j) => margins.get(`${i} ${j}`) ?? [],
    ),
  };
}

const resultSchema: z.ZodType<TournamentResult> = z.object({
  experiment: z.string(),
  seed: z.int(),
  basis: z.enum(["health", "fitness"]),
  flocks: z.array(z.string()),
  matrix: z.array(z.array(intervalSchema.nullable())),
  ranking: z.array(
    z.object({
      flock: z.string(),
      margin: intervalSchema,
      clearWins: z.int(),
      clearLosses: z.int(),
    }),
  ),
});

export function readTournament(path: string): TournamentResult {
  return readStudyFile(path, resultSchema, "tournament");
}
