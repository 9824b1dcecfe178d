// Checks the settings of the world and of each flock that depend on one another, such as a least and a top speed.

import {
  type FlyerConfig,
  forceNamed,
  hasGoal,
  hasObstacles,
  type Period,
  type Scenario,
  sectionNames,
  sectionOf,
  settingNames,
  stepsOf,
} from "@flockwork/core";
import { suggest } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { KeyPath, Problem } from "../input/source.ts";
import { pathIn, problemUnless } from "./problem.ts";
import { checkSpace } from "./space.ts";

/**
 * How often a boid may cross a wrapping world in one step. The copies of obstacles that a move must be tested against
 * grow with the square of its length.
 */
const MOST_LAPS = 10;

function checkForceSettings({ define }: Scenario, flock: FlyerConfig, path: KeyPath): Problem[] {
  const known = settingNames(flock, define);
  const hint = (name: string): string =>
    known.length > 0 ? suggest(name, known) : "This flock's forces have no settings.";
  return Object.keys(flock.settings)
    .filter((name) => !known.includes(name))
    .map((name) => ({ path: [...path, name], message: `unknown setting. ${hint(name)}` }));
}

function checkFlockSettings(scenario: Scenario, flock: FlyerConfig, path: KeyPath): Problem[] {
  const at = path.join(".");
  const { world } = scenario;
  const { min, max } = flock.speed;
  const repeated = flock.forces.find((name, i) => flock.forces.indexOf(name) !== i);
  const seeking = flock.forces.find((name) => forceNamed(name, scenario.define).goalSteering);
  const laps =
    world.edges === "wrap" && hasObstacles(scenario)
      ? (max * world.dt) / Math.min(world.width, world.height, world.depth ?? Infinity)
      : 0;
  return [
    ...checkForceSettings(scenario, flock, [...path, "settings"]),
    ...checkPeriods(flock.scatter, `${at}.scatter`),
    ...problemUnless(!repeated, `${at}.forces`, `${repeated} twice`, "each force once"),
    ...problemUnless(
      !seeking || hasGoal(scenario),
      `${at}.forces`,
      `${seeking}, but no goal`,
      "this force only with a goal. Set goal.x and goal.y, or put a G in the map",
    ),
    ...problemUnless(
      min <= max,
      `${at}.speed`,
      `min ${min} and max ${max}`,
      "a min of at most the max",
    ),
    ...problemUnless(
      laps <= MOST_LAPS,
      `${at}.speed.max`,
      max,
      `a speed that crosses the world at most ${MOST_LAPS} times in one step`,
    ),
    ...problemUnless(
      flock.combine === "sum" || flock.maxForce !== null,
      `${at}.combine`,
      "priority with no maxForce",
      "priority only with a maxForce, which is the total that the forces share",
    ),
  ];
}

function checkPeriods(periods: Period[], path: string): Problem[] {
  return periods.flatMap(({ from, until }, i) =>
    problemUnless(
      until === null || until > from,
      `${path}.${i}.until`,
      until,
      `a time after its start, which is ${from}`,
    ),
  );
}

export function checkSettings(scenario: Scenario): Problem[] {
  const { world, goal, beacons } = scenario;
  const steps = stepsOf(world);
  const most = `at most ${LIMITS.steps.toLocaleString("en-US")} steps`;
  return [
    ...problemUnless(
      steps <= LIMITS.steps,
      "world.duration",
      `${world.duration}, which at dt ${world.dt} is ${steps} steps`,
      most,
    ),
    ...problemUnless(
      world.settle <= world.duration,
      "world.settle",
      world.settle,
      `at most the duration of ${world.duration}, or nothing would be measured`,
    ),
    ...problemUnless(
      (goal.x === null) === (goal.y === null),
      "goal",
      "only one of x and y",
      "both or neither",
    ),
    ...checkPeriods(world.gusts, "world.gusts"),
    ...checkPeriods(beacons, "beacons"),
    ...sectionNames(scenario).flatMap((name) =>
      checkFlockSettings(scenario, sectionOf(scenario, name), pathIn(name)),
    ),
    ...checkSpace(scenario),
  ];
}
