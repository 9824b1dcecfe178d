import { chromosomeOf, type Scenario } from "@flockwork/core";
import type { Path, Problem } from "../input/source.ts";
import { checkFormulas } from "./check-formulas.ts";
import { checkGenes } from "./check-genes.ts";
import { dropUndefined } from "./check-lists.ts";
import { checkCorners, checkFrozen, checkRandomise, dropUnsoundRanges } from "./check-ranges.ts";
import { checkScenario } from "./check-scenario.ts";

/** All that a match depends on, and then `more`. In this order, since each check may take out what would break the next. */
export function checkWorld(data: Scenario, more: () => Problem[] = () => []): Problem[] {
  const problems = [
    ...checkFormulas(data),
    ...dropUndefined(data),
    ...(["blue", "red"] as const).flatMap((name) => [
      ...dropUnsoundRanges(data, name),
      ...checkFrozen(data, name),
      ...checkGenes(data.flocks[name].genes, chromosomeOf(data, name), ["flocks", name, "genes"]),
    ]),
    ...checkGenes(data.predators.genes, chromosomeOf(data, "predators"), ["predators", "genes"]),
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
