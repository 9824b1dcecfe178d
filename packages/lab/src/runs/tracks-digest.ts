import { createHash } from "node:crypto";
import { packTracks, provideTracks, type Tracks } from "@flockwork/core";

export function digestOfTracks(packed: Uint8Array): string {
  return createHash("sha256").update(packed).digest("hex");
}

/** Makes some tracks available to matches in this process, and returns the digest by which a scenario names them. */
export function keepTracks(tracks: Tracks): string {
  const packed = packTracks(tracks);
  const digest = digestOfTracks(packed);
  provideTracks(digest, () => packed);
  return digest;
}
