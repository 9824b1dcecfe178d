// Opens a run file for reading without changing it, and without leaving SQLite's side files (-wal and -shm) behind.

import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  mkdtempSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import Database from "better-sqlite3";
import { codeOf } from "../errors/errors.ts";
import { isLocked } from "./lock.ts";

// Only a URI can ask SQLite to do without side files. This is read once, when the first database is opened.
process.env.SQLITE_USE_URI ??= "1";

/** The size of the write-ahead log, which holds the newest generations of a run that is running or was killed. */
export function logBytes(path: string): number {
  return statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0;
}

/** The answer is only a hint, since on Windows it ignores access control lists. */
function seemsWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    return true;
  } catch {
    // Whatever the reason, the file is then read without writing.
    return false;
  }
}

/** Undefined where SQLite cannot make the side files that it needs, or cannot open the file in this way. */
function opened(name: string, readonly: boolean, pragma = ""): Database.Database | undefined {
  let database: Database.Database | undefined;
  try {
    database = new Database(name, { readonly, fileMustExist: true });
    database.exec(`${pragma} PRAGMA schema_version`);
    return database;
  } catch (error) {
    database?.close();
    if (/^SQLITE_(CANTOPEN|READONLY)/.test(codeOf(error))) return undefined;
    throw error;
  }
}

/** Opens the file with no locks and no side files. SQLite then keeps the log's index in memory, at 8 bytes a page. */
function unlocked(path: string, logged: boolean): Database.Database | undefined {
  const lockless = process.platform === "win32" ? "win32-none" : "unix-none";
  const query = logged ? `vfs=${lockless}` : "immutable=1";
  return opened(`${pathToFileURL(path)}?${query}`, true, "PRAGMA locking_mode = EXCLUSIVE;");
}

/**
 * Opens a temporary copy, which is deleted on closing. This is the last resort, for a program that loaded SQLite with
 * URIs switched off.
 */
function copied(path: string, logged: boolean): Database.Database {
  const folder = mkdtempSync(join(tmpdir(), "flockwork-"));
  const discard = (): void => rmSync(folder, { recursive: true, force: true });
  try {
    for (const suffix of logged ? ["", "-wal"] : [""]) {
      copyFileSync(path + suffix, join(folder, `run${suffix}`), constants.COPYFILE_FICLONE);
      chmodSync(join(folder, `run${suffix}`), 0o600);
    }
    const database = new Database(join(folder, "run"));
    const close = database.close.bind(database);
    database.close = () => {
      close();
      discard();
      return database;
    };
    return database;
  } catch (error) {
    discard();
    throw error;
  }
}

/** Tries each way of opening the file in turn. All but the last read only the pages that are asked for. */
export function connect(path: string): Database.Database {
  const [logged, writable] = [logBytes(path) > 0, seemsWritable(path)];
  // A killed run's log must not be merged into the file, and only a read-only connection guarantees that. Otherwise a
  // writable connection is used, because only that removes the side files when it closes.
  const inPlace = logged
    ? opened(path, !(writable && isLocked(path)))
    : writable && opened(path, false);
  return inPlace || (unlocked(path, logged) ?? copied(path, logged));
}
