// Warns of the parts of a scenario that can have no effect, such as a force that no flock lists.

import {
  AHEAD,
  atItsMost,
  FUNCTIONS,
  flockNames,
  forceFormulas,
  hasRival,
  huntKeyOf,
  keyOf,
  measureOrCueFormula,
  PREDATORS,
  type Role,
  rolesIn,
  type Scenario,
  sectionNames,
  sectionOf,
  sizeKeyOf,
  type Term,
  termsIn,
  terrainOf,
} from "@flockwork/core";
import { nearMiss } from "../errors/suggest.ts";

/** A warning for each force and cue that is defined but steers nobody. */
function unusedDefinitions(scenario: Scenario): string[] {
  const { define } = scenario;
  const flocks = sectionNames(scenario).map((name) => sectionOf(scenario, name));
  return (["forces", "cues"] as const).flatMap((kind) =>
    Object.keys(define[kind])
      .filter((name) => !flocks.some((flock) => flock[kind].includes(name)))
      .map(
        (name) =>
          `define.${kind}.${name} does nothing until a flock lists it, as in flocks.blue.${kind}.`,
      ),
  );
}

/** The names of the senses that some terms of a formula read. */
function sensesIn(terms: Term[]): string[] {
  return terms
    .flatMap((whole) => termsIn(whole))
    .flatMap((term) => {
      if ("fold" in term) return term.sense;
      return "name" in term && /^(part|push) /.test(term.name) ? term.name.split(" ")[1] : [];
    });
}

/** For each sense of one flock, why it can never find anything, or false if it can. */
function reasonsForEmptySenses(scenario: Scenario, role: Role): Record<string, string | false> {
  const { world, food } = scenario;
  const [open, wraps] = [
    terrainOf(scenario, 0).obstacles.all.every(({ edge }) => edge),
    world.edges === "wrap",
  ];
  const present = flockNames(scenario);
  const absent = sectionNames(scenario).map((name) => [
    name,
    !present.includes(name) && `${name}, but ${sizeKeyOf(name)} is 0`,
  ]);
  const plain = Object.keys(scenario.flocks).length === 2 && !role.config.hunts;
  const unhunted =
    role.name === PREDATORS
      ? "a predator senses its own kind as neighbours"
      : plain
        ? "predators.count is 0"
        : `no flock hunts ${role.name}`;
  return {
    prey: role.prey.length === 0 && `prey, but ${role.name} hunts nobody`,
    ...Object.fromEntries(absent),
    rivals:
      role.rivals.length === 0 &&
      `rivals, but ${plain && !hasRival(scenario) ? "flocks.red.size is 0" : `${role.name} has none`}`,
    food: food.patches === 0 && "food, but food.patches is 0",
    predators: role.predators.length === 0 && `predators, but ${unhunted}`,
    obstacles: open && "obstacles, but the world has none",
    edges: wraps && "edges, but the world wraps and so has none",
    [AHEAD]: open && wraps && "what lies ahead, but the world wraps and has no obstacles",
  };
}

function emptySenses(scenario: Scenario): string[] {
  const { define } = scenario;
  const roles = rolesIn(scenario);
  const readers = [
    ...Object.entries(define.forces).map(([name, { senses = {} }]) => {
      const { force, memory } = forceFormulas(define, name);
      const formulas = [force, ...memory.flatMap(({ start, next }) => [start, next])];
      const read = sensesIn(formulas.map(({ term }) => term));
      return {
        key: `forces.${name}`,
        senses: read.map((sense) =>
          Object.hasOwn(senses, sense) ? String(senses[sense].of) : sense,
        ),
        flocks: roles.filter(({ config }) => config.forces.includes(name)),
      };
    }),
    ...(["measures", "cues"] as const).flatMap((kind) =>
      Object.entries(define[kind]).map(([name, text]) => ({
        key: `${kind}.${name}`,
        senses: sensesIn([measureOrCueFormula(define, "", text).term]),
        flocks: roles,
      })),
    ),
  ];
  if (readers.every(({ senses }) => senses.every((sense) => sense === "neighbours"))) return [];
  const lacks = new Map(
    roles.map((role) => [role, reasonsForEmptySenses(atItsMost(scenario), role)]),
  );
  return readers.flatMap(({ key, senses, flocks }) =>
    [...new Set(senses)].flatMap((sense) => {
      const reasons = flocks.map((role) => lacks.get(role)?.[sense]);
      return reasons.length > 0 && reasons.every(Boolean)
        ? `define.${key} senses ${reasons[0]}. All that it reads of that sense will be zero.`
        : [];
    }),
  );
}

function suspectFlocks(scenario: Scenario): string[] {
  const further = Object.keys(scenario.flocks).slice(2);
  const misspelt = further.flatMap((name) => {
    const meant = nearMiss(name, ["blue", "red"]);
    return meant && !/\d/.test(name)
      ? `flocks.${name} adds a new flock, besides blue and red. If you meant ${meant}, correct its name.`
      : [];
  });
  const idle = rolesIn(scenario)
    .filter(({ name, config, prey }) => config.hunts && prey.length === 0 && name !== PREDATORS)
    .map(({ name }) => `${huntKeyOf(name)} does nothing, since none of its prey has any boids.`);
  const aimless = rolesIn(scenario)
    .filter(
      ({ name, prey, config: { forces } }) =>
        prey.length > 0 &&
        name !== PREDATORS &&
        !forces.some((force) => force === "attack" || Object.hasOwn(scenario.define.forces, force)),
    )
    .map(
      ({ name }) =>
        `None of the forces of ${name} leads it to its prey, so it catches only what it meets by chance. To make it chase, add attack to ${keyOf(name)}.forces.`,
    );
  return [...misspelt, ...idle, ...aimless];
}

/** Warns of depths, z coordinates and three-dimensional vectors in a flat world. */
function unusedDepths(scenario: Scenario): string[] {
  const { world, obstacles, goal, beacons, define } = scenario;
  if (world.depth !== null) return [];
  const starts = sectionNames(scenario).map((name) => [
    `${keyOf(name)}.start`,
    sectionOf(scenario, name).start,
  ]);
  const keysIn = (data: unknown, at: string): string[] =>
    Object.entries(typeof data === "object" ? (data ?? {}) : {}).flatMap(([key, value]) =>
      (key === "z" || key === "depth") && value ? `${at}.${key}` : keysIn(value, `${at}.${key}`),
    );
  const keys = [...Object.entries({ world, obstacles, goal, beacons }), ...starts].flatMap(
    ([at, data]) => keysIn(data, String(at)),
  );
  const deep = (term: Term): boolean =>
    "form" in term && [FUNCTIONS.vec[1], FUNCTIONS.crossVec[0]].includes(term.form);
  const forces = Object.keys(define.forces).filter((name) =>
    termsIn(forceFormulas(define, name).force.term).some(deep),
  );
  const all = [...keys, ...forces.map((name) => `define.forces.${name}`)];
  return all.length > 0
    ? [
        `The world is flat, so what lies along z is left out of ${all.slice(0, 5).join(", ")}. To make it three-dimensional, set world.depth.`,
      ]
    : [];
}

export function noEffectWarnings(scenario: Scenario): string[] {
  return [
    ...unusedDefinitions(scenario),
    ...emptySenses(scenario),
    ...suspectFlocks(scenario),
    ...unusedDepths(scenario),
    ...(scenario.tracks && !scenario.tracks.data && !scenario.tracks.alone
      ? ['The section tracks is not used here. It is for "flockwork fit".']
      : []),
  ];
}
