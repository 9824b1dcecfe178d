import type { Definitions, FlockConfig } from "../scenario/scenario.ts";
import { alignment } from "./alignment.ts";
import { arrival } from "./arrival.ts";
import { attack } from "./attack.ts";
import { avoidance } from "./avoidance.ts";
import { beacons } from "./beacons.ts";
import { centre } from "./centre.ts";
import { cohesion } from "./cohesion.ts";
import { crowding } from "./crowding.ts";
import { cruise } from "./cruise.ts";
import { definedForce } from "./defined.ts";
import { flee } from "./flee.ts";
import { food } from "./food.ts";
import type { Force, Settings } from "./force.ts";
import { heading } from "./heading.ts";
import { hide } from "./hide.ts";
import { keepDistance } from "./keep-distance.ts";
import { matching } from "./matching.ts";
import { obstacles } from "./obstacles.ts";
import { personalSpace } from "./personal-space.ts";
import { repulsion } from "./repulsion.ts";
import { seek } from "./seek.ts";
import { separation } from "./separation.ts";
import { steerToAvoid } from "./steer-to-avoid.ts";

/** Every force. The experiment schema, the docs and the dashboard all derive from this list. */
export const forces: readonly Force[] = [
  cohesion,
  alignment,
  separation,
  food,
  avoidance,
  centre,
  matching,
  repulsion,
  obstacles,
  flee,
  attack,
  hide,
  personalSpace,
  seek,
  arrival,
  steerToAvoid,
  keepDistance,
  cruise,
  beacons,
  heading,
  crowding,
];

/** A built-in force, or one of the scenario's own. */
export function forceNamed(name: string, define: Definitions): Force {
  if (Object.hasOwn(define.forces, name)) return definedForce(define, name);
  const force = forces.find((candidate) => candidate.name === name);
  if (!force) throw new RangeError(`There is no force named "${name}".`);
  return force;
}

/** A force's settings in one flock, under their short names. */
export function settingsOf(force: Force, flock: Pick<FlockConfig, "settings">): Settings {
  const declared = Object.entries(force.settings ?? {});
  return Object.fromEntries(
    declared.map(([name, { value }]) => [name, flock.settings[`${force.name}.${name}`] ?? value]),
  );
}

/** The full names of the settings that a flock's forces have. */
export function settingNames(
  { forces: names }: Pick<FlockConfig, "forces">,
  define: Definitions,
): string[] {
  return names.flatMap((name) =>
    Object.keys(forceNamed(name, define).settings ?? {}).map((setting) => `${name}.${setting}`),
  );
}
