import { chromosomeOf, hasRival, measuresOf } from "@flockwork/core";
import { HEALTH_TERMS, scoreFormula } from "@flockwork/ga";
import type { Problem } from "../input/source.ts";
import { suggest } from "../input/suggest.ts";
import { checkNames, formulaProblems } from "./check-formulas.ts";
import { checkGenes } from "./check-genes.ts";
import { rule } from "./rule.ts";
import type { ExperimentData } from "./schema.ts";

/** What stands beside the measures in an exported table. A stored run may use any other name, so this never grows. */
const COLUMNS = ["generation", "matches", "cell", "holds"].concat(
  ["fitness", "margin"].flatMap((name) => [name, `${name}Low`, `${name}High`]),
);

function checkScore(data: ExperimentData): Problem[] {
  const { score, fitness } = data;
  if (score === null) return [];
  const rivals = (): Problem[] =>
    [...scoreFormula(score, data).names]
      .filter(([name]) => name.startsWith("rival.") && !hasRival(data))
      .map(([, offset]) => ({
        path: ["score"],
        offset,
        message: "there is no rival, as flocks.red.size is 0.",
      }));
  const weighed = Object.keys(fitness).filter((name) => fitness[name] !== 0);
  return [
    ...formulaProblems(["score"], rivals),
    ...rule(
      weighed.length === 0,
      "score",
      `it beside weights for ${weighed.join(", ")}`,
      "either a score or a fitness",
    ),
  ];
}

/** The measures, the fitness and the rival. */
export function checkContest(data: ExperimentData): Problem[] {
  const { fitness, rival } = data;
  const { red } = data.flocks;
  const known = [...HEALTH_TERMS, ...measuresOf(data).map((measure) => measure.name)];
  const terms = Object.entries(fitness).flatMap(([name, by]) => {
    if (!known.includes(name))
      return [{ path: ["fitness", name], message: `unknown measure. ${suggest(name, known)}` }];
    if (typeof by === "number") return [];
    const { min, max } = by;
    const sound = min === null ? max !== null : max === null || min <= max;
    return rule(
      sound,
      `fitness.${name}`,
      `min ${min} and max ${max}`,
      "a min, a max, or both in order",
    );
  });
  return [
    ...checkNames(
      data.define.measures,
      ["define", "measures"],
      [...HEALTH_TERMS, "score", ...COLUMNS],
    ),
    ...checkScore(data),
    ...terms,
    ...rule(
      !rival || red.size > 0,
      "rival",
      "one, but no red flock",
      "it with flocks.red.size above 0",
    ),
    ...(rival && typeof rival === "object"
      ? checkGenes(rival.genes, chromosomeOf(data, "red"), ["rival", "genes"])
      : []),
  ];
}
