// Files of tracks for the tests of the reader.

import { randomUUID } from "node:crypto";
import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seenAt } from "@flockwork/core";
import { afterAll, beforeAll } from "vitest";
import { tracksSchema } from "../schema/tracks.ts";
import { readTracks } from "./read.ts";

export const folder = join(tmpdir(), `flockwork-tracks-${randomUUID()}`);

/** Makes the folder anew for each test file, since the files share this module. */
export function useFolder() {
  beforeAll(() => mkdirSync(folder));
  afterAll(() => rmSync(folder, { recursive: true }));
}

let files = 0;
export function file(contents, name = `${files++}.csv`) {
  writeFileSync(join(folder, name), Array.isArray(contents) ? contents.join("\n") : contents);
  return join(folder, name);
}
export const read = (contents, config = {}) =>
  readTracks([file(contents)], tracksSchema.parse(config));

// Three animals at 10 frames a second, each moving 3 along x and 4 along y in a second, and 12 apart along x.
export const [FRAMES, IDS] = [[...Array(20).keys()], [0, 1, 2]];
export const at = (frame, id) =>
  [-5 + 12 * id + 0.3 * frame, 100 + 0.4 * frame].map((part) => Number(part.toFixed(3)));
export const each = (row) =>
  FRAMES.flatMap((frame) => IDS.map((id) => row(frame, id, ...at(frame, id))));
export const wide = (cells) =>
  FRAMES.map((frame) => [frame, ...IDS.flatMap((id) => cells(...at(frame, id)))].join());
export const LONG = ["time,id,x,y", ...each((frame, id, x, y) => [frame / 10, id, x, y].join())];

/** Every track's positions in the file's own coordinates, with null where it is not seen. */
export function positionsIn({ tracks }) {
  return tracks.recordings[0].tracks.map((track) =>
    FRAMES.map(
      (frame) =>
        seenAt(track, frame, tracks)
          ?.slice(0, 2)
          .map((part, axis) => Number((part + tracks.origin[axis]).toFixed(3)) + 0) ?? null,
    ),
  );
}
export const TRUE = IDS.map((id) => FRAMES.map((frame) => at(frame, id)));

export function npy(descr, shape, bytes, fortran = "False") {
  const fields = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': (${shape.join(", ")}), }`;
  const header = `${fields.padEnd(117)}\n`;
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, "latin1"), bytes]);
}
export const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);
export const FLAT = each((_frame, _id, x, y) => [x, y]).flat();
