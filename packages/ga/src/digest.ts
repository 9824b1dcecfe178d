// A run's digest stands for every genome that it played and the fitness that each got.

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

/** A chain, so that adding a generation never reads the earlier ones. */
export function nextDigest(digest: string, cohorts: readonly Cohort[]): string {
  const genomes = cohorts.map(({ members }) =>
    members.map(({ genome, fitness }) => [genome, fitness]),
  );
  return sha256Of(digest + JSON.stringify(genomes));
}
