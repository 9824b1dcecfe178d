// Checks the forces, measures and cues that an experiment defines as formulas, under `define`.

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
  measureOrCueFormula,
  type Scenario,
  sectionNames,
  sectionOf,
  sum,
  termsIn,
} from "@flockwork/core";
import { nearMiss, quoted, suggest } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import { pathIn, problemUnless } from "./problem.ts";
import { checkRange } from "./ranges.ts";

/** Checks the keys of a section as names. A name may hide a built-in one, unless it is in `taken`. */
export function checkNames(section: object, path: KeyPath, taken: string[] = []): Problem[] {
  const names = Object.keys(section);
  return [
    ...problemUnless(
      names.length <= LIMITS.definitions,
      path,
      `${names.length} of them`,
      `at most ${LIMITS.definitions}`,
    ),
    ...names.flatMap((name) => [
      ...problemUnless(
        /^[a-z]\w{0,39}$/i.test(name),
        [...path, name],
        `the name ${quoted(name)}`,
        "a letter from A to Z, and then up to 39 such letters, digits and _. Spell a Greek letter out, as in lambda",
      ),
      ...problemUnless(
        !(name in {}) && !taken.includes(name),
        [...path, name],
        "a name that is taken",
        "any other name",
      ),
    ]),
  ];
}

/**
 * Runs `check`, and turns a `FormulaError` that it throws into a problem with a hint. Three kinds of unknown name get a
 * hint of their own: those in `later`, which are defined after the formula that reads them, those in `flocks`,
 * which a formula can read only through a sense, and those like `measures`, which a score reads as `flock.NAME`.
 */
export function formulaProblems(
  path: KeyPath,
  check: () => Problem[],
  {
    later = [],
    flocks = [],
    measures = [],
  }: Partial<Record<"later" | "flocks" | "measures", string[]>> = {},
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
    const measure =
      misspelt && !nearMiss(misspelt.word, misspelt.known) && nearMiss(misspelt.word, measures);
    const spelling = measure
      ? ` Did you mean "flock.${measure}"?`
      : misspelt && ` ${suggest(misspelt.word, misspelt.known)}`;
    const hint = early ? order : flock ? sense : (spelling ?? quoting);
    return [{ path: [...path, ...keys], offset, message: message + hint }];
  }
}

function checkGoal(data: Scenario, path: KeyPath, { term, names }: Formula): Problem[] {
  const offset = names.get("goal");
  const reads = termsIn(term).some((one) => "name" in one && one.name === "boid goal");
  const message = "there is no goal. Set goal.x and goal.y, or put a G in the map.";
  return reads && offset !== undefined && !hasGoal(data) ? [{ path, offset, message }] : [];
}

/** A power or an angle compiles to about a hundred instructions, so many of them can exceed the limit of a program. */
function checkSize({ world }: Scenario, formulas: Formula[], path: KeyPath): Problem[] {
  const size = instructionsIn(
    formulas.map(({ term }) => term),
    dimensionsOf(world),
  );
  return problemUnless(
    size <= MOST_INSTRUCTIONS,
    path,
    `formulas that take ${size} instructions`,
    `at most ${MOST_INSTRUCTIONS}. Use fewer powers and angles`,
  );
}

/** The mistakes in a force's definition that can be found without parsing its formulas. */
function checkParts(definition: ForceDefinition, path: KeyPath): Problem[] {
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
      problemUnless(
        by === undefined || keep !== undefined,
        [...path, "senses", name, "by"],
        "by, but no keep",
        "by only together with keep, which says how many targets to keep",
      ),
    ),
    ...problemUnless(
      length <= FORMULA_LIMITS.force,
      path,
      `${length} characters in its formulas`,
      `at most ${FORMULA_LIMITS.force} in all. Split it into two forces`,
    ),
  ];
}

function checkForce(data: Scenario, name: string, path: KeyPath): Problem[] {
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
          () => checkGoal(data, path, measureOrCueFormula(define, "", text)),
          { flocks },
        );
      }),
    ),
  ];
  if (problems.length > 0) return problems;
  // All of a flock's cues are compiled into one program, so their size is limited together.
  return sectionNames(data).flatMap((name) => {
    const formulas = sectionOf(data, name)
      .cues.filter((cue) => Object.hasOwn(define.cues, cue))
      .map((cue) => measureOrCueFormula(define, cue, define.cues[cue]));
    return formulas.length > 1 ? checkSize(data, formulas, pathIn(name, "cues")) : [];
  });
}
