// Recognises the kind of a file of tracks by its contents, and passes it to the right reader.

import { readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import type { TracksConfig } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { readBytes, textOf } from "../input/text-file.ts";
import { NPY_MAGIC, readNpy } from "./npy.ts";
import { readTable } from "./table.ts";
import { byName, type NoteListener, type TrackFile } from "./track-file.ts";

const TRACK_FILE_NAME = /^[^.].*\.(csv|tsv|txt|npy)$/i;

/** Files that are not read, by how they begin. */
const REFUSED: [start: RegExp, what: string][] = [
  [
    /^\x80[^ -~]/,
    "is a Python pickle. Flockwork never loads one, since that can run any code. Save the tracks as CSV, or as a plain .npy array",
  ],
  [/^\x89HDF/, "is an HDF5 file. Export it from its tracker as CSV"],
  [/^MATLAB /, "is a MATLAB file. Save the tracks as CSV"],
  [
    /^PK[^ -~]/,
    "is a ZIP archive, such as a spreadsheet or an .npz. Save the tracks as CSV, or as a plain .npy array",
  ],
  [/^[^ -~]\x8b/, "is compressed. Unpack it first"],
  [
    /^\s*<(\?xml|gpx|kml)/,
    "is XML, such as GPX. Convert it to CSV with columns for the time, the longitude and the latitude",
  ],
];

/** The files that some paths name. A folder stands for the files of tracks in it. */
export function trackFilesIn(paths: string[], tell: NoteListener): string[] {
  const files = paths.flatMap((path) => {
    if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return path;
    const names = readdirSync(path).sort(byName);
    const others = names.filter((name) => !TRACK_FILE_NAME.test(name) && !name.startsWith("."));
    if (others.length > 0)
      tell(
        `In ${path}, these are not read: ${others.slice(0, 8).join(", ")}${others.length > 8 ? " and more" : ""}.`,
      );
    const own = names.filter((name) => TRACK_FILE_NAME.test(name));
    if (own.length === 0)
      throw new InputError(`The folder ${path} has no .csv, .tsv, .txt or .npy file.`);
    return own.map((name) => join(path, name));
  });
  const real = files.map((file) =>
    statSync(file, { throwIfNoEntry: false })?.isFile() ? realpathSync(file) : file,
  );
  const twice = files.find((_, i) => real.indexOf(real[i]) < i);
  if (twice) throw new InputError(`${twice} is given twice.`);
  return files;
}

export function readTrackFile(path: string, config: TracksConfig, tell: NoteListener): TrackFile {
  const bytes = readBytes(path, LIMITS.trackBytes);
  const start = bytes.toString("latin1", 0, 16);
  if (start.startsWith(NPY_MAGIC)) return readNpy(path, bytes, tell);
  const [, what] = REFUSED.find(([pattern]) => pattern.test(start)) ?? [];
  if (what) throw new InputError(`${path} ${what}.`);
  return readTable(path, textOf(bytes, path), config, tell);
}
