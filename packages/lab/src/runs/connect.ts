// The ways of reading a run file that leave it as it is, and no side files behind.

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

/** The size of the log that holds a running or killed run's newest generations. */
export function logBytes(path: string): number {
  return statSync(`${path}-wal`, { throwIfNoEntry: false })?.size ?? 0;
}

/** Only a hint, since on Windows it ignores access control lists. */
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

/** With no locks and no side files. The index of a log is then kept in memory, at 8 bytes for each of its pages. */
function unlocked(path: string, logged: boolean): Database.Database | undefined {
  const lockless = process.platform === "win32" ? "win32-none" : "unix-none";
  const query = logged ? `vfs=${lockless}` : "immutable=1";
  return opened(`${pathToFileURL(path)}?${query}`, true, "PRAGMA locking_mode = EXCLUSIVE;");
}

/** The last resort, for a program that loaded SQLite with URIs switched off: a copy on disk, which goes when it is closed. */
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

/** However large the run, this reads only the pages that are asked for. */
export function connect(path: string): Database.Database {
  const [logged, writable] = [logBytes(path) > 0, seemsWritable(path)];
  // A killed run's log must stay unmerged, which only a read-only connection promises. And only a
  // connection that could write removes the side files that reading makes.
  const inPlace = logged
    ? opened(path, !(writable && isLocked(path)))
    : writable && opened(path, false);
  return inPlace || (unlocked(path, logged) ?? copied(path, logged));
}
