// Checks the names of flocks, and all that refers to a flock by its name.

import {
  chanceFormula,
  configOf,
  huntKeyOf,
  PREDATORS,
  type Scenario,
  SENSED,
  sectionNames,
} from "@flockwork/core";
import { quoted, suggest } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import { checkNames, formulaProblems } from "./formulas.ts";
import { problemUnless } from "./problem.ts";

/**
 * Words that senses and scores use where a flock's name could stand, so no flock may have them. `prey` is not among
 * them: a flock may have that name, which then hides the built-in word.
 */
const RESERVED = ["flock", "rival", "neighbours", "rivals", "food", "obstacles", "edges", "all"];

function checkListed(names: string[], known: string[], path: KeyPath): Problem[] {
  return names.flatMap((name, i) =>
    known.includes(name)
      ? problemUnless(names.indexOf(name) === i, path, `${name} twice`, "each flock once")
      : { path, message: `found ${quoted(name)}, which is no flock. ${suggest(name, known)}` },
  );
}

function checkHunt(scenario: Scenario, name: string): Problem[] {
  const { hunts } = configOf(scenario, name);
  if (!hunts) return [];
  const [path, prey] = [huntKeyOf(name).split("."), hunts.flocks ?? []];
  const readable = (): Problem[] => {
    chanceFormula(hunts.chance);
    return [];
  };
  const plain = Number(hunts.chance);
  return [
    ...checkListed(prey, sectionNames(scenario), [...path, "flocks"]),
    ...problemUnless(
      !prey.includes(name),
      [...path, "flocks"],
      `${name} itself`,
      "only other flocks",
    ),
    ...formulaProblems([...path, "chance"], readable),
    ...problemUnless(
      !(plain < 0 || plain > 1),
      [...path, "chance"],
      plain,
      "a number from 0 to 1, or a formula",
    ),
  ];
}

function checkSenses(scenario: Scenario): Problem[] {
  const flocks = sectionNames(scenario);
  const known = [...new Set([...SENSED, ...flocks])];
  return Object.entries(scenario.define.forces).flatMap(([force, { senses = {} }]) =>
    Object.entries(senses).flatMap(([name, sense]) => {
      const path = ["define", "forces", force, "senses", name, "of"];
      const { of } = sense;
      if (typeof of !== "string") return checkListed(of, flocks, path);
      if (known.includes(of)) return [];
      // A built-in word may be written in any letter case.
      const word = SENSED.find((one) => one === of.trim().toLowerCase());
      sense.of = word ?? of;
      return word
        ? []
        : {
            path,
            message: `found ${quoted(of)}, which is no flock or kind of thing. ${suggest(of, known)}`,
          };
    }),
  );
}

/** Also deletes each flock whose name cannot be used, so that the rest can be checked. */
export function checkFlocks(scenario: Scenario): Problem[] {
  const { flocks } = scenario;
  const count = Object.keys(flocks).length - Number(flocks.red.size === 0);
  const misnamed = Object.keys(flocks).flatMap((name): Problem[] => {
    const message =
      "this name belongs to the section predators, which goes at the top level of the file and not under flocks. Move it there, or choose another name.";
    const problems =
      name === PREDATORS
        ? [{ path: ["flocks", name], message }]
        : checkNames({ [name]: 0 }, ["flocks"], RESERVED);
    if (problems.length > 0) delete flocks[name];
    return problems;
  });
  return [
    ...misnamed,
    ...problemUnless(
      count <= LIMITS.flocks,
      "flocks",
      `${count} of them`,
      `at most ${LIMITS.flocks}`,
    ),
    ...sectionNames(scenario).flatMap((name) => checkHunt(scenario, name)),
    ...checkSenses(scenario),
  ];
}

export function isFlockName(name: string): boolean {
  return checkNames({ [name]: 0 }, [], RESERVED).length === 0;
}
