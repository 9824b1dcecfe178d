// The ways of reading a run file that leave it as it is, and no side files behind.

import {
  accessSync,
  chmodSync,
  constants,
  copyFileSync,
  mkdtempSync,
  readFileSync,
  rmSync,
  statSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import Database from "better-sqlite3";
import { codeOf } from "../errors.ts";
import { isLocked } from "./lock.ts";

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

/** Undefined where SQLite cannot make the side files that it needs. */
function inPlace(path: string, readonly: boolean): Database.Database | undefined {
  const database = new Database(path, { readonly, fileMustExist: true });
  try {
    database.pragma("schema_version");
    return database;
  } catch (error) {
    database.close();
    if (/^SQLITE_(CANTOPEN|READONLY)/.test(codeOf(error))) return undefined;
    throw error;
  }
}

/** The run's bytes with its log folded in, which SQLite can do only where it may write. */
function folded(path: string): Buffer {
  const folder = mkdtempSync(join(tmpdir(), "flockwork-"));
  const copy = join(folder, "run");
  try {
    for (const suffix of ["", "-wal"]) {
      copyFileSync(path + suffix, copy + suffix);
      chmodSync(copy + suffix, 0o600);
    }
    const database = new Database(copy);
    try {
      return database.serialize();
    } finally {
      database.close();
    }
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function inMemory(bytes: Buffer): Database.Database {
  // Bytes 18 and 19 of the header say whether the database needs side files.
  return new Database(bytes.fill(1, Math.min(18, bytes.length), Math.min(20, bytes.length)));
}

export function connect(path: string): Database.Database {
  const [logged, writable] = [logBytes(path) > 0, seemsWritable(path)];
  // A killed run's log must stay unmerged, which only a read-only connection promises.
  if (logged) return inPlace(path, !(writable && isLocked(path))) ?? inMemory(folded(path));
  // Only a connection that could write removes the side files that reading makes.
  return (writable ? inPlace(path, false) : undefined) ?? inMemory(readFileSync(path));
}
