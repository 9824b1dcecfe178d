import { isDeepStrictEqual } from "node:util";
import {
  bySeed,
  type League,
  rankFlocks,
  type TournamentResult,
  unscoredIn,
} from "@flockwork/analysis";
import {
  duel,
  duelFlocks,
  duelScoring,
  inequalities,
  type PairedResult,
  type Referee,
} from "@flockwork/ga";
import * as z from "zod";
import { InputError } from "../errors/errors.ts";
import { restoreExperiment } from "../experiment/resolve.ts";
import { LIMITS } from "../input/limits.ts";
import { type FlockSource, genesIn, genomeFor } from "../loading/flock-source.ts";
import { intervalSchema, unitSchema } from "../runs/state-schema.ts";
import { alleles } from "../schema/keys.ts";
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
  const flocks = entrants.map(({ label }) => label);
  if (flocks.length < 2 || flocks.length > LIMITS.entrants || new Set(flocks).size < flocks.length)
    throw new InputError(`A tournament takes from 2 to ${LIMITS.entrants} flocks, each once.`);
  const { experiment } = referee;
  const { blue, red } = experiment.flocks;
  const sides = duelFlocks(experiment, referee.flock);
  const genomes = entrants.map((entrant) =>
    sides.map((flock) => genomeFor(entrant, experiment, flock)),
  );
  // If blue and red differ in more than their genes, each pair plays twice, so that each entrant is blue once and red
  // once.
  const searched = { evolve: null, frozen: null };
  const drawn = Object.keys(experiment.randomise).some((key) => key.startsWith("flocks."));
  const even =
    sides[0] === sides[1] ||
    (!drawn &&
      inequalities(experiment).length === 0 &&
      isDeepStrictEqual({ ...blue, ...searched }, { ...red, ...searched }));

  const pairs = entrants
    .flatMap((_, i) => entrants.map((_, j) => [i, j]))
    .filter(([i, j]) => i < j);
  const leads = new Map<string, Record<"margin" | "byFitness", number[]>>();
  let unscored: string | undefined;
  for (const [i, j] of pairs) {
    const colours = even
      ? [[i, j]]
      : [
          [i, j],
          [j, i],
        ];
    const duels = await Promise.all(
      colours.map(([first, second]) =>
        duel(referee, [genomes[first][0], genomes[second][1]], experiment.test.matches),
      ),
    );
    const leadBy = (value: (result: PairedResult) => number): number[] => {
      const [asBlue, asRed] = duels.map((played) => bySeed(played, value));
      return asRed ? asBlue.map((margin, seed) => (margin - asRed[seed]) / 2) : asBlue;
    };
    leads.set(`${i} ${j}`, {
      margin: leadBy((result) => result.margin),
      byFitness: leadBy((result) => result.byFitness ?? 0),
    });
    unscored ??= duels.map(unscoredIn).find(Boolean);
    onProgress(leads.size, pairs.length);
  }
  const league = (key: "margin" | "byFitness"): League =>
    rankFlocks(flocks, (i, j) => leads.get(`${i} ${j}`)?.[key] ?? []);
  return {
    experiment: experiment.name,
    seed: experiment.seed,
    ...duelScoring(referee),
    flocks,
    ...league("margin"),
    byFitness: unscored ? null : league("byFitness"),
    unscored,
    replay: {
      experiment,
      ...(referee.flock !== "blue" && { flock: referee.flock }),
      ...(Object.keys(referee.champions).length > 0 && { champions: referee.champions }),
      genes: entrants.map((entrant) => genesIn(entrant)),
    },
  };
}

const leagueSchema = z.object({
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

/** Release 1.0.0 stored no league by fitness, so `optimised` and `byFitness` may be missing. */
const resultSchema: z.ZodType<TournamentResult> = leagueSchema
  .extend({
    experiment: z.string(),
    seed: z.int(),
    basis: unitSchema,
    optimised: unitSchema.optional(),
    flocks: z.array(z.string()),
    byFitness: leagueSchema.nullable().default(null),
    unscored: z.string().optional(),
    replay: z
      .object({
        experiment: z.unknown().transform((data) => restoreExperiment(data, "its experiment")),
        flock: z.string().optional(),
        champions: z.record(z.string(), z.array(z.number())).optional(),
        genes: z.array(alleles),
      })
      .optional(),
  })
  .transform((result) => ({ ...result, optimised: result.optimised ?? result.basis }));

export function readTournament(path: string): TournamentResult {
  return readStudyFile(path, resultSchema, "tournament");
}
