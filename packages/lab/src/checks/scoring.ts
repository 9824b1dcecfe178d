// Checks how genomes are scored: the names of measures, `fitness`, `score` and `rival`.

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
import { HEALTH_TERMS, leadFlockOf, rivalFlock, scoreFormula } from "@flockwork/ga";
import { printable, suggest } from "../errors/suggest.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import type { ExperimentData } from "../schema/experiment.ts";
import { checkNames, formulaProblems } from "./formulas.ts";
import { checkGenes } from "./genes.ts";
import { pathIn, problemUnless } from "./problem.ts";

/**
 * The columns that an exported table has besides the measures, so a measure may not have their names. Never add to this
 * list: a stored run may have a measure of any other name, and would no longer open.
 */
const RESERVED_COLUMNS = ["generation", "matches", "cell", "holds"].concat(
  ["fitness", "margin"].flatMap((name) => [name, `${name}Low`, `${name}High`]),
);

/** Parses a score, and checks that it reads `rival.…` only if each of the flocks that it scores has a rival. */
function checkScore(
  data: ExperimentData,
  score: string | null,
  path: KeyPath,
  flocks: Role[],
): Problem[] {
  if (score === null) return [];
  const rivalless = flocks.find(({ rivals }) => rivals.length === 0);
  const message =
    flocks.length === 1 && flockNames(data).length === 1
      ? "there is no rival, as flocks.red.size is 0."
      : `${rivalless?.name} has no rival. To read another flock's measure, put that flock's name before the dot.`;
  return formulaProblems(
    path,
    () =>
      [...scoreFormula(score, data).names]
        .filter(([name]) => rivalless && name.startsWith("rival."))
        .map(([, offset]) => ({ path, offset, message })),
    { measures: measuresOf(data).map(({ name }) => name) },
  );
}

function checkScores(data: ExperimentData): Problem[] {
  const { score, fitness } = data;
  const roles = rolesIn(data);
  const scored = roles.filter(
    ({ name, config }) => config.score === null && (config.evolve || name === leadFlockOf(data)),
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
    ...problemUnless(
      score === null || weighed.length === 0,
      "score",
      `a score as well as fitness weights for ${weighed.join(", ")}`,
      "either a score or a fitness",
    ),
  ];
}

function checkRival(data: ExperimentData): Problem[] {
  const { rival } = data;
  const flocks = flockNames(data);
  if (!rival) return [];
  // A rival that is named by a file has not been read yet, so its flock is unknown. There must at least be a second
  // flock.
  const flock = typeof rival === "string" ? (flocks[1] ?? "red") : rivalFlock(rival);
  if (!flocks.includes(flock))
    return problemUnless(
      false,
      "rival",
      `a rival, but no ${printable(flock)} flock`,
      `a rival only with ${printable(sizeKeyOf(flock))} above 0`,
    );
  return typeof rival === "string"
    ? []
    : checkGenes(rival.genes, chromosomeOf(data, flock), ["rival", "genes"]);
}

export function checkScoring(data: ExperimentData): Problem[] {
  const { fitness } = data;
  const known = [...HEALTH_TERMS, ...measuresOf(data).map((measure) => measure.name)];
  const terms = Object.entries(fitness).flatMap(([name, by]) => {
    if (!known.includes(name))
      return [{ path: ["fitness", name], message: `unknown measure. ${suggest(name, known)}` }];
    if (typeof by === "number") return [];
    const { min, max } = by;
    const sound = min === null ? max !== null : max === null || min <= max;
    return problemUnless(
      sound,
      `fitness.${name}`,
      `min ${min} and max ${max}`,
      "a min, a max, or both with the min no larger than the max",
    );
  });
  return [
    ...checkNames(
      data.define.measures,
      ["define", "measures"],
      [...HEALTH_TERMS, "score", ...RESERVED_COLUMNS],
    ),
    ...checkScores(data),
    ...terms,
    ...checkRival(data),
  ];
}
