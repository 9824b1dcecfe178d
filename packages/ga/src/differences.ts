// Finds the keys in which two flocks, or two experiments, differ, so that a report can say when a comparison is
// unfair.

import {
  type FlockName,
  flockNames,
  forceNamed,
  hasRival,
  keyOf,
  type Role,
  rivalOf,
  rolesIn,
  type Scenario,
  sectionNames,
  sectionOf,
  settingsOf,
  sizeKeyOf,
} from "@flockwork/core";
import { duelFlocks } from "./duel.ts";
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

/**
 * A flock's settings, without its genes and the keys that only affect its search. A randomised number is given as its
 * range.
 */
function flockSettingsOf(scenario: Scenario, name: FlockName): object {
  const { define, randomise } = scenario;
  const { evolve, score, frozen, ranges, cues, genes, ...body } = sectionOf(scenario, name);
  const settings = body.forces.map((force) => [force, settingsOf(forceNamed(force, define), body)]);
  const drawn = Object.entries(randomise).flatMap(([key, range]) =>
    key.startsWith(`${keyOf(name)}.`) ? [[key.slice(keyOf(name).length + 1), range]] : [],
  );
  return { ...body, settings: Object.fromEntries(settings), ...Object.fromEntries(drawn) };
}

/**
 * Whom blue or red hunts, who hunts it, and which senses name it. Each calls the other "its rival", so that the
 * results for blue and red are equal when the two are treated alike.
 */
function relationsOf(scenario: Scenario, { name, prey, predators }: Role): object {
  const others = (names: FlockName[]): FlockName[] =>
    names.map((other) => (other === rivalOf(scenario, name) ? "its rival" : other));
  const senses = Object.entries(scenario.define.forces).flatMap(([force, { senses: own = {} }]) =>
    Object.entries(own).flatMap(([sense, { of }]) =>
      [of].flat().includes(name) ? `${force}.${sense}` : [],
    ),
  );
  return {
    "hunts.flocks": others(prey),
    "its hunters": others(predators),
    "the senses that name it": senses,
  };
}

/**
 * The keys in which blue and red differ, apart from their genes. Starting positions are left out, because a duel
 * plays each seed from both.
 */
export function inequalities(scenario: Scenario, flock: FlockName = "blue"): KeyDifference[] {
  if (flock !== "blue" || !hasRival(scenario)) return [];
  const [blue, red] = rolesIn(scenario).map((role) => ({
    ...Object.fromEntries(
      leavesOf(flockSettingsOf(scenario, role.name)).map(([key, text]) => [key, JSON.parse(text)]),
    ),
    ...relationsOf(scenario, role),
  }));
  return differingKeys(blue, red).filter(
    ({ key, values }) => !key.startsWith("start.") && !values.includes("none"),
  );
}

/**
 * Every setting of an experiment that affects which genome is best for a flock. Cues are left out, because they are
 * copied along with the flock's genes (see gene-layout.ts).
 */
function conditionsOf(experiment: Experiment, flock: FlockName): object {
  const { world, food, obstacles, goal, beacons, define, randomise, fitness, quirks } = experiment;
  const present = flockNames(experiment);
  const flocks = sectionNames(experiment).map((name) => {
    if (!present.includes(name)) return [sizeKeyOf(name), 0];
    const fixed = !duelFlocks(experiment, flock).includes(name);
    return [
      keyOf(name),
      {
        ...flockSettingsOf(experiment, name),
        ...(fixed && { genes: sectionOf(experiment, name).genes }),
      },
    ];
  });
  const score = sectionOf(experiment, flock)?.score ?? experiment.score;
  return {
    ...{ world, food, obstacles, goal, beacons, randomise, score },
    // A term with a weight of 0 is the same as no term.
    fitness: Object.fromEntries(Object.entries(fitness).filter(([, weight]) => weight !== 0)),
    ...Object.fromEntries(flocks),
    define: { forces: define.forces, measures: define.measures },
    quirks: { stillPrey: quirks.stillPrey, predatorsLikeBlue: quirks.predatorsLikeBlue },
  };
}

/** The settings that differ between the experiment that a flock was evolved in (`own`) and the one that it plays in. */
export function lostSettings(
  own: Experiment,
  played: Experiment,
  flock: FlockName,
): KeyDifference[] {
  const [before, now] = [own, played].map((experiment) => conditionsOf(experiment, flock));
  const cues = (sectionOf(own, flock)?.cues ?? []).filter((cue) => cue in played.define.cues);
  const cuesOf = ({ define }: Experiment): object => ({
    "define.cues": Object.fromEntries(cues.map((cue) => [cue, define.cues[cue]])),
  });
  // If only one experiment has a flock, the difference in its size says so, and its other keys need no mention.
  const isImplied = ({ key, values }: KeyDifference): boolean =>
    /^(flocks|predators)\./.test(key) && !/\.(size$|genes\.)/.test(key) && values.includes("none");
  // A number that evolved is a gene, so the flock brings its own value of it.
  const evolved = Object.keys(sectionOf(own, flock)?.ranges ?? {}).flatMap((name) => [
    `${keyOf(flock)}.${name}`,
    `${keyOf(flock)}.settings.${name}`,
  ]);
  return differingKeys({ ...before, ...cuesOf(own) }, { ...now, ...cuesOf(played) }).filter(
    (one) => !isImplied(one) && !evolved.includes(one.key),
  );
}
