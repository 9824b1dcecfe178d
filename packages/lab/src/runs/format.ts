// The run file's format. docs/run-files.md describes it for readers in other languages.

import type { Genome } from "@flockwork/core";
import { rounded } from "@flockwork/ga";

/** In `user_version`. A change to the tables raises it and adds a tested migration. */
export const FORMAT_VERSION = 1;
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
    PRIMARY KEY (generation, flock)
  ) STRICT, WITHOUT ROWID;
  CREATE TABLE genomes (
    generation INTEGER NOT NULL, flock TEXT NOT NULL, slot INTEGER NOT NULL,
    parent1 INTEGER, parent2 INTEGER, fitness REAL NOT NULL,
    parts BLOB NOT NULL, alleles BLOB NOT NULL, hashes BLOB NOT NULL,
    PRIMARY KEY (generation, flock, slot)
  ) STRICT, WITHOUT ROWID;
`;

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

export function unpackAlleles(blob: Buffer): Genome {
  return Array.from({ length: blob.length >> 2 }, (_, i) => rounded(blob.readFloatLE(4 * i)));
}

export function packParts(parts: readonly number[]): Buffer {
  const blob = Buffer.alloc(8 * parts.length);
  for (const [i, part] of parts.entries()) blob.writeDoubleLE(part, 8 * i);
  return blob;
}

export function unpackParts(blob: Buffer): number[] {
  return Array.from({ length: blob.length >> 3 }, (_, i) => blob.readDoubleLE(8 * i));
}

export function packHashes(hashes: readonly string[]): Buffer {
  return Buffer.from(hashes.join(""), "hex");
}

export function unpackHashes(blob: Buffer): string[] {
  return blob.toString("hex").match(/.{16}/g) ?? [];
}
