import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readFileSync,
  readSync,
  realpathSync,
  statSync,
} from "node:fs";
import { dirname } from "node:path";
import Database from "better-sqlite3";
import { causeOf, codeOf, FlockworkError, InputError } from "../errors.ts";
import { APPLICATION_ID, FORMAT_VERSION } from "./format.ts";
import { isLocked } from "./lock.ts";

const MAGIC = "SQLite format 3\0";

export function isRunPath(path: string): boolean {
  return /\.flock$/i.test(path);
}

export function damaged(path: string, detail: string): InputError {
  return new InputError(`${path} is damaged: ${detail}. Restore it from a copy.`);
}

function truncated(path: string): InputError {
  return new InputError(
    `${path} is truncated: its end is missing. Copy it again, whole, or delete it.`,
  );
}

function notARun(path: string): InputError {
  return new InputError(`${path} is not a Flockwork run. "flockwork evolve" makes one.`);
}

/** Only for a file that SQLite refused: closing a second handle would drop SQLite's own locks. */
function diagnose(path: string): InputError {
  const header = Buffer.alloc(100);
  const file = openSync(path, "r");
  const read = readSync(file, header);
  closeSync(file);
  if (read === 0 || !MAGIC.startsWith(header.toString("latin1", 0, Math.min(read, 16))))
    return notARun(path);
  if (read < header.length) return truncated(path);
  if (header.readInt32BE(68) !== APPLICATION_ID) return notARun(path);
  const expected = header.readUInt16BE(16) * header.readUInt32BE(28);
  return statSync(path).size < expected ? truncated(path) : damaged(path, "SQLite cannot read it");
}

function isWritable(path: string): boolean {
  try {
    for (const target of [path, dirname(path)]) accessSync(target, constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** Picks the way in that leaves the file as it is, and no side files behind. */
function connect(path: string): Database.Database {
  const hasLog = Boolean(statSync(`${path}-wal`, { throwIfNoEntry: false })?.size);
  // A killed run's log must stay unmerged, which only a read-only connection promises.
  if (hasLog && !(isLocked(path) && isWritable(path)))
    return new Database(path, { readonly: true });
  // Only a connection that could write removes the side files that reading makes.
  if (isWritable(path)) return new Database(path, { fileMustExist: true });
  // Where no side file can be made, read a copy in memory that is marked as not needing any.
  const copy = readFileSync(path);
  return new Database(copy.fill(1, Math.min(18, copy.length), Math.min(20, copy.length)));
}

function checkFormat(database: Database.Database, path: string): void {
  const pragma = (name: string): number => database.pragma(name, { simple: true }) as number;
  if (pragma("application_id") !== APPLICATION_ID) throw diagnose(path);
  const version = pragma("user_version");
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `${path} has the newer format ${version}; this Flockwork reads format ${FORMAT_VERSION}. Upgrade Flockwork.`,
    );
  }
  // SQLite reads a last page that is cut short as if it ended in zeros.
  if (statSync(path).size % pragma("page_size") !== 0 && !isLocked(realpathSync(path)))
    throw truncated(path);
  // Views and triggers are the only code that a database can hold.
  const code = database.prepare(
    "SELECT name FROM sqlite_schema WHERE type = 'trigger' OR (type = 'view' AND name IN ('run', 'genes', 'generations', 'genomes'))",
  );
  if (code.get()) throw damaged(path, "it holds a trigger, or a view in place of a table");
}

/** Opens a run file for reading, and checks that it is one. */
export function openDatabase(path: string): Database.Database {
  let database: Database.Database | undefined;
  try {
    if (!statSync(path).isFile())
      throw new InputError(`${path} is not a file, so it is not a run.`);
    database = connect(realpathSync(path));
    database.exec("PRAGMA query_only = ON; PRAGMA trusted_schema = OFF");
    checkFormat(database, path);
    return database;
  } catch (error) {
    database?.close();
    if (error instanceof FlockworkError) throw error;
    if (/^SQLITE_(NOTADB|CORRUPT)/.test(codeOf(error))) throw diagnose(path);
    throw new InputError(`Cannot read ${path}: ${causeOf(error)}.`);
  }
}
