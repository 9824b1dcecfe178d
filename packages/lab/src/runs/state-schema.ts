// Checks the JSON in a run file as it is read, since the file may be damaged or come from a stranger.

import { UNBOUNDED } from "@flockwork/analysis";
import * as z from "zod";
import { printable } from "../errors/suggest.ts";
import type { RunHeader, RunState, RunTest } from "./state.ts";

/** Reads a null as the largest number of one sign, because format 1 stored a figure that had overflowed as null. */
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
  effort: z.object({ level: z.int().min(0), since: z.int(), record: orUnbounded(1).optional() }),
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
