// Checks what `define` holds.

import {
  dimensionsOf,
  FORMULA_LIMITS,
  type ForceDefinition,
  type Formula,
  FormulaError,
  forceFormulas,
  hasGoal,
  instructionsIn,
  MOST_INSTRUCTIONS,
  readingFormula,
  type Scenario,
  sectionNames,
  sectionOf,
  sum,
  termsIn,
} from "@flockwork/core";
import { LIMITS } from "../input/limits.ts";
import type { Path, Problem } from "../input/source.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import { checkRange } from "./ranges.ts";
import { pathIn, rule } from "./problem.ts";

/** A name may be that of anything built in, which it then hides. Only those in `taken` are refused. */
export function checkNames(section: object, path: Path, taken: string[] = []): Problem[] {
  const names = Object.keys(section);
  return [
    ...rule(
      names.length <= LIMITS.definitions,
      path,
      `${names.length} of them`,
      `at most ${LIMITS.definitions}`,
    ),
    ...names.flatMap((name) => [
      ...rule(
        /^[a-z]\w{0,39}$/i.test(name),
        [...path, name],
        `the name ${quoted(name)}`,
        "a letter from A to Z, and then up to 39 such letters, digits and _",
      ),
      ...rule(
        !(name in {}) && !taken.includes(name),
        [...path, name],
        "a name that is taken",
        "any other",
      ),
    ]),
  ];
}

/** What `check` finds, or the mistake in a formula that it reads. `later` are names that only some formulas can read, and `flocks` those that none can. */
export function formulaProblems(
  path: Path,
  check: () => Problem[],
  { later = [], flocks = [] }: { later?: string[]; flocks?: string[] } = {},
): Problem[] {
  try {
    return check();
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { message, offset, misspelt, keys } = error;
    const quoting = message.endsWith("xpected ).")
      ? " If the formula has a comma and stands between { }, put it in quotes."
      : "";
    const early = misspelt && later.includes(misspelt.word);
    const order =
      " A named part can use only those above it, and a memory's start can use no part and no memory.";
    const flock = flocks.find((name) => name === misspelt?.word.split(".")[0]);
    const sense = ` To sense that flock, give a force a sense of it, as in senses: { near: { of: ${flock}, range: 10 } }.`;
    const hint = early
      ? order
      : flock
        ? sense
        : misspelt
          ? ` ${suggest(misspelt.word, misspelt.known)}`
          : quoting;
    return [{ path: [...path, ...keys], offset, message: message + hint }];
  }
}

function checkGoal(data: Scenario, path: Path, { term, names }: Formula): Problem[] {
  const offset = names.get("goal");
  const reads = termsIn(term).some((one) => "name" in one && one.name === "boid goal");
  const message = "there is no goal. Set goal.x and goal.y, or put a G in the map.";
  return reads && offset !== undefined && !hasGoal(data) ? [{ path, offset, message }] : [];
}

/** A power or an angle takes a hundred instructions, so formulas that are full of them can outgrow a program. */
function checkSize({ world }: Scenario, formulas: Formula[], path: Path): Problem[] {
  const size = instructionsIn(
    formulas.map(({ term }) => term),
    dimensionsOf(world),
  );
  return rule(
    size <= MOST_INSTRUCTIONS,
    path,
    `formulas that take ${size} instructions`,
    `${MOST_INSTRUCTIONS}. Use fewer powers and angles`,
  );
}

/** The mistakes of a definition that show before its formulas are read. */
function checkParts(definition: ForceDefinition, path: Path): Problem[] {
  const { force, genes = {}, senses = {}, memory = {}, let: parts = {} } = definition;
  const sections = Object.entries({ genes, senses, memory, let: parts });
  const texts = [
    ...Object.values(senses).map(({ by = "" }) => by),
    ...Object.values(memory).flatMap(({ start, next }) => [start, next]),
    ...Object.values(parts),
  ];
  const length =
    sum(texts.map((text) => text.length)) + Math.min(force.length, FORMULA_LIMITS.characters);
  return [
    ...sections.flatMap(([key, own], i) =>
      checkNames(
        own,
        [...path, key],
        sections.slice(0, i).flatMap(([, above]) => Object.keys(above)),
      ),
    ),
    ...Object.entries(genes).flatMap(([name, gene]) =>
      typeof gene === "number" ? [] : checkRange([gene.min, gene.max], [...path, "genes", name]),
    ),
    ...Object.entries(senses).flatMap(([name, { keep, by }]) =>
      rule(
        by === undefined || keep !== undefined,
        [...path, "senses", name, "by"],
        "a ranking, but no keep",
        "by together with keep, which says how many targets to keep",
      ),
    ),
    ...rule(
      length <= FORMULA_LIMITS.force,
      path,
      `${length} characters in its formulas`,
      `${FORMULA_LIMITS.force} in all. Split it into two forces`,
    ),
  ];
}

function checkForce(data: Scenario, name: string, path: Path): Problem[] {
  const { genes = {}, senses = {}, let: lets = {} } = data.define.forces[name];
  const { force, memory, parts, keys } = forceFormulas(data.define, name);
  const roots: [string[], Formula][] = [
    [["force"], force],
    ...memory.flatMap((one) =>
      (["start", "next"] as const).map((key): [string[], Formula] => [
        ["memory", one.name, key],
        one[key],
      ]),
    ),
  ];
  const named: [string[], Formula][] = [
    ...parts.map(([part, formula]): [string[], Formula] => [["let", part], formula]),
    ...keys.map(({ sense, by }): [string[], Formula] => [["senses", sense, "by"], by]),
  ];
  const namesIn = ([, { names }]: [string[], Formula]): string[] =>
    [...names.keys()].map((dotted) => dotted.split(".")[0]);
  const read = new Set(roots.flatMap(namesIn));
  for (const word of read)
    for (const further of named.filter(([at]) => at[1] === word).flatMap(namesIn))
      read.add(further);
  return [
    ...checkSize(
      data,
      [...roots, ...named].map(([, formula]) => formula),
      path,
    ),
    ...[...roots, ...named].flatMap(([at, formula]) => checkGoal(data, [...path, ...at], formula)),
    ...Object.entries({ genes, senses, let: lets }).flatMap(([key, own]) =>
      Object.keys(own)
        .filter((word) => !read.has(word))
        .map((word) => ({
          path: [...path, key, word],
          message: "the formula never reads it. Use it there, or delete it.",
        })),
    ),
  ];
}

export function checkFormulas(data: Scenario): Problem[] {
  const { define } = data;
  const flocks = Object.keys(data.flocks);
  const problems = [
    ...checkNames(define.forces, ["define", "forces"]),
    ...checkNames(define.cues, ["define", "cues"]),
    ...Object.entries(define.forces).flatMap(([name, definition]) => {
      const path = ["define", "forces", name];
      const problems = checkParts(definition, path);
      return problems.length > 0
        ? problems
        : formulaProblems(path, () => checkForce(data, name, path), {
            later: Object.keys({ ...definition.let, ...definition.memory }),
            flocks,
          });
    }),
    ...(["measures", "cues"] as const).flatMap((kind) =>
      Object.entries(define[kind]).flatMap(([name, text]) => {
        const path = ["define", kind, name];
        return formulaProblems(
          path,
          () => checkGoal(data, path, readingFormula(define, "", text)),
          { flocks },
        );
      }),
    ),
  ];
  if (problems.length > 0) return problems;
  // A flock's cues make one program.
  return sectionNames(data).flatMap((name) => {
    const formulas = sectionOf(data, name)
      .cues.filter((cue) => Object.hasOwn(define.cues, cue))
      .map((cue) => readingFormula(define, cue, define.cues[cue]));
    return formulas.length > 1 ? checkSize(data, formulas, pathIn(name, "cues")) : [];
  });
}
