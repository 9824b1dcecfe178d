// Checks what `define` holds.

import {
  boidFormula,
  type ForceDefinition,
  type Formula,
  FormulaError,
  hasGoal,
  type Scenario,
} from "@flockwork/core";
import { LIMITS } from "../input/limits.ts";
import type { Path, Problem } from "../input/source.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { checkRange } from "./check-ranges.ts";
import { rule } from "./rule.ts";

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
        "a letter, and then up to 39 letters, digits and _",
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

/** `absent` says why a name cannot be read in this experiment, if it cannot. */
export function checkFormula(
  path: Path,
  read: () => Formula,
  absent: (name: string) => string | false,
): Problem[] {
  try {
    return [...read().names].flatMap(([name, offset]) => {
      const message = absent(name);
      return message ? [{ path, offset, message }] : [];
    });
  } catch (error) {
    if (!(error instanceof FormulaError)) throw error;
    const { message, offset, misspelt } = error;
    const quoting =
      message === "expected )."
        ? " If the formula has a comma and stands between { }, put it in quotes."
        : "";
    return [
      {
        path,
        offset,
        message: misspelt
          ? `${message} ${suggest(misspelt.word, misspelt.known)}`
          : message + quoting,
      },
    ];
  }
}

function checkForce(
  definition: ForceDefinition,
  path: Path,
  absent: (name: string) => string | false,
): Problem[] {
  const { force, genes = {}, senses = {} } = definition;
  const problems = [
    ...checkNames(genes, [...path, "genes"]),
    ...checkNames(senses, [...path, "senses"], Object.keys(genes)),
    ...Object.entries(genes).flatMap(([name, gene]) =>
      typeof gene === "number" ? [] : checkRange([gene.min, gene.max], [...path, "genes", name]),
    ),
    ...checkFormula(
      [...path, "force"],
      () => boidFormula(force, "vector", definition),
      (name) => !(name in genes) && absent(name),
    ),
  ];
  if (problems.length > 0) return problems;
  const read = [...boidFormula(force, "vector", definition).names.keys()].map(
    (name) => name.split(".")[0],
  );
  return Object.entries({ genes, senses }).flatMap(([key, own]) =>
    Object.keys(own)
      .filter((name) => !read.includes(name))
      .map((name) => ({
        path: [...path, key, name],
        message: "the formula never reads it. Use it there, or delete it.",
      })),
  );
}

export function checkFormulas(data: Scenario): Problem[] {
  const { define } = data;
  const absent = (name: string): string | false =>
    name === "goal" &&
    !hasGoal(data) &&
    "there is no goal. Set goal.x and goal.y, or put a G in the map.";
  return [
    ...checkNames(define.forces, ["define", "forces"]),
    ...checkNames(define.cues, ["define", "cues"]),
    ...Object.entries(define.forces).flatMap(([name, definition]) =>
      checkForce(definition, ["define", "forces", name], absent),
    ),
    ...(["measures", "cues"] as const).flatMap((kind) =>
      Object.entries(define[kind]).flatMap(([name, text]) =>
        checkFormula(["define", kind, name], () => boidFormula(text, "number"), absent),
      ),
    ),
  ];
}
