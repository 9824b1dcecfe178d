// What travels through Redis. It is data, and both ends check it like any other input.

import {
  chromosomeOf,
  configOf,
  divisorsOf,
  type FlockName,
  isPlayable,
  type MatchResult,
  type Scenario,
  sectionNames,
} from "@flockwork/core";
import { type Batch, scenarioOf } from "@flockwork/ga";
import * as z from "zod";
import { InputError } from "../errors.ts";
import { restoreExperiment } from "../experiment/resolve.ts";
import { LIMITS } from "../input/limits.ts";
import { DIALECT } from "./dialect.ts";

export const PREFIX = "flockwork";
/** Each dialect has a queue of its own, so a worker is never handed a match that it cannot play. */
export const QUEUE = `engine-${DIALECT}`;
/** Answers that no run collects, because it was killed, go after this long. */
export const ANSWER_SECONDS = 600;

/** The list that one run's answers go to. */
export function answersKey(run: string): string {
  return `${PREFIX}:answers:${run}`;
}

export const addressSchema = z.object({ run: z.uuid(), piece: z.int() });

export type Job = z.output<typeof addressSchema> & { batch: Batch };

const genomes = z.array(z.array(z.number())).min(1).max(LIMITS.population);

const jobSchema = z.object({
  batch: z.strictObject({
    scenario: z.looseObject({}),
    fixtures: z
      .array(
        z.strictObject({
          seed: z.int().min(0),
          swapped: z.boolean().optional(),
          genomes: z.record(z.string(), genomes).optional(),
        }),
      )
      .max(LIMITS.matches),
    measures: z.array(z.string()).optional(),
  }),
});

/** Checking a scenario costs more than a short match, and a run sends the same one every time. */
const checked = new Map<string, Scenario>();

function scenarioFrom(data: unknown): Scenario {
  const text = JSON.stringify(data);
  if (checked.size > LIMITS.sweepCells) checked.clear();
  const scenario = checked.get(text) ?? scenarioOf(restoreExperiment(data, "the job's scenario"));
  checked.set(text, scenario);
  return scenario;
}

function fits(
  scenario: Scenario,
  name: FlockName,
  all: readonly (readonly number[])[] = [],
): boolean {
  if (all.length === 0) return true;
  const chromosome = chromosomeOf(scenario, name);
  const { genes } = chromosome;
  const divisors = new Set(divisorsOf(chromosome));
  const sound = (genome: readonly number[]): boolean =>
    genome.length === genes.length &&
    genome.every(
      (allele, i) =>
        isPlayable(genes[i], allele) && (allele >= 1e-15 || !divisors.has(genes[i].name)),
    );
  return all.every(sound);
}

export function batchFrom(data: unknown): Batch {
  const parsed = jobSchema.safeParse(data);
  if (!parsed.success)
    throw new InputError(`the job is malformed at ${parsed.error.issues[0].path.join(".")}`);
  const { fixtures, measures } = parsed.data.batch;
  const scenario = scenarioFrom(parsed.data.batch.scenario);
  for (const name of new Set(fixtures.flatMap((fixture) => Object.keys(fixture.genomes ?? {})))) {
    if (!sectionNames(scenario).includes(name))
      throw new InputError("the job has genomes for a flock that it lacks");
    const strains = fixtures.map((fixture) => fixture.genomes?.[name] ?? []);
    const crowded = strains.some(
      ({ length }) => length > Math.max(1, configOf(scenario, name).size),
    );
    if (crowded || !fits(scenario, name, strains.flat()))
      throw new InputError(`the job's genomes do not fit ${name}'s forces`);
  }
  return { scenario, fixtures, measures };
}

const flockMeasures = z.record(z.string(), z.number());

const result: z.ZodType<MatchResult> = z.object({
  seed: z.int(),
  steps: z.int(),
  boidSteps: z.int(),
  hash: z.hex().length(16),
  flocks: z.object({ blue: flockMeasures }).catchall(flockMeasures),
  health: z.record(z.string(), z.number()),
  strains: z.record(z.string(), z.array(z.number())),
  caught: z.array(z.object({ step: z.int(), age: z.number(), flock: z.string() })),
});

const answerSchema = z.union([
  z.object({ piece: z.int(), results: z.array(result) }),
  z.object({ piece: z.int(), error: z.string() }),
]);

export type Answer = z.output<typeof answerSchema>;

/** Undefined for anything that is no answer. */
export function answerFrom(text: string): Answer | undefined {
  try {
    return answerSchema.parse(JSON.parse(text));
  } catch {
    // Safe to drop: the piece stays unanswered, so it is offered again.
    return undefined;
  }
}
