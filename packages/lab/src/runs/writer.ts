import { realpathSync } from "node:fs";
import type { GenerationSummary } from "@flockwork/analysis";
import { chromosomeOf, packedTracks } from "@flockwork/core";
import type { Generation } from "@flockwork/ga";
import Database from "better-sqlite3";
import { restoreExperiment } from "../experiment/resolve.ts";
import {
  ADD_SUMMARY,
  APPLICATION_ID,
  FORMAT_VERSION,
  packAlleles,
  packHashes,
  packOpponents,
  packParts,
  TABLES,
} from "./format.ts";
import { isLocked, lockRun } from "./lock.ts";
import { prepareRunPath, TemporaryRunFile, unwritable, writing } from "./new-file.ts";
import { withRun } from "./reader.ts";
import type { RunContents, RunState, RunTest } from "./state.ts";
import { migrate } from "./upgrade.ts";

const PUT = "INSERT INTO run VALUES (?, ?) ON CONFLICT DO UPDATE SET value = excluded.value";
const ADD_GENOME = "INSERT INTO genomes VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?)";

function fill(database: Database.Database, { experiment, header, state }: RunContents): void {
  database.exec(`BEGIN; ${TABLES}
    PRAGMA application_id = ${APPLICATION_ID}; PRAGMA user_version = ${FORMAT_VERSION};`);
  for (const [key, value] of Object.entries({ header, experiment, state })) {
    database.prepare(PUT).run(key, JSON.stringify(value));
  }
  const digest = experiment.tracks?.data?.digest;
  if (digest)
    database
      .prepare(PUT)
      .run("tracks", `"${Buffer.from(packedTracks(digest)).toString("base64")}"`);
  const addGene = database.prepare("INSERT INTO genes VALUES (?, ?, ?, ?, ?, ?)");
  for (const { flock } of state.checkpoint.sides) {
    for (const [position, gene] of chromosomeOf(experiment, flock).genes.entries()) {
      addGene.run(flock, position, gene.name, gene.handTuned, gene.min, gene.max);
    }
  }
  database.exec("COMMIT");
}

/** The one writer of a run. `contents` is what the file holds, and changes only on a commit. */
export class RunWriter {
  contents: RunContents;
  private readonly database: Database.Database;
  private readonly unlock: () => void;
  private readonly statements = new Map<string, Database.Statement>();

  /** Starts a new run, and never in place of an existing file. */
  static create(path: string, contents: RunContents): RunWriter {
    // Nothing is written that could not be read back.
    restoreExperiment(JSON.parse(JSON.stringify(contents.experiment)), "the experiment");
    const real = prepareRunPath(path);
    return new RunWriter(path, real, () => {
      const temporary = new TemporaryRunFile(path, real);
      try {
        temporary.publish((database) => fill(database, contents));
      } finally {
        temporary.discard();
      }
      return contents;
    });
  }

  static open(path: string): RunWriter {
    // The file is checked before it is locked, for two reasons. No lock file is made beside a file that is not a run.
    // And reading under the lock would merge the write-ahead log into the file, which ruins it if the log belongs to
    // another file.
    withRun(path, (run) => isLocked(realpathSync(path)) || run.checkSoundness());
    return new RunWriter(path, realpathSync(path), () =>
      withRun(path, ({ experiment, header, state, test }) => ({ experiment, header, state, test })),
    );
  }

  private constructor(
    readonly path: string,
    real: string,
    load: () => RunContents,
  ) {
    this.unlock = writing(path, () => lockRun(real, path));
    let database: Database.Database | undefined;
    try {
      this.contents = load();
      database = new Database(real, { fileMustExist: true });
      // In WAL mode NORMAL can lose the last generations to a power cut, but never the file.
      // macOS keeps that promise only with checkpoint_fullfsync.
      database.exec(`PRAGMA trusted_schema = OFF; PRAGMA journal_mode = WAL;
        PRAGMA synchronous = NORMAL; PRAGMA checkpoint_fullfsync = ON; PRAGMA cache_size = -2000`);
      this.database = database;
    } catch (error) {
      database?.close();
      this.unlock();
      throw unwritable(path, error);
    }
  }

  /** Stores a generation and the state after it, both or neither. */
  append(
    { generation, cohorts }: Generation,
    summaries: GenerationSummary[],
    state: Partial<RunState>,
  ): void {
    this.commit(state, null, () => {
      for (const [side, { flock, seeds, members }] of cohorts.entries()) {
        this.run(ADD_SUMMARY, {
          ...summaries[side],
          parts: JSON.stringify(summaries[side].parts),
          seeds: JSON.stringify(seeds),
          opponents: packOpponents(cohorts[side]),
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

  /** The bytes of the file's generations. The state is left out, since it is rewritten and not added to. */
  get bytes(): number {
    const pages = `SELECT (page_count - freelist_count) * page_size - (SELECT total(length(value)) FROM run)
      FROM pragma_page_count, pragma_freelist_count, pragma_page_size`;
    return Number(this.database.prepare(pages).pluck().get());
  }

  /** Merges the write-ahead log into the file, so that the run is one file even while a reader has it open. */
  close(): void {
    try {
      this.database.exec("PRAGMA busy_timeout = 200; PRAGMA wal_checkpoint(TRUNCATE)");
    } catch {
      // On a full disk the log stays beside the run, and the next writer merges it.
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
