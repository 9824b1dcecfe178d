// The run file's format. docs/reference/run-files.md describes it for readers in other languages.

import { type GenerationSummary, UNBOUNDED } from "@flockwork/analysis";
import { clamp, type FlockName, type Genome } from "@flockwork/core";
import { type Cohort, type Member, rounded } from "@flockwork/ga";

/** In `user_version`. A change to the tables raises it and adds a tested migration. */
export const FORMAT_VERSION = 2;
/** In `application_id`: "FLCK". */
export const APPLICATION_ID = 0x464c434b;

export const TABLES = `
  CREATE TABLE run (key TEXT PRIMARY KEY, value TEXT NOT NULL) STRICT;
  CREATE TABLE genes (
    flock TEXT NOT NULL, position INTEGER NOT NULL, name TEXT NOT NULL,
    hand_tuned REAL NOT NULL, min REAL NOT NULL, max REAL NOT NULL,
    PRIMARY KEY (flock, position)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE generations (
    generation INTEGER NOT NULL, flock TEXT NOT NULL,
    population INTEGER NOT NULL, best_slot INTEGER NOT NULL,
    best REAL NOT NULL, mean REAL NOT NULL, sd REAL NOT NULL, parts TEXT NOT NULL,
    diversity REAL NOT NULL, champion_generation INTEGER NOT NULL, champion_slot INTEGER NOT NULL,
    margin REAL NOT NULL, margin_low REAL NOT NULL, margin_high REAL NOT NULL,
    matches INTEGER NOT NULL, seeds TEXT NOT NULL, opponents TEXT,
    fitness_margin REAL, fitness_margin_low REAL, fitness_margin_high REAL,
    PRIMARY KEY (generation, flock)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE genomes (
    generation INTEGER NOT NULL, flock TEXT NOT NULL, slot INTEGER NOT NULL,
    parent1 INTEGER, parent2 INTEGER, fitness REAL NOT NULL,
    parts BLOB NOT NULL, alleles BLOB NOT NULL, hashes BLOB NOT NULL,
    PRIMARY KEY (generation, flock, slot)
  ) STRICT, WITHOUT ROWID;
`;

/** The fields of a generation's summary. Each is stored in the column of its name in snake case. */
const SUMMARY_FIELDS = [
  "generation",
  "flock",
  "population",
  "bestSlot",
  "best",
  "mean",
  "sd",
  "parts",
  "diversity",
  "championGeneration",
  "championSlot",
  "margin",
  "marginLow",
  "marginHigh",
  "matches",
  "fitnessMargin",
  "fitnessMarginLow",
  "fitnessMarginHigh",
] as const satisfies (keyof GenerationSummary)[];

const SUMMARY_COLUMNS = SUMMARY_FIELDS.map((field) =>
  field.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
);

export const ADD_SUMMARY = `INSERT INTO generations (${SUMMARY_COLUMNS}, seeds, opponents)
  VALUES (${SUMMARY_FIELDS.map((field) => `@${field}`)}, @seeds, @opponents)`;

export type SummaryRow = Record<string, string | number | null>;

/** Format 1 lacks some columns, and may hold an infinity where a spread overflowed. */
export function unpackSummary(row: SummaryRow): GenerationSummary {
  const fields = SUMMARY_FIELDS.map((field, i) => {
    const value = row[SUMMARY_COLUMNS[i]] ?? null;
    return [field, typeof value === "number" ? clamp(value, -UNBOUNDED, UNBOUNDED) : value];
  });
  return { ...Object.fromEntries(fields), parts: JSON.parse(String(row.parts)) };
}

/**
 * The `opponents` column. Between blue and red it is a plain list of genomes, and otherwise an object with a list for
 * each flock.
 */
export function packOpponents({ flock, others }: Cohort): string | null {
  const names = Object.keys(others);
  const listed = [flock, ...names].sort().join() === "blue,red";
  return names.length === 0 ? null : JSON.stringify(listed ? others[names[0]] : others);
}

export function unpackOpponents(text: string | null, flock: FlockName): Cohort["others"] {
  const stored = JSON.parse(text ?? "{}");
  return Array.isArray(stored) ? { [flock === "blue" ? "red" : "blue"]: stored } : stored;
}

export interface GenomeRow {
  parent1: number | null;
  parent2: number | null;
  fitness: number;
  parts: Buffer;
  alleles: Buffer;
  hashes: Buffer;
}

export function packAlleles(genome: Genome): Buffer {
  const blob = Buffer.alloc(4 * genome.length);
  for (const [i, allele] of genome.entries()) blob.writeFloatLE(allele, 4 * i);
  return blob;
}

function unpackAlleles(blob: Buffer): Genome {
  return Array.from({ length: blob.length >> 2 }, (_, i) => rounded(blob.readFloatLE(4 * i)));
}

export function packParts(parts: readonly number[]): Buffer {
  const blob = Buffer.alloc(8 * parts.length);
  for (const [i, part] of parts.entries()) blob.writeDoubleLE(part, 8 * i);
  return blob;
}

function unpackParts(blob: Buffer): number[] {
  return Array.from({ length: blob.length >> 3 }, (_, i) => blob.readDoubleLE(8 * i));
}

export function packHashes(hashes: readonly string[]): Buffer {
  return Buffer.from(hashes.join(""), "hex");
}

function unpackHashes(blob: Buffer): string[] {
  return blob.toString("hex").match(/.{16}/g) ?? [];
}

export function unpackMember(row: GenomeRow): Member {
  return {
    genome: unpackAlleles(row.alleles),
    parents: [row.parent1, row.parent2].filter((parent) => parent !== null),
    fitness: row.fitness,
    parts: unpackParts(row.parts),
    hashes: unpackHashes(row.hashes),
  };
}
