// The form in which each reader, of tables or of NumPy arrays, returns a file. read.ts then makes tracks of it.

/** All that a file says of one body part of one animal, in the order of its rows. */
export interface Series {
  /** The recording's name. Like the names below, it is empty if the file does not give it. */
  recording: string;
  group: string;
  id: string;
  part: string;
  times: number[];
  /** x, y and z for each time. x is NaN where it was not seen. */
  positions: number[];
}

export interface TrackFile {
  path: string;
  /** What the file was taken to be, such as "a NumPy array". */
  kind: string;
  series: Series[];
  /** What the times count. */
  timeUnit: "frames" | "seconds";
  /** The frame rate, if the file counts frames and states it. */
  fps?: number;
  /** The unit of length, or "" if the file does not say. With "degrees", x is longitude and y is latitude. */
  unit: string;
  /**
   * Whether the file has a z. `height` is an altitude or a person's height, which is not used as a coordinate by
   * default.
   */
  z: "none" | "given" | "height";
  /** Whether the file was written by `simulate --trace`. */
  trace?: boolean;
  /**
   * Whether the file's tool saves all the animals of a recording in one file, so that other files are other recordings.
   */
  wholeRecordings?: boolean;
}

/** Receives a whole sentence for the user about each thing that was assumed, mended or left out. */
export type NoteListener = (note: string) => void;

export const byName = new Intl.Collator("en", { numeric: true }).compare;

/**
 * Groups series by one name. The groups are sorted by that name, so that the order of a file's rows does not matter.
 */
export function groupedBy(series: Series[], key: "recording" | "group"): Series[][] {
  const groups = new Map<string, Series[]>();
  for (const one of series) groups.get(one[key])?.push(one) ?? groups.set(one[key], [one]);
  return [...groups.keys()].sort(byName).map((name) => groups.get(name) ?? []);
}
