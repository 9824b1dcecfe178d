import { createHash } from "node:crypto";
import { packTracks, provideTracks, type Tracks } from "@flockwork/core";

export function digestOfTracks(packed: Uint8Array): string {
  return createHash("sha256").update(packed).digest("hex");
}

/** Keeps some tracks at hand for matches, and gives the digest that a scenario names them by. */
export function keepTracks(tracks: Tracks): string {
  const packed = packTracks(tracks);
  const digest = digestOfTracks(packed);
  provideTracks(digest, () => packed);
  return digest;
}
