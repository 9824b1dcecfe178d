// Reads tracks from a table: a long one with a row for each animal and frame, or a wide one with a row for each frame.

import { count } from "@flockwork/analysis";
import type { TracksConfig } from "@flockwork/core";
import Papa from "papaparse";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import { DateReader } from "./cells.ts";
import { COMMENT, type Header, headerOf } from "./header.ts";
import { RowReader } from "./row-reader.ts";
import type { NoteListener, Series, TrackFile } from "./track-file.ts";

const KINDS: Record<NonNullable<Header["tool"]>, string> = {
  DeepLabCut: "DeepLabCut's CSV",
  SLEAP: "SLEAP's CSV",
  PeTrack: "PeTrack's text",
  trace: "a trace from Flockwork",
};

/**
 * Says what kind of table it is and what each column was taken for. It also gives a note on the columns that are not
 * used.
 */
function describe({ layout, tool, above }: Header, tell: NoteListener): string {
  const { names, fields, points } = layout;
  const skipped = above.filter((line) => line.trim() !== "" && !COMMENT.test(line)).length;
  if (skipped > 0)
    tell(`Above the header, ${count(skipped, "line was", "lines were")} taken for a comment.`);
  if (tool === "trace") return KINDS.trace;
  const { longitude, latitude, x, y, z, ...others } = fields;
  const used = [
    ...Object.values(others).flat(),
    ...points.flatMap((point) => Object.values(point)),
  ];
  const unused = names.filter((name, at) => name !== "" && !used.includes(at));
  if (unused.length > 0)
    tell(
      `These columns are not used: ${unused.slice(0, 8).join(", ")}${unused.length > 8 ? ` and ${unused.length - 8} more` : ""}.`,
    );
  if (tool) return KINDS[tool];
  const [{ id, x: atX, y: atY }] = points;
  const taken = [
    ...Object.entries(others).map(
      ([field, all]) =>
        `the ${field === "id" ? "animal" : field} in ${all.map((at) => quoted(names[at])).join(" and ")}`,
    ),
    `${points.length > 1 ? "the first position" : "the position"} in ${quoted(names[atX])} and ${quoted(names[atY])}`,
  ];
  return `a ${id ? "wide table, with columns for each animal" : "long table"}. It has ${taken.join(", ")}`;
}

/**
 * Whether the column "id" only numbers the rows, as a GPS logger's may. Each name then has one row, at a time of its
 * own.
 */
function onlyNumbersRows(series: Series[]): boolean {
  return (
    series.length > 2 &&
    series.every(({ times }) => times.length === 1) &&
    new Set(series.map(({ times }) => times[0])).size > series.length / 2
  );
}

export function readTable(
  path: string,
  text: string,
  config: TracksConfig,
  tell: NoteListener,
): TrackFile {
  let line = 0;
  try {
    const header = headerOf(text, config.columns);
    const { layout, tool, delimiter } = header;
    const { fields, points } = layout;
    const timed = fields.time || fields.date;
    if (points.length === 0) throw new InputError("it has no body part with an x and a y");
    if (fields.id && !fields.frame && !timed)
      throw new InputError(
        "it has no column for the frame or the time. To name one, add --set tracks.columns.frame=NAME or --set tracks.columns.time=NAME",
      );
    let from = 0;
    for (line = 0; line < header.lines; line++) from = text.indexOf("\n", from) + 1 || text.length;
    const rest = text.slice(from).trimEnd();
    const body = delimiter === " " ? rest.replace(/[ \t]+/g, " ").replace(/^ | $/gm, "") : rest;
    const parse = (): RowReader => {
      const rows = new RowReader(header, config.likelihood, new DateReader(body));
      line = header.lines;
      Papa.parse<string[]>(body, {
        delimiter,
        newline: "\n",
        step({ data, errors, meta }) {
          line++;
          if (errors.length > 0)
            throw new InputError("a quotation mark is not closed, or stands within a cell");
          const unused = rows.add(data, () => meta.cursor >= body.length);
          if (unused) rows.leaveOut(unused);
        },
      });
      line = 0;
      return rows;
    };
    let rows = parse();
    if (fields.id && !config.columns.id && onlyNumbersRows([...rows.series.values()])) {
      tell(
        `The column ${quoted(layout.names[fields.id[0]])} differs in every row, so it is not taken to name animals.`,
      );
      delete fields.id;
      rows = parse();
    }
    const series = rows.named();
    if (series.length === 0) throw new InputError("it has a header but no rows of tracks");
    if (!fields.frame && !timed)
      tell("It has no column for the frame or the time, so each row is taken for one frame.");
    if (rows.numbers.commas) tell("Its numbers have decimal commas.");
    for (const note of rows.notes) tell(note);
    for (const [what, number] of rows.leftOut)
      tell(`It leaves out ${count(number, what, what.replace(/^(\w+ last \w+|\w+)/, "$1s"))}.`);
    const height = tool === "PeTrack" || layout.altitude;
    return {
      path,
      kind: describe(header, tell),
      series,
      timeUnit: timed && !fields.frame ? "seconds" : "frames",
      fps: rows.fps ?? header.fps,
      unit: layout.unit || (tool === "SLEAP" ? "px" : ""),
      z: points[0].z === undefined ? "none" : height ? "height" : "given",
      trace: tool === "trace",
      wholeRecordings: tool !== undefined,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    throw new InputError(`${path}${line > 0 ? `, line ${line}` : ""}: ${error.message}.`);
  }
}
