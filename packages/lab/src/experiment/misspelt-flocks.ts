// A flock may have any name, so a typo in the name of one would silently add another flock.

import { valueAt } from "@flockwork/core";
import { nearMiss } from "../errors/suggest.ts";
import type { Source } from "../input/source.ts";
import { mergedData } from "./overrides.ts";

const withoutDigits = (name: string): string => name.replace(/\d/g, "");

/**
 * Adds a problem for each new flock whose name is nearly that of an earlier one. A file that gives the flock a size is
 * taken to mean it.
 */
export function withFlockNamesChecked(sources: Source[], flags: Source[]): Source[] {
  const known = ["blue", "red"];
  return [...sources, ...flags].map((source) => {
    const flocks = Object(source.implied ? {} : valueAt(mergedData([source]), ["flocks"]));
    const added = Object.keys(flocks).filter((name) => !known.includes(name));
    const problems = added.flatMap((name) => {
      const meant = nearMiss(name, known);
      const isFlag = flags.includes(source);
      if (
        !meant ||
        withoutDigits(meant) === withoutDigits(name) ||
        (!isFlag && flocks[name]?.size !== undefined)
      )
        return [];
      const adding = isFlag ? "write it in the experiment's file" : "give it a size";
      return {
        path: ["flocks", name],
        message: `unknown key. Did you mean "${meant}"? To add a flock of this name, ${adding}.`,
      };
    });
    known.push(...added);
    return { ...source, problems: [...(source.problems ?? []), ...problems] };
  });
}
