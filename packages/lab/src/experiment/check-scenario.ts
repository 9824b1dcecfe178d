import {
  type FlyerConfig,
  forceNamed,
  hasGoal,
  hasObstacles,
  keyOf,
  MAP_KEY,
  rosterOf,
  type Scenario,
  type Spell,
  sectionNames,
  sectionOf,
  settingNames,
  startAreas,
  stepsOf,
  terrainOf,
} from "@flockwork/core";
import { LIMITS } from "../input/limits.ts";
import type { Path, Problem } from "../input/source.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { pathIn, rule } from "./rule.ts";

/** On a torus, the obstacles that a path may meet grow with the square of its length. */
const MOST_LAPS = 10;
const START_SAMPLES = 40;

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
      ? (max * world.dt) / Math.min(world.width, world.height)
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

function checkMap(rows: string[]): Problem[] {
  const known = Object.values(MAP_KEY).join("");
  return rows.flatMap((row, i) => {
    const strange = [...row].find((character) => !known.includes(character));
    const at = `obstacles.map.${i}`;
    return [
      ...rule(row !== "", at, "nothing", 'a row in quotes, since "#" starts a comment'),
      ...rule(
        row.length === rows[0].length,
        at,
        `${row.length} characters`,
        `${rows[0].length}, as in the first row`,
      ),
      ...rule(!strange, at, quoted(strange), '"#", "S", "G", "." and a space'),
    ];
  });
}

function checkInside(
  { x, y }: Pick<Scenario["goal"], "x" | "y">,
  path: string,
  { width, height, edges }: Scenario["world"],
): Problem[] {
  const inside = (value: number | null, size: number): boolean =>
    edges === "wrap" || value === null || (value >= 0 && value <= size);
  return rule(
    inside(x, width) && inside(y, height),
    path,
    `(${x}, ${y})`,
    `a centre inside the world of ${width} × ${height}`,
  );
}

/** Scattered circles differ from seed to seed, so only fixed obstacles can rule a start out. */
function checkStarts(scenario: Scenario): Problem[] {
  const terrain = terrainOf({ ...scenario, obstacles: { ...scenario.obstacles, count: 0 } }, 0);
  const shares = Array.from({ length: START_SAMPLES }, (_, i) => (i + 0.5) / START_SAMPLES - 0.5);
  return [...startAreas(rosterOf(scenario), terrain)].flatMap(
    ([flock, { x, y, width, height }]) => {
      const free = shares.some((u) =>
        shares.some((v) => terrain.obstacles.isFree(x + u * width, y + v * height)),
      );
      const at = `${keyOf(flock)}.start`;
      return [
        ...checkInside(sectionOf(scenario, flock).start, at, scenario.world),
        ...rule(
          free,
          at,
          `a rectangle at (${x}, ${y}) inside obstacles`,
          "one with room to start in",
        ),
      ];
    },
  );
}

export function checkScenario(scenario: Scenario): Problem[] {
  const { world, obstacles, goal, beacons } = scenario;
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
    ...checkInside(goal, "goal", world),
    ...checkMap(obstacles.map),
    ...checkSpells(world.gusts, "world.gusts"),
    ...checkSpells(beacons, "beacons"),
    ...sectionNames(scenario).flatMap((name) =>
      checkFlyer(scenario, sectionOf(scenario, name), pathIn(name)),
    ),
    ...checkStarts(scenario),
  ];
}
