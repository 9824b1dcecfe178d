import { valueAt } from "@flockwork/core";
import type { Section } from "../input/source.ts";

/**
 * The defaults of each flock that `given` adds to a preset. They are the settings of the preset's blue, except for
 * where blue starts, whether it evolves, its score and what it hunts.
 */
export function defaultsForAddedFlocks(preset: unknown, given: unknown): Section {
  const flocksIn = (data: unknown): Record<string, Section> => Object(valueAt(data, ["flocks"]));
  const known = { blue: {}, red: {}, ...flocksIn(preset) };
  const { evolve, score, hunts, start, ...blue }: Section = known.blue;
  const { x, y, z, ...extent }: Section = Object(start);
  return Object.fromEntries(
    Object.keys(flocksIn(given))
      .filter((name) => !(name in known))
      .map((name) => [name, structuredClone({ ...blue, start: extent })]),
  );
}
