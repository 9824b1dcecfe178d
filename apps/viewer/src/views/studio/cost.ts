import { atItsMost, type Scenario } from "@flockwork/core";
import { boidsIn } from "../../flocks/sizes.ts";

/** A world plays without asking the reader up to this cost, at which a step takes about 0.1 s at worst. */
export const MOST_UNCONFIRMED_COST = 1e8;
/** This many characters of formulas cost about as much as one built-in force. */
const CHARACTERS_PER_FORCE = 100;

/** An upper bound on the work of one step. Its unit is one force looking at one pair of a boid and another thing. */
export function costOf(given: Scenario): number {
  const scenario = atItsMost(given);
  const { food, obstacles, beacons, define } = scenario;
  const boids = boidsIn(scenario);
  const things =
    food.patches +
    obstacles.count +
    [obstacles.circles, obstacles.walls, beacons].flat().length +
    obstacles.map.join("").length;
  const forces = 5 + JSON.stringify(define).length / CHARACTERS_PER_FORCE;
  // Drawing a thing costs as much as some hundreds of pairs.
  return (boids + things) * (boids * forces + 2000);
}
