import { chromosomeOf, type Scenario, sectionNames, sectionOf } from "@flockwork/core";
import type { KeyPath, Problem } from "../input/source.ts";
import { checkFlocks } from "./flocks.ts";
import { dropUndefined } from "./forces-and-cues.ts";
import { checkFormulas } from "./formulas.ts";
import { checkGenes } from "./genes.ts";
import { pathIn } from "./problem.ts";
import { checkCorners, checkFrozen, checkRandomise, dropInvalidRanges } from "./ranges.ts";
import { checkSettings } from "./settings.ts";

/**
 * Checks everything that a match depends on, and then calls `more`. The order matters, because a check may delete a bad
 * entry that would make the next check throw.
 */
export function checkScenario(data: Scenario, more: () => Problem[] = () => []): Problem[] {
  const problems = [
    ...checkFlocks(data),
    ...checkFormulas(data),
    ...dropUndefined(data),
    ...sectionNames(data).flatMap((name) => [
      ...dropInvalidRanges(data, name),
      ...checkFrozen(data, name),
      ...checkGenes(sectionOf(data, name).genes, chromosomeOf(data, name), pathIn(name, "genes")),
    ]),
    ...checkSettings(data),
    ...checkRandomise(data),
    ...more(),
  ];
  return problems.length > 0 ? problems : checkCorners(data);
}

/** One bad value in a definition under `define` invalidates the whole definition. */
export function invalidates(path: KeyPath): KeyPath {
  return path[0] === "define" ? path.slice(0, 3) : path;
}
