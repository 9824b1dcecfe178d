// Tracks can be large, so a scenario holds only their SHA-256 digest. Each thread keeps the tracks themselves
// here, under that digest. Since a digest names its contents, a match is still a pure function of its scenario.

import { sum } from "../math/portable-math.ts";
import type { Tracks } from "./tracks.ts";

/** Packed tracks are the length of a JSON header in 4 bytes, that header, and then every place in 32-bit floats. */
export function packTracks(tracks: Tracks): Uint8Array {
  const json = JSON.stringify(tracks, (key, value) => (key === "places" ? value.length : value));
  const header = new TextEncoder().encode(json);
  const all = tracks.recordings.flatMap((recording) => recording.tracks);
  let at = placesStart(header.length);
  const bytes = new Uint8Array(at + sum(all.map(({ places }) => places.byteLength)));
  new DataView(bytes.buffer).setUint32(0, header.length, true);
  bytes.set(header, 4);
  for (const { places } of all) {
    new Float32Array(bytes.buffer, at).set(places);
    at += places.byteLength;
  }
  return bytes;
}

function placesStart(headerBytes: number): number {
  return 4 + 4 * Math.ceil(headerBytes / 4);
}

function unpack(bytes: Uint8Array): Tracks {
  const headerBytes = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  let at = bytes.byteOffset + placesStart(headerBytes);
  return JSON.parse(new TextDecoder().decode(bytes.slice(4, 4 + headerBytes)), (key, value) => {
    if (key !== "places") return value;
    at += 4 * value;
    return new Float32Array(bytes.buffer, at - 4 * value, value);
  });
}

const kept = new Map<string, { load(): Uint8Array; bytes?: Uint8Array; tracks?: Tracks }>();

/** Registers the source of the tracks with a digest. `load` is called only if they are needed, and at most once. */
export function provideTracks(digest: string, load: () => Uint8Array): void {
  if (!kept.get(digest)?.bytes) kept.set(digest, { load });
}

export function hasTracks(digest: string): boolean {
  return kept.has(digest);
}

/** The bytes are kept in shared memory where that exists, so that handing them to a thread copies nothing. */
export function packedTracks(digest: string): Uint8Array {
  const entry = kept.get(digest);
  if (!entry)
    throw new RangeError(
      `The tracks with the digest ${digest} have not been loaded in this thread.`,
    );
  if (entry.bytes) return entry.bytes;
  const bytes = entry.load();
  const Shared = globalThis.SharedArrayBuffer;
  if (Shared && bytes.buffer instanceof Shared) entry.bytes = bytes;
  else {
    entry.bytes = new Uint8Array(new (Shared ?? ArrayBuffer)(bytes.length));
    entry.bytes.set(bytes);
  }
  return entry.bytes;
}

export function tracksBy(digest: string): Tracks {
  const bytes = packedTracks(digest);
  const entry = kept.get(digest) ?? { tracks: undefined };
  entry.tracks ??= unpack(bytes);
  return entry.tracks;
}
