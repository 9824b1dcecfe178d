// The flocks of a scenario as one ordered list. This is the one place that turns the section `predators` into a
// flock like any other, and that knows what is special about blue and red.

import { atItsMost } from "./keys.ts";
import type { FlockConfig, FlockName, FlyerConfig, Scenario } from "./scenario.ts";

export const PREDATORS = "predators";

/** One flock, and how it stands to the others. */
export interface Role {
  name: FlockName;
  config: FlockConfig;
  /**
   * The flocks that this one hunts, those that hunt it, and its rivals, which are the rest. For the section
   * `predators`, every other flock counts as a rival.
   */
  prey: FlockName[];
  predators: FlockName[];
  rivals: FlockName[];
  /**
   * The flocks that the force `hide` hides from: those that hunt this one. If nothing hunts the section `predators`,
   * its boids hide from each other, which stored runs depend on.
   */
  hidesFrom: FlockName[];
  /** Whether the boids start near the world's corners, and not in a rectangle. */
  cornered: boolean;
  /** Whether the boids sense the velocity of other flocks as zero, which is the quirk `stillPrey`. */
  seesStill: boolean;
}

/** The dotted key of a flock's section. */
export function keyOf(name: FlockName): string {
  return name === PREDATORS ? name : `flocks.${name}`;
}

/** The key of a flock's number of boids. */
export function sizeKeyOf(name: FlockName): string {
  return `${keyOf(name)}.${name === PREDATORS ? "count" : "size"}`;
}

/** The key of the section that says how a flock hunts. */
export function huntKeyOf(name: FlockName): string {
  return name === PREDATORS ? name : `${keyOf(name)}.hunts`;
}

/** Every flock that has a section, in order, even one with no boids. */
export function sectionNames({ flocks }: Pick<Scenario, "flocks">): FlockName[] {
  return [...Object.keys(flocks), PREDATORS];
}

/** A flock's section as it is written. */
export function sectionOf(
  { flocks, predators }: Pick<Scenario, "flocks" | "predators">,
  name: FlockName,
): FlyerConfig {
  return name === PREDATORS ? predators : flocks[name];
}

/** A copy of a scenario in which some keys of one flock are changed. */
export function withSection<Own extends Scenario>(
  scenario: Own,
  name: FlockName,
  changes: Partial<FlyerConfig>,
): Own {
  const section = { ...sectionOf(scenario, name), ...changes };
  return name === PREDATORS
    ? { ...scenario, predators: section }
    : { ...scenario, flocks: { ...scenario.flocks, [name]: section } };
}

export function configOf({ flocks, predators, quirks }: Scenario, name: FlockName): FlockConfig {
  if (name !== PREDATORS) return flocks[name];
  const { count, flocks: hunted, reach, rest, chance, crowd, meal, catches, ...flyer } = predators;
  const { foodSight, health } = quirks.predatorsLikeBlue ? flocks.blue : flyer;
  return {
    ...flyer,
    size: count,
    hunts: { flocks: hunted, reach, rest, chance, crowd, meal, catches },
    foodSight,
    health: { ...flyer.health, max: health.max },
  };
}

function sizeOf({ flocks, predators }: Scenario, name: FlockName): number {
  return name === PREDATORS ? predators.count : flocks[name].size;
}

/** The flocks that have boids: blue, red, any others as they are written, and the predators. */
export function rosterOf(scenario: Scenario): Role[] {
  const flocks = sectionNames(scenario)
    .filter((name) => sizeOf(scenario, name) > 0)
    .map((name) => ({ name, config: configOf(scenario, name) }));
  type Listed = (typeof flocks)[number];
  const hunts = ({ config: { hunts } }: Listed, { name }: Listed): boolean =>
    hunts !== null && (hunts.flocks?.includes(name) ?? true);
  return flocks.map((own) => {
    const { name, config } = own;
    const others = (test: (other: Listed) => boolean): FlockName[] =>
      flocks.filter((other) => other !== own && test(other)).map((other) => other.name);
    const [section, predators] = [name === PREDATORS, others((other) => hunts(other, own))];
    return {
      name,
      config,
      prey: others((other) => hunts(own, other)),
      predators,
      hidesFrom: scenario.tracks?.alone
        ? []
        : section && predators.length === 0
          ? [name]
          : predators,
      rivals: others((other) => section || !(hunts(own, other) || hunts(other, own))),
      cornered: section && config.start.x === null && config.start.y === null,
      seesStill: section && scenario.quirks.stillPrey,
    };
  });
}

/** The flocks that have boids in any match, since a match may draw their numbers. */
export function rolesIn(scenario: Scenario): Role[] {
  return rosterOf(atItsMost(scenario));
}

export function flockNames(scenario: Scenario): FlockName[] {
  return rolesIn(scenario).map(({ name }) => name);
}

/**
 * Whether there is a red flock that competes with blue, so that the two take turns at each other's start. There is
 * none in a fit to tracks, since recorded animals cannot swap places.
 */
export function hasRival(scenario: Scenario): boolean {
  return scenario.flocks.red.size > 0 && !scenario.tracks?.data;
}

/** Red for blue and blue for red, where there is a red flock. */
export function rivalOf(scenario: Scenario, name: FlockName): FlockName | undefined {
  if (!hasRival(scenario)) return undefined;
  return name === "blue" ? "red" : name === "red" ? "blue" : undefined;
}
