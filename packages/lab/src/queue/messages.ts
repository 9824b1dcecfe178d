// The jobs that travel through Redis, and the keys that are used there. A job is data, and a worker checks it like any
// other input. answers.ts has what comes back.

import { createHash } from "node:crypto";
import {
  type Chromosome,
  chromosomeOf,
  configOf,
  divisorsOf,
  type Fixture,
  type FlockName,
  type Genome,
  hasTracks,
  isPlayable,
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

/** A genome plays several matches, so a job lists each genome once, and its fixtures give positions in that list. */
const positions = z.array(z.int().min(0)).min(1).max(LIMITS.population);

const jobSchema = z.compile(
  z.object({
    batch: z.strictObject({
      scenario: z.hex().length(64),
      genomes: z.array(z.array(z.number())).default([]),
      fixtures: z
        .array(
          z.strictObject({
            seed: z.int().min(0),
            swapped: z.boolean().optional(),
            genomes: z.record(z.string(), positions).optional(),
          }),
        )
        .max(LIMITS.matches),
      measures: z.array(z.string()).optional(),
    }),
  }),
);

export type Job = z.output<typeof jobHeaderSchema> & {
  batch: {
    scenario: string;
    genomes: Genome[];
    fixtures: FixtureWith<number>[];
    measures?: string[];
  };
};

/** A fixture whose genomes are given in some way: as themselves, or by their positions in a list. */
type FixtureWith<Given> = Omit<Fixture, "genomes"> & {
  genomes?: Partial<Record<FlockName, readonly Given[]>>;
};

function mapGenomes<From, To>(
  { seed, swapped, genomes }: FixtureWith<From>,
  change: (genome: From) => To,
): FixtureWith<To> {
  const changed: FixtureWith<To>["genomes"] = {};
  for (const flock in genomes) changed[flock] = genomes[flock]?.map(change);
  return { seed, swapped, genomes: genomes && changed };
}

/** A batch as a job carries it. `scenario` is the digest of its scenario. */
export function jobBatchOf({ fixtures, measures }: Batch, scenario: string): Job["batch"] {
  const listed = new Map<Genome, number>();
  const positionOf = (genome: Genome): number => {
    if (!listed.has(genome)) listed.set(genome, listed.size);
    return listed.get(genome) ?? 0;
  };
  const positioned = fixtures.map((fixture) => mapGenomes(fixture, positionOf));
  return { scenario, genomes: [...listed.keys()], fixtures: positioned, measures };
}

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
  const { genomes, measures } = parsed.data.batch;
  const genomeAt = (position: number): Genome => {
    if (position >= genomes.length)
      throw new InputError("the job uses a genome that it does not list");
    return genomes[position];
  };
  const fixtures = parsed.data.batch.fixtures.map((fixture) => mapGenomes(fixture, genomeAt));
  const scenario = await scenarioFrom(parsed.data.batch.scenario, fetch);
  if (!scenario || !(await fetchTracks(scenario, fetch))) return undefined;
  for (const name of new Set(fixtures.flatMap((fixture) => Object.keys(fixture.genomes ?? {})))) {
    if (!sectionNames(scenario).includes(name))
      throw new InputError("the job has genomes for a flock that it lacks");
    const strains = fixtures.map((fixture) => fixture.genomes?.[name] ?? []);
    const most = Math.max(1, configOf(scenario, name).size);
    if (
      strains.some(({ length }) => length > most) ||
      !fits(scenario, name, [...new Set(strains.flat())])
    )
      throw new InputError(`the job's genomes do not fit ${name}'s forces`);
  }
  return { scenario, fixtures, measures };
}
