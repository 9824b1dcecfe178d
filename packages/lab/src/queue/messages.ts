// What travels through Redis. It is data, and both ends check it like any other input.

import { createHash } from "node:crypto";
import {
  type Chromosome,
  chromosomeOf,
  configOf,
  divisorsOf,
  type FlockName,
  hasTracks,
  isPlayable,
  type MatchResult,
  type Measures,
  provideTracks,
  type Scenario,
  sectionNames,
} from "@flockwork/core";
import { type Batch, scenarioOf } from "@flockwork/ga";
import * as z from "zod";
import { InputError } from "../errors/errors.ts";
import { restoreExperiment } from "../experiment/resolve.ts";
import { LIMITS } from "../input/limits.ts";
import { digestOfTracks } from "../runs/tracks-digest.ts";
import { PROTOCOL_VERSION } from "./protocol-version.ts";

export const PREFIX = "flockwork";
/** Each protocol version has its own queue, so a worker is never handed a match that it cannot play. */
export const QUEUE = `engine-${PROTOCOL_VERSION}`;
/** Scenarios and answers expire after this long, so that those of a killed run do not stay in Redis. */
export const ANSWER_SECONDS = 600;

/** The list that one run's answers go to. */
export function answersKey(run: string): string {
  return `${PREFIX}:answers:${run}`;
}

export function digestOf(text: string): string {
  return createHash("sha256").update(text).digest("hex");
}

/** Where a run leaves a scenario for its workers, under the SHA-256 of its text. */
export function scenarioKey(digest: string): string {
  return `${PREFIX}:scenario:${digest}`;
}

/** Where a run leaves the packed tracks of a fit, in Base64. */
export function tracksKey(digest: string): string {
  return `${PREFIX}:tracks:${digest}`;
}

/** The part of a job that says where its answer goes. `piece` numbers the jobs of one run. */
export const jobHeaderSchema = z.object({
  run: z.uuid(),
  piece: z.int(),
  urgent: z.boolean().default(false),
});

export type Job = z.output<typeof jobHeaderSchema> & {
  batch: Omit<Batch, "scenario"> & { scenario: string };
};

const genomes = z.array(z.array(z.number())).min(1).max(LIMITS.population);

const jobSchema = z.object({
  batch: z.strictObject({
    scenario: z.hex().length(64),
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

/** A cache of checked scenarios by digest, since fetching and checking one costs more than a short match. */
const checked = new Map<string, Scenario>();

/** Gives the text that Redis has under a key. */
type Fetch = (key: string) => Promise<string | null>;

async function scenarioFrom(digest: string, fetch: Fetch): Promise<Scenario | undefined> {
  const text = checked.has(digest) ? null : await fetch(scenarioKey(digest));
  if (text !== null && !checked.has(digest)) {
    if (digestOf(text) !== digest) throw new InputError("the job's scenario has been altered");
    if (checked.size > LIMITS.sweepCells) checked.clear();
    checked.set(digest, scenarioOf(restoreExperiment(JSON.parse(text), "the job's scenario")));
  }
  return checked.get(digest);
}

const underWay = new Map<string, Promise<string | null>>();
const chromosomes = new WeakMap<Scenario, Record<FlockName, Chromosome>>();

/** Fetches a scenario's tracks, unless it has none or they are loaded already. Returns false if Redis has lost them. */
async function fetchTracks({ tracks }: Scenario, fetch: Fetch): Promise<boolean> {
  const digest = tracks?.data?.digest;
  if (!digest || hasTracks(digest)) return true;
  const fetching = underWay.get(digest) ?? fetch(tracksKey(digest));
  underWay.set(digest, fetching);
  const text = await fetching.finally(() => underWay.delete(digest));
  if (text === null || hasTracks(digest)) return text !== null;
  const packed = Buffer.from(text, "base64");
  if (digestOfTracks(packed) !== digest) throw new InputError("the job's tracks have been altered");
  provideTracks(digest, () => packed);
  return true;
}

function fits(
  scenario: Scenario,
  name: FlockName,
  all: readonly (readonly number[])[] = [],
): boolean {
  if (all.length === 0) return true;
  const chromosome = chromosomes.get(scenario)?.[name] ?? chromosomeOf(scenario, name);
  chromosomes.set(scenario, { ...chromosomes.get(scenario), [name]: chromosome });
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

/** Checks a job, and turns it into a batch. Undefined if Redis has lost the scenario or its tracks. */
export async function batchFrom(data: unknown, fetch: Fetch): Promise<Batch | undefined> {
  const parsed = jobSchema.safeParse(data);
  if (!parsed.success)
    throw new InputError(`the job is malformed at ${parsed.error.issues[0].path.join(".")}`);
  const { fixtures, measures } = parsed.data.batch;
  const scenario = await scenarioFrom(parsed.data.batch.scenario, fetch);
  if (!scenario || !(await fetchTracks(scenario, fetch))) return undefined;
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

/**
 * Like `z.record`, but without copying the object. That copy would be the largest cost of a match to the run's process.
 */
function tableOf<Value>(isValue: (value: unknown) => boolean): z.ZodType<Record<string, Value>> {
  return z.custom<Record<string, Value>>((table) => isTable(table, isValue));
}

function isTable(table: unknown, isValue: (value: unknown) => boolean): boolean {
  if (typeof table !== "object" || table === null || Array.isArray(table)) return false;
  for (const name in table) if (!isValue(table[name as keyof object])) return false;
  return true;
}

const result: z.ZodType<MatchResult> = z.object({
  seed: z.int(),
  steps: z.int(),
  boidSteps: z.int(),
  hash: z.hex().length(16),
  flocks: tableOf<Measures>((measures) => isTable(measures, Number.isFinite)).refine(
    (flocks) => "blue" in flocks,
  ),
  health: tableOf<number>(Number.isFinite),
  strains: tableOf<number[]>((healths) => Array.isArray(healths) && healths.every(Number.isFinite)),
  caught: z.array(z.object({ step: z.int(), age: z.number(), flock: z.string() })),
  recorded: tableOf<Measures>((measures) => isTable(measures, Number.isFinite)).optional(),
});

const answerSchema = z.union([
  z.object({ piece: z.int(), results: z.array(result), threadMs: z.number().min(0) }),
  z.object({ piece: z.int(), error: z.string() }),
]);

export type JobAnswer = z.output<typeof answerSchema>;

/** Parses a worker's answer. Undefined if it is malformed. */
export function answerFrom(text: string): JobAnswer | undefined {
  try {
    return answerSchema.parse(JSON.parse(text));
  } catch {
    // Safe to drop: the piece stays unanswered, so it is offered again.
    return undefined;
  }
}
