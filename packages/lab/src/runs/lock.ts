// The writer holds an exclusive SQLite lock on an empty file beside the run. The operating system
// lets go of it when the process dies, so a lock is never stale and no process id is guessed at.

import { existsSync, rmSync, statSync } from "node:fs";
import Database from "better-sqlite3";
import { codeOf, InputError } from "../errors/errors.ts";

/** How long to wait for the lock. A reader holds it briefly in `isLocked`, which must not be mistaken for a writer. */
const TIMEOUT_MS = 300;

function inode(path: string): bigint | undefined {
  return statSync(path, { bigint: true, throwIfNoEntry: false })?.ino;
}

/**
 * Locks a run for writing. `path` is its real path, and `shown` is the one for errors. Returns the function that
 * unlocks it.
 */
export function lockRun(path: string, shown: string): () => void {
  const lockPath = `${path}-lock`;
  for (;;) {
    const lock = new Database(lockPath, { timeout: TIMEOUT_MS });
    const opened = inode(lockPath);
    try {
      lock.exec("PRAGMA journal_mode = MEMORY; BEGIN EXCLUSIVE");
    } catch (error) {
      lock.close();
      if (codeOf(error) !== "SQLITE_BUSY") throw error;
      throw new InputError(
        `${shown} is running: another process is writing it. Stop that one first.`,
      );
    }
    // The holder before may have deleted the file while this process waited for it.
    if (opened !== undefined && opened === inode(lockPath)) {
      return () => {
        // Windows cannot delete an open file, and there an open file cannot be swapped either.
        if (process.platform === "win32") lock.close();
        try {
          rmSync(lockPath, { force: true });
        } catch {
          // A lock file that nobody holds does no harm.
        }
        lock.close();
      };
    }
    lock.close();
  }
}

export function isLocked(path: string): boolean {
  if (!existsSync(`${path}-lock`)) return false;
  let probe: Database.Database | undefined;
  try {
    probe = new Database(`${path}-lock`, { readonly: true, timeout: 0 });
    probe.pragma("schema_version");
    return false;
  } catch (error) {
    // Any other failure, such as the file going meanwhile, means that nobody holds it.
    return codeOf(error) === "SQLITE_BUSY";
  } finally {
    probe?.close();
  }
}
