import {
  type FlyerConfig,
  forceNamed,
  hasGoal,
  hasObstacles,
  type Scenario,
  type Spell,
  sectionNames,
  sectionOf,
  settingNames,
  stepsOf,
} from "@flockwork/core";
import { LIMITS } from "../input/limits.ts";
import type { Path, Problem } from "../input/source.ts";
import { suggest } from "../errors/suggest.ts";
import { checkSpace } from "./space.ts";
import { pathIn, rule } from "./problem.ts";

/** On a torus, the obstacles that a path may meet grow with the square of its length. */
const MOST_LAPS = 10;

function checkSettings({ define }: Scenario, flyer: FlyerConfig, path: Path): Problem[] {
  const known = settingNames(flyer, define);
  const hint = (name: string): string =>
    known.length > 0 ? suggest(name, known) : "Its forces have none.";
  return Object.keys(flyer.settings)
    .filter((name) => !known.includes(name))
    .map((name) => ({ path: [...path, name], message: `unknown setting. ${hint(name)}` }));
}

function checkFlyer(scenario: Scenario, flyer: FlyerConfig, path: Path): Problem[] {
  const at = path.join(".");
  const { world } = scenario;
  const { min, max } = flyer.speed;
  const repeated = flyer.forces.find((name, i) => flyer.forces.indexOf(name) !== i);
  const seeking = flyer.forces.find((name) => forceNamed(name, scenario.define).home);
  const laps =
    world.edges === "wrap" && hasObstacles(scenario)
      ? (max * world.dt) / Math.min(world.width, world.height, world.depth ?? Infinity)
      : 0;
  return [
    ...checkSettings(scenario, flyer, [...path, "settings"]),
    ...checkSpells(flyer.scatter, `${at}.scatter`),
    ...rule(!repeated, `${at}.forces`, `${repeated} twice`, "each force once"),
    ...rule(
      !seeking || hasGoal(scenario),
      `${at}.forces`,
      `${seeking}, but no goal`,
      "it with goal.x and goal.y, or a G in the map",
    ),
    ...rule(min <= max, `${at}.speed`, `min ${min} and max ${max}`, "a min of at most the max"),
    ...rule(
      laps <= MOST_LAPS,
      `${at}.speed.max`,
      max,
      `at most ${MOST_LAPS} laps of the world in a step`,
    ),
    ...rule(
      flyer.combine === "sum" || flyer.maxForce !== null,
      `${at}.combine`,
      "priority with no maxForce",
      "it with a cap to allocate",
    ),
  ];
}

function checkSpells(spells: Spell[], path: string): Problem[] {
  return spells.flatMap(({ from, until }, i) =>
    rule(
      until === null || until > from,
      `${path}.${i}.until`,
      until,
      `more than its from of ${from}`,
    ),
  );
}

export function checkScenario(scenario: Scenario): Problem[] {
  const { world, goal, beacons } = scenario;
  const steps = stepsOf(world);
  const most = `at most ${LIMITS.steps.toLocaleString("en-US")} steps`;
  return [
    ...rule(
      steps <= LIMITS.steps,
      "world.duration",
      `${world.duration}, which at dt ${world.dt} is ${steps} steps`,
      most,
    ),
    ...rule(
      world.settle <= world.duration,
      "world.settle",
      world.settle,
      `at most the duration of ${world.duration}, or nothing would be measured`,
    ),
    ...rule((goal.x === null) === (goal.y === null), "goal", "one of x and y", "both or neither"),
    ...checkSpells(world.gusts, "world.gusts"),
    ...checkSpells(beacons, "beacons"),
    ...sectionNames(scenario).flatMap((name) =>
      checkFlyer(scenario, sectionOf(scenario, name), pathIn(name)),
    ),
    ...checkSpace(scenario),
  ];
}
