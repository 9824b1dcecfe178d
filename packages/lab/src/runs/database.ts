// Opens a run file, and explains what is wrong with a file that is not a valid run.

import { closeSync, existsSync, openSync, readSync, realpathSync, statSync } from "node:fs";
import type Database from "better-sqlite3";
import { causeOf, codeOf, FlockworkError, InputError } from "../errors/errors.ts";
import { connect, logBytes } from "./connect.ts";
import { APPLICATION_ID, FORMAT_VERSION } from "./format.ts";
import { isLocked } from "./lock.ts";

const MAGIC = "SQLite format 3\0";

export function isRunPath(path: string): boolean {
  return /\.flock$/i.test(path);
}

export function damaged(path: string, detail: string): InputError {
  // SQLite applies a write-ahead log to whichever file has the matching name, so a copy must not be put beside an old
  // log.
  const advice =
    logBytes(path) > 0
      ? `If a copy was put in its place, ${path}-wal belongs to the file it replaced: move that and ${path}-shm away, and try again. Otherwise go on from a copy, under another name.`
      : "Go on from a copy, if you have one.";
  return new InputError(`${path} is damaged: ${detail}. ${advice}`);
}

function truncated(path: string): InputError {
  return new InputError(
    `${path} is truncated: its end is missing. Copy it again, whole, or delete it.`,
  );
}

function notARun(path: string): InputError {
  const watching = /\.ya?ml$/i.test(path)
    ? ' To watch an experiment without evolving it, run "flockwork view" and paste its text into the studio.'
    : "";
  return new InputError(`${path} is not a Flockwork run. "flockwork evolve" makes one.${watching}`);
}

/**
 * Reads the file's header to say what is wrong with it. Call it only on a file that has been refused, because closing a
 * second handle on a file releases the locks that SQLite holds on it.
 */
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

function checkFormat(database: Database.Database, path: string): void {
  const pragma = (name: string): number => database.pragma(name, { simple: true }) as number;
  if (pragma("application_id") !== APPLICATION_ID) throw diagnose(path);
  const version = pragma("user_version");
  if (version > FORMAT_VERSION) {
    throw new InputError(
      `${path} has the newer format ${version}; this Flockwork reads format ${FORMAT_VERSION}. Upgrade Flockwork.`,
    );
  }
  // SQLite reads pages that are cut short or missing as if they were zeros. A live file is still growing.
  const [real, pageSize] = [realpathSync(path), pragma("page_size")];
  if (!isLocked(real)) {
    const log = logBytes(real);
    const { size } = statSync(real);
    if (size % pageSize !== 0) throw truncated(path);
    if (size + log < pragma("page_count") * pageSize) throw damaged(path, "pages are missing");
  }
  // Views and triggers are the only code that a database can hold.
  const code = database.prepare(
    "SELECT name FROM sqlite_schema WHERE type = 'trigger' OR (type = 'view' AND name IN ('run', 'genes', 'generations', 'genomes'))",
  );
  if (code.get()) throw damaged(path, "it holds a trigger, or a view in place of a table");
}

/** Opens a run file for reading, and checks that it is one. */
export function openDatabase(path: string): Database.Database {
  const [, whole] = /^(.+\.flock)@[^@]*$/is.exec(path) ?? [];
  if (whole && !existsSync(path))
    throw new InputError(`A whole run is needed here, and not a part of one. Write ${whole}.`);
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
