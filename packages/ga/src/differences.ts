// The keys in which two flocks, or two experiments, differ.

import {
  type FlockName,
  flockNames,
  forceNamed,
  hasRival,
  type Scenario,
  settingsOf,
} from "@flockwork/core";
import type { Experiment } from "./experiment.ts";

/** A dotted key, and its two values as JSON. A key that one side lacks has "none" there. */
export interface KeyDifference {
  key: string;
  values: [string, string];
}

function leavesOf(data: unknown, path: string[] = []): [string, string][] {
  if (typeof data !== "object" || data === null || Array.isArray(data))
    return data === undefined ? [] : [[path.join("."), JSON.stringify(data)]];
  return Object.entries(data).flatMap(([key, value]) => leavesOf(value, [...path, key]));
}

export function differingKeys(first: object, second: object): KeyDifference[] {
  const [a, b] = [first, second].map((data) => new Map(leavesOf(data)));
  return [...new Set([...a.keys(), ...b.keys()])]
    .filter((key) => a.get(key) !== b.get(key))
    .map((key) => ({ key, values: [a.get(key) ?? "none", b.get(key) ?? "none"] }));
}

/** All that a flock is besides its genes. A number that each match draws stands as its range. */
function bodyOf({ flocks, define, randomise }: Scenario, name: FlockName): object {
  const { evolve, frozen, ranges, cues, genes, ...body } = flocks[name];
  const settings = body.forces.map((force) => [force, settingsOf(forceNamed(force, define), body)]);
  const drawn = Object.entries(randomise).flatMap(([key, range]) =>
    key.startsWith(`flocks.${name}.`) ? [[key.replace(`flocks.${name}.`, ""), range]] : [],
  );
  return { ...body, settings: Object.fromEntries(settings), ...Object.fromEntries(drawn) };
}

/** What blue and red differ in besides their genes. Starts do not count, since each seed is played from both. */
export function inequalities(scenario: Scenario): KeyDifference[] {
  if (!hasRival(scenario)) return [];
  return differingKeys(bodyOf(scenario, "blue"), bodyOf(scenario, "red")).filter(
    ({ key, values }) => !key.startsWith("start.") && !values.includes("none"),
  );
}

/** All that decides which genome is best in an experiment. The cues of a flock go wherever its genes do. */
function termsOf(experiment: Experiment): object {
  const { world, food, predators, obstacles, goal, beacons, define, randomise } = experiment;
  const { fitness, score, quirks } = experiment;
  const flocks = flockNames(experiment).map((name) => [name, bodyOf(experiment, name)]);
  return {
    ...{ world, food, obstacles, goal, beacons, randomise, fitness, score },
    flocks: { red: { size: 0 }, ...Object.fromEntries(flocks) },
    predators,
    define: { forces: define.forces, measures: define.measures },
    quirks: { stillPrey: quirks.stillPrey, predatorsLikeBlue: quirks.predatorsLikeBlue },
  };
}

/** The settings that a flock was evolved under, and that are not those of the experiment that it now plays in. */
export function lostSettings(own: Experiment, played: Experiment): KeyDifference[] {
  const [before, now] = [own, played].map(termsOf);
  const cues = own.flocks.blue.cues.filter((cue) => cue in played.define.cues);
  const cuesOf = ({ define }: Experiment): object => ({
    "define.cues": Object.fromEntries(cues.map((cue) => [cue, define.cues[cue]])),
  });
  return differingKeys({ ...before, ...cuesOf(own) }, { ...now, ...cuesOf(played) }).filter(
    // Where only one side has a red flock, its size says so.
    ({ key, values }) => !(key.startsWith("flocks.") && values.includes("none")),
  );
}
