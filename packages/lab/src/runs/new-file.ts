// Creates a run file atomically, and never overwrites an existing one.

import { existsSync, realpathSync, renameSync, rmSync } from "node:fs";
import { basename, dirname, join } from "node:path";
import Database from "better-sqlite3";
import { causeOf, FlockworkError, InputError } from "../errors/errors.ts";
import { isRunPath } from "./database.ts";
import { makeFolder } from "./make-folder.ts";

export function unwritable(path: string, error: unknown): FlockworkError {
  if (error instanceof FlockworkError) return error;
  return new FlockworkError(`Cannot write ${path}: ${causeOf(error)}.`, { cause: error });
}

export function writing<T>(path: string, write: () => T): T {
  try {
    return write();
  } catch (error) {
    throw unwritable(path, error);
  }
}

function refuseExisting(path: string): void {
  if (!existsSync(path)) return;
  throw new InputError(
    `${path} already exists, and a run is never overwritten. Resume it, or pick another name.`,
  );
}

/** Checks a new run's name, makes its folder, and gives its real path. */
export function prepareRunPath(path: string): string {
  if (!isRunPath(path)) throw new InputError(`A run file's name ends in .flock, unlike ${path}.`);
  refuseExisting(path);
  return writing(path, () => {
    makeFolder(dirname(path));
    return join(realpathSync(dirname(path)), basename(path));
  });
}

/**
 * A run file that is built under a temporary name and then renamed, so that a killed process leaves a whole file or
 * none. The caller must hold the run's lock.
 */
export class TemporaryRunFile {
  readonly path: string;

  constructor(
    shown: string,
    private readonly real: string,
  ) {
    // Another process may have made it before the lock was taken.
    refuseExisting(shown);
    this.path = `${real}-new`;
    this.discard();
  }

  /** Makes the last changes, and gives the file its name. */
  publish(change: (database: Database.Database) => void): void {
    const database = new Database(this.path);
    try {
      change(database);
      database.pragma("journal_mode = WAL");
    } finally {
      database.close();
    }
    // SQLite would apply the log of a deleted run of this name to the new one.
    for (const suffix of ["-wal", "-shm"]) rmSync(this.real + suffix, { force: true });
    renameSync(this.path, this.real);
  }

  discard(): void {
    for (const suffix of ["", "-wal", "-shm", "-journal"])
      rmSync(this.path + suffix, { force: true });
  }
}
