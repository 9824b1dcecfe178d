import {
  type Atlas,
  atlasOf,
  type CellTest,
  type Comparison,
  type Goal,
  type Race,
  type RunStatus,
  type StopReason,
  UNBOUNDED,
} from "@flockwork/analysis";
import type { FlockName, Genome } from "@flockwork/core";
import type { Checkpoint, Cohort, Experiment, Title } from "@flockwork/ga";
import { fitnessOf, leadOf, takesOwnFitness } from "@flockwork/ga";
import * as z from "zod";
import { printable } from "../errors/suggest.ts";

/** The `state` row of a run file, rewritten with each generation. */
export interface RunState {
  status: Exclude<RunStatus, "killed">;
  stoppedBy: StopReason | null;
  goal: Goal;
  seconds: number;
  digest: string;
  checkpoint: Checkpoint;
  /** Generations in which all of the lead flock's genomes had the same fitness. */
  tied: number;
  /** The same count for each other flock that evolves. */
  othersTied?: Record<FlockName, number>;
  /** The user's own fitness function, if the run has one. */
  fitness?: { name: string; sha256: string };
}

/** A champion against its opponent, and what it takes to replay that. */
export interface ChampionTest {
  comparison: Comparison;
  genomes: [Genome, Genome];
  seeds: number[];
  /** Two for each seed. */
  hashes: string[];
}

/** The `test` row, which is that of the lead flock's champion. */
export interface RunTest extends ChampionTest {
  /** Where several flocks evolve: the tests of the other champions, and a race for each pair. */
  others?: Record<FlockName, ChampionTest>;
  races?: Race[];
  /** Each side's title after the closing challenge, if the run had one. */
  titles?: (Title | null)[];
  /** One for each filled cell of an atlas. */
  cells?: CellTest[];
}

/** The `header` row, which never changes. */
export interface RunHeader {
  engine: number;
  /** The names of the parts of the lead flock's fitness. */
  parts: string[];
}

export interface RunContents {
  experiment: Experiment;
  header: RunHeader;
  state: RunState;
  test: RunTest | null;
}

/** The counts of tied generations after one more generation. */
export function withTies(
  { tied, othersTied }: RunState,
  [lead, ...others]: Cohort[],
): Pick<RunState, "tied" | "othersTied"> {
  const ties = ({ members }: Cohort): number =>
    Number(members.every(({ fitness }) => fitness === members[0].fitness));
  const counts = others.map((one) => [one.flock, (othersTied?.[one.flock] ?? 0) + ties(one)]);
  return {
    tied: tied + ties(lead),
    ...(others.length > 0 && { othersTied: Object.fromEntries(counts) }),
  };
}

/** Who holds each side's title. */
export function titlesOf({ state, test }: RunContents): (Title | null)[] {
  return test?.titles ?? state.checkpoint.sides.map(({ title }) => title);
}

export function testOf({ state, test }: RunContents, flock: FlockName): ChampionTest | undefined {
  return flock === state.checkpoint.sides[0].flock ? (test ?? undefined) : test?.others?.[flock];
}

/** The names of the parts of a flock's fitness. */
export function partsOf({ experiment, header, state }: RunContents, flock: FlockName): string[] {
  const lead = leadOf(experiment);
  const shares = state.fitness ? takesOwnFitness(experiment, flock) : flock === lead;
  return shares ? header.parts : fitnessOf(experiment, flock).parts;
}

/** Null for a run that draws none. */
export function atlasIn({ experiment, state, test }: RunContents): Atlas | null {
  const [{ archive }] = state.checkpoint.sides;
  return archive ? atlasOf(experiment, archive, test?.cells) : null;
}

/** Format 1 stored a figure that had overflowed as null. */
function orUnbounded(sign: number): z.ZodType<number> {
  return z
    .number()
    .nullable()
    .transform((value) => value ?? sign * UNBOUNDED);
}

const limit = z.number().nullable();
const genome = z.array(z.number());
export const intervalSchema = z.object({
  mean: z.number(),
  low: orUnbounded(-1),
  high: orUnbounded(1),
});
export const unitSchema = z.enum(["health", "fitness"]);

const title = z.object({
  holder: z.object({ generation: z.int(), slot: z.int(), genome }),
  trials: z
    .array(
      z.object({
        index: z.int(),
        fitness: z.number(),
        margin: z.number(),
        byFitness: z.number().nullable().default(null),
      }),
    )
    .min(2),
  credit: z.number(),
  challenged: z.int(),
  progress: z.object({ fitness: orUnbounded(-1), generation: z.int() }),
});

const place = z.array(z.number());
const entry = z.object({
  genome,
  generation: z.int(),
  matches: z.int().min(1),
  fitness: z.number(),
  place,
});

const archive = z.object({
  cells: z.array(z.array(entry)),
  noise: z.object({ replays: z.int(), fitness: z.number(), place }),
  grown: z.object({ cells: z.int(), generation: z.int() }),
  seen: z.object({ all: z.int(), outside: z.int() }).default({ all: 0, outside: 0 }),
});

const side = z.object({
  flock: z.string(),
  search: z.unknown(),
  effort: z.object({ level: z.int().min(0), since: z.int() }),
  hall: z.array(genome),
  title: title.nullable(),
  archive: archive.optional(),
});

export const headerSchema: z.ZodType<RunHeader> = z.object({
  engine: z.int(),
  parts: z.array(z.string()),
});

export const stateSchema: z.ZodType<RunState> = z.object({
  status: z.enum(["running", "finished", "interrupted", "failed"]),
  stoppedBy: z.enum(["generations", "time", "margin", "stagnation"]).nullable(),
  goal: z.object({ generations: limit, seconds: limit, margin: limit, stagnation: limit }),
  seconds: z.number(),
  digest: z.hex(),
  tied: z.int(),
  othersTied: z.record(z.string(), z.int()).optional(),
  fitness: z.object({ name: z.string().transform(printable), sha256: z.hex() }).optional(),
  checkpoint: z.object({
    generations: z.int().min(0),
    matches: z.int(),
    sides: z.array(side).min(1),
  }),
});

export const standingSchema = z.object({
  verdict: z.enum(["first", "second", "unclear"]),
  margin: intervalSchema,
  winRate: z.number(),
  winRateInterval: intervalSchema.omit({ mean: true }),
});

const distribution = intervalSchema.extend({ shares: z.array(z.number()) });
const fit = z.object({
  unit: z.enum(["recording", "block"]),
  alone: z.object({ skill: intervalSchema, genes: z.record(z.string(), z.number()) }),
  socialSkill: intervalSchema,
  genes: z.array(
    z.object({
      name: z.string().transform(printable),
      value: z.number(),
      tried: z.array(z.number().nullable()),
      worse: z.array(z.boolean()),
      tradesWith: z.array(z.string().transform(printable)),
    }),
  ),
  flight: z.object({
    flights: z.int(),
    seconds: z.number(),
    quantities: z.array(
      z.object({
        name: z.enum(["speed", "spacing", "polarisation"]),
        most: z.number(),
        recorded: distribution,
        model: distribution,
      }),
    ),
  }),
});

const comparison = z.object({
  flock: z.string().optional(),
  companions: z.array(z.string()).optional(),
  matches: z.int(),
  seeds: z.int(),
  basis: unitSchema,
  optimised: unitSchema,
  ...standingSchema.shape,
  byFitness: standingSchema.nullable(),
  unscored: z.string().transform(printable).optional(),
  measures: z.record(z.string(), z.object({ first: intervalSchema, second: intervalSchema })),
  fitness: z.object({ first: intervalSchema, second: intervalSchema }).optional(),
  skill: intervalSchema.optional(),
  secondSkill: intervalSchema.optional(),
  blocks: z.int().optional(),
  fit: fit.optional(),
});

const cell = z.object({
  place,
  fitness: intervalSchema,
  margin: intervalSchema,
  byFitness: intervalSchema.optional(),
});

const headway = z.object({
  verdict: z.enum(["gains", "loses", "circles", "unclear"]),
  lead: intervalSchema,
});
const race = z.object({
  generations: z.array(z.int()),
  seeds: z.int(),
  sides: z.array(
    z.object({
      flock: z.string().transform(printable),
      against: z.string().transform(printable),
      scores: z.array(z.array(z.number())),
      whole: headway,
      lately: headway.nullable(),
    }),
  ),
});
const championTest = z.object({
  comparison: comparison.extend({
    asBlue: comparison.extend({ baseline: z.enum(["second", "hand-tuned"]) }).optional(),
  }),
  genomes: z.tuple([genome, genome]),
  seeds: z.array(z.int()),
  hashes: z.array(z.hex()),
});

export const testSchema: z.ZodType<RunTest> = championTest.extend({
  others: z.record(z.string(), championTest).optional(),
  races: z.array(race).optional(),
  titles: z.array(title.nullable()).optional(),
  cells: z.array(cell).optional(),
});
