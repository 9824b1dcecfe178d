import { chromosomeOf, type Scenario, sectionNames, sectionOf } from "@flockwork/core";
import type { Path, Problem } from "../input/source.ts";
import { checkFlocks } from "./flocks.ts";
import { checkFormulas } from "./formulas.ts";
import { checkGenes } from "./genes.ts";
import { dropUndefined } from "./forces-and-cues.ts";
import { checkCorners, checkFrozen, checkRandomise, dropUnsoundRanges } from "./ranges.ts";
import { checkScenario } from "./settings.ts";
import { pathIn } from "./problem.ts";

/** All that a match depends on, and then `more`. In this order, since each check may take out what would break the next. */
export function checkWorld(data: Scenario, more: () => Problem[] = () => []): Problem[] {
  const problems = [
    ...checkFlocks(data),
    ...checkFormulas(data),
    ...dropUndefined(data),
    ...sectionNames(data).flatMap((name) => [
      ...dropUnsoundRanges(data, name),
      ...checkFrozen(data, name),
      ...checkGenes(sectionOf(data, name).genes, chromosomeOf(data, name), pathIn(name, "genes")),
    ]),
    ...checkScenario(data),
    ...checkRandomise(data),
    ...more(),
  ];
  return problems.length > 0 ? problems : checkCorners(data);
}

/** A definition is checked as a whole. */
export function spoils(path: Path): Path {
  return path[0] === "define" ? path.slice(0, 3) : path;
}
