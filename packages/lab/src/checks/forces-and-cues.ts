// Holds the forces and cues that flocks list against those that there are.

import {
  FORMULA_LIMITS,
  forceNamed,
  forces,
  type Scenario,
  sectionNames,
  sectionOf,
  sum,
} from "@flockwork/core";
import type { Path, Problem } from "../input/source.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import { pathIn, rule } from "./problem.ts";

/** A flock's cues make one program, and WebAssembly limits its size. */
const MOST_CUE_CHARACTERS = 2 * FORMULA_LIMITS.characters;

/** Finds the forces and cues that flocks list but nothing defines, and takes them out so that the rest can be checked. */
export function dropUndefined(scenario: Scenario): Problem[] {
  const { define } = scenario;
  const flocks = sectionNames(scenario).map((name) => ({ name, ...sectionOf(scenario, name) }));
  const drop = (list: string[], known: string[], path: Path, what: string): Problem[] => {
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
      ...rule(
        length <= MOST_CUE_CHARACTERS,
        pathIn(name, "cues"),
        `${length} characters in their formulas`,
        `${MOST_CUE_CHARACTERS} in all`,
      ),
      ...rule(
        !clash,
        pathIn(name, "cues"),
        `${clash}, which would give a force two genes of that name`,
        "each cue once, and none that is named like a gene or trait",
      ),
    ];
  });
}
