// Checks that the forces and cues that flocks list exist.

import {
  FORMULA_LIMITS,
  forceNamed,
  forces,
  type Scenario,
  sectionNames,
  sectionOf,
  sum,
} from "@flockwork/core";
import { quoted, suggest } from "../errors/suggest.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import { pathIn, problemUnless } from "./problem.ts";

/** All of a flock's cues are compiled into one program, and WebAssembly limits its size. */
const MOST_CUE_CHARACTERS = 2 * FORMULA_LIMITS.characters;

/** Finds the forces and cues that flocks list but nothing defines, and takes them out so that the rest can be checked. */
export function dropUndefined(scenario: Scenario): Problem[] {
  const { define } = scenario;
  const flocks = sectionNames(scenario).map((name) => ({ name, ...sectionOf(scenario, name) }));
  const drop = (list: string[], known: string[], path: KeyPath, what: string): Problem[] => {
    const problems = list.flatMap((name, i) => {
      const hint = known.length > 0 ? suggest(name, known) : `Write it under define.${what}s.`;
      return known.includes(name)
        ? []
        : [{ path: [...path, i], message: `found ${quoted(name)}, which is no ${what}. ${hint}` }];
    });
    list.splice(0, list.length, ...list.filter((name) => known.includes(name)));
    return problems;
  };
  const known = [...Object.keys(define.forces), ...forces.map(({ name }) => name)];
  // A built-in force may be listed in any letter case, unless that is the name of the user's own.
  for (const { forces: listed } of flocks)
    for (const [i, name] of listed.entries()) {
      const builtIn = forces.find(
        (force) => force.name.toLowerCase() === name.trim().toLowerCase(),
      );
      if (builtIn && !known.includes(name)) listed[i] = builtIn.name;
    }
  return flocks.flatMap(({ name, forces: listed, cues }) => {
    const problems = [
      ...drop(listed, known, pathIn(name, "forces"), "force"),
      ...drop(cues, Object.keys(define.cues), pathIn(name, "cues"), "cue"),
    ];
    const taken = listed
      .map((force) => forceNamed(force, define))
      .flatMap(({ genes, traits }) => Object.keys({ ...genes, ...traits }));
    const length = sum(cues.map((cue) => define.cues[cue].length));
    const clash = cues.find((cue, i) => taken.includes(cue) || cues.indexOf(cue) !== i);
    return [
      ...problems,
      ...problemUnless(
        length <= MOST_CUE_CHARACTERS,
        pathIn(name, "cues"),
        `${length} characters in their formulas`,
        `at most ${MOST_CUE_CHARACTERS} in all`,
      ),
      ...problemUnless(
        !clash,
        pathIn(name, "cues"),
        `${clash}, which would give a force two genes of that name`,
        "each cue once, and none that is named like a gene or trait",
      ),
    ];
  });
}
