import { existsSync, mkdirSync, realpathSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import type { GenerationSummary } from "@flockwork/analysis";
import { chromosomeOf } from "@flockwork/core";
import type { Generation } from "@flockwork/ga";
import Database from "better-sqlite3";
import { causeOf, FlockworkError, InputError } from "../errors.ts";
import { isRunPath } from "./database.ts";
import {
  ADD_SUMMARY,
  APPLICATION_ID,
  FORMAT_VERSION,
  packAlleles,
  packHashes,
  packParts,
  TABLES,
} from "./format.ts";
import { lockRun } from "./lock.ts";
import { withRun } from "./reader.ts";
import type { RunContents, RunState, RunTest } from "./state.ts";
import { migrate } from "./upgrade.ts";

const PUT = "INSERT INTO run VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value";
const ADD_GENOME = "INSERT INTO genomes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";

function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    if (error instanceof FlockworkError) throw error;
    throw new FlockworkError(`Cannot write ${path}: ${causeOf(error)}.`, { cause: error });
  }
}

function removeWithSideFiles(path: string): void {
  for (const suffix of ["", "-wal", "-shm", "-journal"]) rmSync(path + suffix, { force: true });
}

/** Builds the file under another name, so that a kill leaves a whole run or none. */
function createFile(path: string, { experiment, header, state }: RunContents): void {
  const draft = `${path}-new`;
  removeWithSideFiles(draft);
  try {
    const database = new Database(draft);
    try {
      database.exec(`BEGIN; ${TABLES}
        PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION};`);
      for (const [key, value] of Object.entries({ header, experiment, state })) {
        database.prepare(PUT).run(key, JSON.stringify(value));
      }
      const addGene = database.prepare("INSERT INTO genes VALUES (?, ?, ?, ?, ?, ?)");
      for (const { flock } of state.checkpoint.sides) {
        for (const [position, gene] of chromosomeOf(experiment.flocks[flock]).genes.entries()) {
          addGene.run(flock, position, gene.name, gene.handTuned, gene.min, gene.max);
        }
      }
      database.exec("COMMIT; PRAGMA journal_mode = WAL");
    } finally {
      database.close();
    }
    // SQLite would apply the log of a deleted run of this name to the new one.
    for (const suffix of ["-wal", "-shm"]) rmSync(path + suffix, { force: true });
    renameSync(draft, path);
  } finally {
    removeWithSideFiles(draft);
  }
}

/** The one writer of a run. `contents` is what the file holds, and changes only on a commit. */
export class RunWriter {
  contents: RunContents;
  private readonly database: Database.Database;
  private readonly unlock: () => void;
  private readonly statements = new Map<string, Database.Statement>();

  /** Starts a new run, and never in place of an existing file. */
  static create(path: string, contents: RunContents): RunWriter {
    if (!isRunPath(path)) throw new InputError(`A run file's name ends in .flock, unlike ${path}.`);
    const refuseExisting = (): void => {
      if (!existsSync(path)) return;
      throw new InputError(
        `${path} already exists, and a run is never overwritten. Resume it, or pick another name.`,
      );
    };
    refuseExisting();
    return writing(path, () => {
      mkdirSync(dirname(path), { recursive: true });
      const real = join(realpathSync(dirname(path)), basename(path));
      return new RunWriter(path, real, () => {
        refuseExisting();
        createFile(real, contents);
        return contents;
      });
    });
  }

  static open(path: string): RunWriter {
    const read = (): RunContents =>
      withRun(path, ({ experiment, header, state, test }) => ({ experiment, header, state, test }));
    // Once before the lock, so that nothing is made beside a file that is no run.
    read();
    return writing(path, () => new RunWriter(path, realpathSync(path), read));
  }

  private constructor(
    readonly path: string,
    real: string,
    load: () => RunContents,
  ) {
    this.unlock = lockRun(real, path);
    let database: Database.Database | undefined;
    try {
      this.contents = load();
      database = new Database(real, { fileMustExist: true });
      // In WAL mode NORMAL can lose the last generations to a power cut, but never the file.
      database.exec(`PRAGMA trusted_schema = OFF; PRAGMA journal_mode = WAL;
        PRAGMA synchronous = NORMAL; PRAGMA cache_size = -2000`);
      this.database = database;
    } catch (error) {
      database?.close();
      this.unlock();
      throw error;
    }
  }

  /** Stores a generation and the state after it, both or neither. */
  append(
    { generation, cohorts }: Generation,
    summaries: GenerationSummary[],
    state: Partial<RunState>,
  ): void {
    this.commit(state, null, () => {
      for (const [side, { flock, seeds, opponents, members }] of cohorts.entries()) {
        this.run(ADD_SUMMARY, {
          ...summaries[side],
          parts: JSON.stringify(summaries[side].parts),
          seeds: JSON.stringify(seeds),
          opponents: opponents && JSON.stringify(opponents),
        });
        for (const [slot, { parents, fitness, parts, genome, hashes }] of members.entries()) {
          const [mother = null, father = null] = parents;
          const blobs = [packParts(parts), packAlleles(genome), packHashes(hashes)];
          this.run(ADD_GENOME, generation, flock, slot, mother, father, fitness, ...blobs);
        }
      }
    });
  }

  update(state: Partial<RunState>, test: RunTest | null = this.contents.test): void {
    this.commit(state, test);
  }

  /** Folds the log into the file, so that the run is one file even while a reader has it open. */
  close(): void {
    try {
      this.database.exec("PRAGMA busy_timeout = 200; PRAGMA wal_checkpoint(TRUNCATE)");
    } catch {
      // On a full disk the log stays beside the run, and the next writer folds it in.
    }
    this.database.close();
    this.unlock();
  }

  private run(sql: string, ...parameters: unknown[]): void {
    const statement = this.statements.get(sql) ?? this.database.prepare(sql);
    this.statements.set(sql, statement);
    statement.run(...parameters);
  }

  private commit(change: Partial<RunState>, test: RunTest | null, write?: () => void): void {
    const state = { ...this.contents.state, ...change };
    const transaction = this.database.transaction(() => {
      migrate(this.database);
      write?.();
      this.run(PUT, "state", JSON.stringify(state));
      if (test === this.contents.test) return;
      if (test) this.run(PUT, "test", JSON.stringify(test));
      else this.database.exec("DELETE FROM run WHERE key = 'test'");
    });
    writing(this.path, transaction);
    this.contents = { ...this.contents, state, test };
  }
}
