import { realpathSync } from "node:fs";
import type { GenerationSummary, RunSummary } from "@flockwork/analysis";
import { type Fixture, type FlockName, type Genome, provideTracks } from "@flockwork/core";
import {
  type Cohort,
  championsBeside,
  duelFixtures,
  type Experiment,
  evolvingFlocks,
  type Member,
  matchSeed,
} from "@flockwork/ga";
import type Database from "better-sqlite3";
import { causeOf, FlockworkError, InputError } from "../errors/errors.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import { restoreExperiment } from "../experiment/resolve.ts";
import { damaged, openDatabase } from "./database.ts";
import {
  type GenomeRow,
  type SummaryRow,
  unpackMember,
  unpackOpponents,
  unpackSummary,
} from "./format.ts";
import { isLocked } from "./lock.ts";
import { type RunHeader, type RunState, type RunTest, testOf } from "./state.ts";
import { headerSchema, stateSchema, testSchema } from "./state-schema.ts";
import { summariseRun } from "./summaries.ts";
import { digestOfTracks } from "./tracks-digest.ts";
import { COUNT_TIED, withFitnessStanding } from "./upgrade.ts";

const SUMMARY = "SELECT * FROM generations WHERE generation = ? AND flock = ?";
const TOTALS = `SELECT count(*) AS cohorts, total(population) AS listed,
  (SELECT count(*) FROM genomes) AS stored FROM generations`;
const SEEDS_AND_OPPONENTS =
  "SELECT seeds, opponents FROM generations WHERE generation = ? AND flock = ?";
const MEMBERS = "SELECT * FROM genomes WHERE generation = ? AND flock = ? ORDER BY slot";
const MEMBER = "SELECT * FROM genomes WHERE generation = ? AND flock = ? AND slot = ?";

/** A match that a run has played, and the hash that it ended in. */
export type StoredMatch = { fixture: Fixture; hash: string };

/**
 * A run file, open for reading, as it stood when it was opened. Every read is a short transaction
 * of its own, so a slow reader never makes a live run's log grow.
 */
export class RunReader {
  readonly experiment: Experiment;
  readonly header: RunHeader;
  readonly state: RunState;
  readonly test: RunTest | null;
  private readonly live: boolean;
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement>();

  constructor(readonly path: string) {
    this.database = openDatabase(path);
    try {
      // The lock is tested before and after reading, so that a run that starts or ends meanwhile is not reported as
      // killed.
      const wasLive = isLocked(realpathSync(path));
      const rows = this.rows<{ key: string; value: string }>(
        "SELECT key, value FROM run WHERE key != 'tracks'",
      );
      const stored = new Map(rows.map(({ key, value }) => [key, JSON.parse(value)]));
      this.live = wasLive || isLocked(realpathSync(path));
      this.header = headerSchema.parse(stored.get("header"));
      this.experiment = restoreExperiment(
        stored.get("experiment") ?? null,
        `the experiment in ${path}`,
      );
      const digest = this.experiment.tracks?.data?.digest;
      if (digest) provideTracks(digest, () => withRun(path, (run) => run.packedTracks()));
      const [state, test] = [stored.get("state"), stored.get("test")];
      this.state = stateSchema.parse(
        "tied" in state ? state : { ...state, ...this.rows<object>(COUNT_TIED)[0] },
      );
      if (this.flocks.join() !== evolvingFlocks(this.experiment).join())
        throw new RangeError("other flocks");
      this.test = test
        ? testSchema.parse({
            ...test,
            comparison: withFitnessStanding(test.comparison, this.experiment, this.state),
          })
        : null;
    } catch (error) {
      this.close();
      throw error instanceof FlockworkError ? error : damaged(path, "its run table is incomplete");
    }
  }

  /** Finished generations. */
  get length(): number {
    return this.state.checkpoint.generations;
  }

  /** The flocks that evolve. */
  get flocks(): FlockName[] {
    return this.state.checkpoint.sides.map((side) => side.flock);
  }

  summary(): RunSummary {
    const summary = summariseRun(this);
    return summary.status === "running" && !this.live ? { ...summary, status: "killed" } : summary;
  }

  /** The number of a finished generation, or an error that says which there are. */
  checkGeneration(given: string | number): number {
    if (/^\d+$/.test(String(given)) && Number(given) < this.length) return Number(given);
    const allowed = this.length > 0 ? `It has 0 to ${this.length - 1}.` : "None has finished yet.";
    throw new InputError(`${this.path} has no generation ${quoted(given)}. ${allowed}`);
  }

  generation(generation: number, flock: FlockName = this.flocks[0]): GenerationSummary {
    return this.readGeneration(generation, flock, () =>
      unpackSummary(this.rows<SummaryRow>(SUMMARY, generation, flock)[0]),
    );
  }

  cohort(generation: number, flock: FlockName = this.flocks[0]): Cohort {
    return this.readGeneration(generation, flock, () => {
      const [{ seeds, opponents }] = this.rows<{ seeds: string; opponents: string | null }>(
        SEEDS_AND_OPPONENTS,
        generation,
        flock,
      );
      const members = this.rows<GenomeRow>(MEMBERS, generation, flock).map(unpackMember);
      if (members.length === 0) throw new RangeError("no genomes");
      return {
        flock,
        seeds: JSON.parse(seeds),
        others: unpackOpponents(opponents, flock),
        members,
      };
    });
  }

  member(generation: number, flock: FlockName, slot: number): Member {
    return this.readGeneration(generation, flock, () =>
      unpackMember(this.rows<GenomeRow>(MEMBER, generation, flock, slot)[0]),
    );
  }

  /** The matches behind a flock's verdict, each with the hash it ended in. */
  testMatches(flock = this.flocks[0]): StoredMatch[] {
    const [test, { experiment }] = [testOf(this, flock), this];
    if (!test) return [];
    const all = this.flocks.map((name) => [name, testOf(this, name)?.genomes[0]]);
    const champions = championsBeside<Genome>(experiment, flock, Object.fromEntries(all));
    const fixtures = test.seeds.flatMap((seed) =>
      duelFixtures({ experiment, flock, champions }, test.genomes, seed),
    );
    return fixtures.map((fixture, i) => ({ fixture, hash: test.hashes[i] }));
  }

  /** The tracks that a fit has stored, checked against their digest. */
  packedTracks(): Uint8Array {
    const [row] = this.rows<{ value: string }>("SELECT value FROM run WHERE key = 'tracks'");
    const packed = Buffer.from(row?.value.slice(1, -1) ?? "", "base64");
    if (digestOfTracks(packed) !== this.experiment.tracks?.data?.digest)
      throw damaged(this.path, "its tracks are not those that it was fitted to");
    return packed;
  }

  /**
   * Throws unless the file is intact and all its rows belong to this run. It reads every page, so call it only before
   * writing or copying.
   */
  checkSoundness(): void {
    const [{ quick_check: structure }] = this.rows<{ quick_check: string }>(
      "PRAGMA quick_check(1)",
    );
    if (structure !== "ok") throw damaged(this.path, "its pages do not fit together");
    const [{ cohorts, listed, stored }] = this.rows<Record<string, number>>(TOTALS);
    const ends = this.length > 0 ? [0, this.length - 1] : [];
    const whole =
      cohorts === this.length * this.flocks.length &&
      listed === stored &&
      ends.every(
        (end) => this.cohort(end).seeds[0] === matchSeed(this.experiment.seed, "training", end, 0),
      );
    if (!whole) throw damaged(this.path, "its generations are not those that it says it has");
  }

  /** Writes the database as it stands at one moment to a new file. */
  async backUp(to: string): Promise<void> {
    // All in one step, since a backup in several starts over whenever the run writes.
    await this.database.backup(to, { progress: ({ totalPages }) => 2 * totalPages });
  }

  close(): void {
    this.database.close();
  }

  private readGeneration<T>(generation: number, flock: FlockName, read: () => T): T {
    if (!this.flocks.includes(flock))
      throw new InputError(
        `${flock} does not evolve in ${this.path}. ${suggest(String(flock), this.flocks)}`,
      );
    this.checkGeneration(generation);
    try {
      return read();
    } catch (error) {
      throw error instanceof FlockworkError
        ? error
        : damaged(this.path, `generation ${generation} is incomplete`);
    }
  }

  private rows<Row>(sql: string, ...parameters: unknown[]): Row[] {
    try {
      const statement = this.statements.get(sql) ?? this.database.prepare(sql);
      this.statements.set(sql, statement);
      return statement.all(...parameters) as Row[];
    } catch (error) {
      throw damaged(this.path, causeOf(error));
    }
  }
}

/** Opens a run for the length of one synchronous call. */
export function withRun<T>(path: string, read: (run: RunReader) => T): T {
  const run = new RunReader(path);
  try {
    return read(run);
  } finally {
    run.close();
  }
}
