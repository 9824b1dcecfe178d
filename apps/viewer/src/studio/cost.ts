import { atItsMost, type Scenario } from "@flockwork/core";
import { boidsIn } from "../flocks/sizes.ts";

/** A world may start by itself up to this cost, at which a step takes about a tenth of a second at worst. */
export const UNASKED_COST = 1e8;
/** So many characters of formulas cost about as much as one built-in force. */
const CHARACTERS_A_FORCE = 100;

/** An upper bound on the work of one step, in pairs of a boid and a thing that one force looks at. */
export function costOf(given: Scenario): number {
  const scenario = atItsMost(given);
  const { food, obstacles, beacons, define } = scenario;
  const boids = boidsIn(scenario);
  const things =
    food.patches +
    obstacles.count +
    [obstacles.circles, obstacles.walls, beacons].flat().length +
    obstacles.map.join("").length;
  const forces = 5 + JSON.stringify(define).length / CHARACTERS_A_FORCE;
  // Drawing a thing costs as much as some hundreds of pairs.
  return (boids + things) * (boids * forces + 2000);
}
