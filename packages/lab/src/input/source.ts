export type Path = readonly PropertyKey[];
export type Section = Record<string, unknown>;

/** Data from one place, such as a file, a flag or a preset, that knows where each key stood. */
export interface Source {
  name: string;
  data: unknown;
  /** The line of each key, by its dotted path. */
  lines?: Map<string, number>;
  /** Where an offset into the text at a dotted path stands in the file. */
  locate?(path: string, offset: number): { line: number; col: number } | undefined;
  /** Nobody wrote it: it follows from other sources. */
  implied?: boolean;
  /** Mistakes that did not stop the reading. */
  problems?: Problem[];
}

export interface Problem {
  path: Path;
  message: string;
  /** Where in the text at that path. */
  offset?: number;
}

export function isSection(value: unknown): value is Section {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}
