import { valueAt } from "@flockwork/core";
import type { Section } from "../input/source.ts";

/** For each flock that `given` adds to a preset, what it takes from that preset's blue. It has a start and a purpose of its own. */
export function furtherFlocks(preset: unknown, given: unknown): Section {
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
