import { alignment } from "./alignment.ts";
import { avoidance } from "./avoidance.ts";
import { cohesion } from "./cohesion.ts";
import { food } from "./food.ts";
import type { Force } from "./force.ts";
import { separation } from "./separation.ts";

/** Every force. The experiment schema, the docs and the dashboard all derive from this list. */
export const forces: readonly Force[] = [cohesion, alignment, separation, food, avoidance];

export function forceNamed(name: string): Force {
  const force = forces.find((candidate) => candidate.name === name);
  if (!force) throw new RangeError(`There is no force named "${name}".`);
  return force;
}
