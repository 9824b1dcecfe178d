// What every reader of a file gives. read.ts makes tracks of it.

/** All that a file says of one body part of one animal, in the order of its rows. */
export interface Series {
  /** The recording's name. Like the names below, it is empty if the file does not give it. */
  recording: string;
  group: string;
  id: string;
  part: string;
  times: number[];
  /** x, y and z for each time. x is NaN where it was not seen. */
  places: number[];
}

export interface Sightings {
  path: string;
  /** What the file was taken to be, such as "a NumPy array". */
  kind: string;
  series: Series[];
  /** What the times count. */
  clock: "frames" | "seconds";
  /** If it counts frames, and says how many there are in a second. */
  fps?: number;
  /** Of length, if it says. With "degrees", x is longitude and y is latitude. */
  unit: string;
  /** `height` is a z that the file's kind does not use as a coordinate. */
  z: "none" | "given" | "height";
  /** It was written by `simulate --trace`. */
  trace?: boolean;
  /** Its tool saves all the animals of a recording in one file, so other files are other recordings. */
  whole?: boolean;
}

/** Is told, in a whole sentence, of each thing that was assumed, mended or left out. */
export type Tell = (note: string) => void;

export const byName = new Intl.Collator("en", { numeric: true }).compare;

/** Sorted by their names, so that the order of the rows changes nothing. */
export function groupedBy(series: Series[], key: "recording" | "group"): Series[][] {
  const groups = new Map<string, Series[]>();
  for (const one of series) groups.get(one[key])?.push(one) ?? groups.set(one[key], [one]);
  return [...groups.keys()].sort(byName).map((name) => groups.get(name) ?? []);
}
