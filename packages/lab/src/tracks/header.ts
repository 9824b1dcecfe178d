// Finds the header of a table of tracks, under whatever comments stand on top of it.

import Papa from "papaparse";
import { InputError } from "../errors/errors.ts";
import { quoted } from "../errors/suggest.ts";
import { numberIn } from "../input/normalise.ts";
import { deepLabCutLayout, layoutOf, type TableLayout } from "./columns.ts";

const MOST_LINES_ABOVE = 200;
/** DeepLabCut's header has up to four lines, and a blank one may follow each. */
const MOST_HEADER_LINES = 8;
export const COMMENT = /^\s*(#+|\/\/|%)\s*/;
const FRAME_RATE =
  /(?:frame ?rate|fps)["']?\s*[:=,;]?\s*(\d+(?:[.,]\d+)?)|(\d+(?:[.,]\d+)?)\s*fps/i;

export interface Header {
  layout: TableLayout;
  tool?: "DeepLabCut" | "SLEAP" | "PeTrack" | "trace";
  /** The mark between cells. A space stands for any run of spaces and tabs. */
  delimiter: string;
  /** The lines above the header. */
  above: string[];
  /** The number of lines up to the end of the header. */
  lines: number;
  fps?: number;
}

function delimiterOf(line: string): string {
  const unquoted = line.replace(/"[^"]*"/g, "");
  const counts = ["\t", ";", "|", ","].map((mark) => ({
    mark,
    count: unquoted.split(mark).length,
  }));
  const best = counts.reduce((most, next) => (next.count > most.count ? next : most));
  return best.count > 1 ? best.mark : " ";
}

function cellsOf(line: string, delimiter: string): string[] {
  const text = delimiter === " " ? line.trim().replace(/\s+/g, " ") : line;
  return (Papa.parse<string[]>(text, { delimiter }).data[0] ?? []).map((cell) => cell.trim());
}

/** The index of a column that a tracking tool names, even if a user has since given its name capitals or spaces. */
export function columnNamed(names: string[], column: string): number {
  return names.findIndex((name) => name.toLowerCase().replaceAll(" ", "_") === column);
}

function toolOf(names: string[], above: string[]): Header["tool"] {
  const has = (columns: string): boolean =>
    columns.split(" ").every((column) => columnNamed(names, column) >= 0);
  if (has("step kind flock id x y vx vy")) return "trace";
  if (has("frame_idx track")) return "SLEAP";
  if (/^id frame x\/\w+ y\/\w+ z\//.test(names.join(" "))) return "PeTrack";
  return above.some((line) => /petrack|height of person/i.test(line)) ? "PeTrack" : undefined;
}

function deepLabCutHeader(lines: string[], at: number, delimiter: string): Omit<Header, "above"> {
  const rows = lines.slice(at + 1, at + MOST_HEADER_LINES).map((line) => cellsOf(line, delimiter));
  const last = rows.findIndex(([first]) => first?.toLowerCase() === "coords");
  const [coords, bodyparts, individuals] = rows
    .slice(0, last + 1)
    .filter((row) => row.some(Boolean))
    .reverse();
  if (!bodyparts)
    throw new InputError(
      'it begins as DeepLabCut\'s CSV does, but lacks the rows "bodyparts" and "coords" under "scorer"',
    );
  const layout = deepLabCutLayout({ individuals, bodyparts, coords });
  return { layout, tool: "DeepLabCut", delimiter, lines: at + last + 2 };
}

function headerAt(
  lines: string[],
  at: number,
  given: Record<string, string>,
): Omit<Header, "above"> | undefined {
  const line = lines[at].replace(COMMENT, "");
  const delimiter = delimiterOf(line);
  const names = cellsOf(line, delimiter);
  if (/^scorer$/i.test(names[0]) && !layoutOf(names, given))
    return deepLabCutHeader(lines, at, delimiter);
  // A comment that merely speaks of x and y is no header: the rows under it would not match it.
  const first = lines.slice(at + 1).find((next) => next.trim() !== "" && !COMMENT.test(next)) ?? "";
  const doubtful = line !== lines[at] || delimiter === " ";
  // A spreadsheet keeps a comment as it is, and saves the rows under it with its own delimiter.
  const ofRows =
    line !== lines[at] && delimiter === " " && !/\s/.test(first.trim())
      ? delimiterOf(first)
      : delimiter;
  const cells = cellsOf(first, ofRows);
  if (doubtful && !(Math.abs(cells.length - names.length) <= 1 && /\d/.test(first)))
    return undefined;
  const layout = layoutOf(names, given);
  return (
    layout && { layout, tool: toolOf(names, lines.slice(0, at)), delimiter: ofRows, lines: at + 1 }
  );
}

function noHeader(lines: string[], given: Record<string, string>): InputError {
  const line = lines.find((one) => !COMMENT.test(one) && /[,;\t| ]/.test(one.trim())) ?? lines[0];
  const names = cellsOf(line, delimiterOf(line));
  if (names.every((name) => numberIn(name.replace(",", ".")) !== undefined))
    return new InputError(
      'it has no header. Add a first line that names its columns, such as "id frame x y"',
    );
  const lacking = Object.values(given).find(
    (name) => !names.some((one) => one.toLowerCase() === name.toLowerCase()),
  );
  const found = `Its columns are ${names.slice(0, 12).map(quoted).join(", ")}${names.length > 12 ? " and more" : ""}`;
  return new InputError(
    lacking
      ? `it has no column ${quoted(lacking)}, which tracks.columns names. ${found}`
      : `it has no columns for x and y, or for longitude and latitude. ${found}. To say which they are, add --set tracks.columns.x=NAME --set tracks.columns.y=NAME`,
  );
}

export function headerOf(text: string, given: Record<string, string>): Header {
  const lines = text.split("\n", MOST_LINES_ABOVE + 5);
  // The header is the first line that could be one and is not a comment. If there is none, it is the last comment that
  // could be one.
  let header: Header | undefined;
  for (const [at, line] of lines.slice(0, MOST_LINES_ABOVE).entries()) {
    const found = /[a-z]/i.test(line.replace(/nan/gi, "")) && headerAt(lines, at, given);
    if (found) header = { ...found, above: lines.slice(0, at) };
    if (found && !COMMENT.test(line)) break;
  }
  if (!header) throw noHeader(lines, given);
  const { length: above } = header.above;
  const comments = lines.filter((line, at) => at < above || COMMENT.test(line));
  const [, after, before] = FRAME_RATE.exec(comments.join("\n")) ?? [];
  return { ...header, fps: Number((after ?? before)?.replace(",", ".")) || undefined };
}
