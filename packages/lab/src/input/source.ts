/** The keys and list indices that lead to a value, such as `["flocks", "blue", "forces", 0]`. */
export type KeyPath = readonly PropertyKey[];
/** A YAML mapping or a JSON object. */
export type Section = Record<string, unknown>;

/** Data from one origin, such as a file, a flag or a preset, with what an error needs to point at a key in it. */
export interface Source {
  name: string;
  data: unknown;
  /** The line of each key, by its dotted path. */
  lines?: Map<string, number>;
  /** The line and column in the file of one character of the text value at a dotted path. */
  locate?(path: string, offset: number): { line: number; col: number } | undefined;
  /** True if the source was derived from other sources, and not written by anyone. */
  implied?: boolean;
  /** Mistakes that did not stop the reading. */
  problems?: Problem[];
}

export interface Problem {
  path: KeyPath;
  message: string;
  /** The character at fault, if the value at that path is a text such as a formula. */
  offset?: number;
}

export function isSection(value: unknown): value is Section {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
