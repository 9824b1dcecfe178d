import {
  chromosomeOf,
  flockNames,
  measuresOf,
  type Role,
  rolesIn,
  sectionNames,
  sectionOf,
  sizeKeyOf,
} from "@flockwork/core";
import { HEALTH_TERMS, leadOf, rivalFlock, scoreFormula } from "@flockwork/ga";
import type { Path, Problem } from "../input/source.ts";
import { printable, suggest } from "../errors/suggest.ts";
import { checkNames, formulaProblems } from "./formulas.ts";
import { checkGenes } from "./genes.ts";
import { pathIn, rule } from "./problem.ts";
import type { ExperimentData } from "../schema/experiment.ts";

/** What stands beside the measures in an exported table. A stored run may use any other name, so this never grows. */
const COLUMNS = ["generation", "matches", "cell", "holds"].concat(
  ["fitness", "margin"].flatMap((name) => [name, `${name}Low`, `${name}High`]),
);

/** Reads a score for the flocks that it is meant for. */
function checkScore(
  data: ExperimentData,
  score: string | null,
  path: Path,
  flocks: Role[],
): Problem[] {
  if (score === null) return [];
  const lonely = flocks.find(({ rivals }) => rivals.length === 0);
  const message =
    flocks.length === 1 && flockNames(data).length === 1
      ? "there is no rival, as flocks.red.size is 0."
      : `${lonely?.name} has no rival. To read another flock's measure, put that flock's name before the dot.`;
  return formulaProblems(path, () =>
    [...scoreFormula(score, data).names]
      .filter(([name]) => lonely && name.startsWith("rival."))
      .map(([, offset]) => ({ path, offset, message })),
  );
}

function checkScores(data: ExperimentData): Problem[] {
  const { score, fitness } = data;
  const roles = rolesIn(data);
  const scored = roles.filter(
    ({ name, config }) => config.score === null && (config.evolve || name === leadOf(data)),
  );
  const weighed = Object.keys(fitness).filter((name) => fitness[name] !== 0);
  return [
    ...checkScore(data, score, ["score"], scored),
    ...sectionNames(data).flatMap((flock) =>
      checkScore(
        data,
        sectionOf(data, flock).score,
        pathIn(flock, "score"),
        roles.filter(({ name }) => name === flock),
      ),
    ),
    ...rule(
      score === null || weighed.length === 0,
      "score",
      `it beside weights for ${weighed.join(", ")}`,
      "either a score or a fitness",
    ),
  ];
}

function checkRival(data: ExperimentData): Problem[] {
  const { rival } = data;
  const flocks = flockNames(data);
  if (!rival) return [];
  // Which flock a FLOCK is for shows only once it has been read.
  const flock = typeof rival === "string" ? (flocks[1] ?? "red") : rivalFlock(rival);
  if (!flocks.includes(flock))
    return rule(
      false,
      "rival",
      `one, but no ${printable(flock)} flock`,
      `it with ${printable(sizeKeyOf(flock))} above 0`,
    );
  return typeof rival === "string"
    ? []
    : checkGenes(rival.genes, chromosomeOf(data, flock), ["rival", "genes"]);
}

/** The measures, the fitness and the rival. */
export function checkContest(data: ExperimentData): Problem[] {
  const { fitness } = data;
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
    ...checkScores(data),
    ...terms,
    ...checkRival(data),
  ];
}
