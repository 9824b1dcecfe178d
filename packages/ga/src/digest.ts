// A run's digest is a hash of every genome that it played and of the fitness that each got.

import { sha256 } from "@noble/hashes/sha2.js";
import { bytesToHex, utf8ToBytes } from "@noble/hashes/utils.js";
import type { Cohort } from "./cohort.ts";

/** The SHA-256 of some text, in Node and in a browser alike. */
export function sha256Of(text: string): string {
  return bytesToHex(sha256(utf8ToBytes(text)));
}

export function emptyDigest(): string {
  return sha256Of("");
}

/** The digest after one more generation. It is a hash chain, so the earlier generations need not be read again. */
export function nextDigest(digest: string, cohorts: readonly Cohort[]): string {
  const genomes = cohorts.map(({ members }) =>
    members.map(({ genome, fitness }) => [genome, fitness]),
  );
  return sha256Of(digest + JSON.stringify(genomes));
}
