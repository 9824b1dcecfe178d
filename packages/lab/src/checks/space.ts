// Checks the shape of the world and where things are in it: the map, the goal, the start areas and scattered obstacles.

import {
  AXES,
  type AxisName,
  flockNames,
  keyOf,
  MAP_KEY,
  rosterOf,
  type Scenario,
  SIDES,
  type Space,
  scatteredIn,
  sectionOf,
  startAreas,
  type Terrain,
  terrainOf,
} from "@flockwork/core";
import { quoted } from "../errors/suggest.ts";
import { LIMITS } from "../input/limits.ts";
import type { Problem } from "../input/source.ts";
import { pathIn, problemUnless } from "./problem.ts";

/** A start area is searched for free room on a grid with this many points along each side. */
const START_SAMPLES = 40;
/** Scattered obstacles that keep a gap must fit into the world on at least one of this many seeds. */
const TRIED_SEEDS = 3;

function checkMap(rows: string[]): Problem[] {
  const known = Object.values(MAP_KEY).join("");
  return rows.flatMap((row, i) => {
    const strange = [...row].find((character) => !known.includes(character));
    const at = `obstacles.map.${i}`;
    return [
      ...problemUnless(row !== "", at, "nothing", 'a row in quotes, since "#" starts a comment'),
      ...problemUnless(
        row.length === rows[0].length,
        at,
        `${row.length} characters`,
        `${rows[0].length}, as in the first row`,
      ),
      ...problemUnless(!strange, at, quoted(strange), '"#", "S", "G", "." and a space'),
    ];
  });
}

function checkInside(
  centre: Pick<Scenario["goal"], AxisName>,
  path: string,
  space: Space,
): Problem[] {
  const [x, y, z] = AXES.map(
    (axis, i) => (i < space.dimensions ? centre[axis] : null) ?? space[SIDES[i]] / 2,
  );
  const sides = SIDES.slice(0, space.dimensions).map((side) => space[side]);
  return problemUnless(
    space.room({ x, y, z }) >= 0,
    path,
    `(${AXES.slice(0, space.dimensions)
      .map((axis) => String(centre[axis]))
      .join(", ")})`,
    `a centre inside the ${space.radius > 0 ? "round " : ""}world of ${sides.join(" × ")}`,
  );
}

/** Scattered circles differ from seed to seed, so only fixed obstacles can rule a start out. */
function checkStarts(scenario: Scenario, terrain: Terrain): Problem[] {
  const shares = Array.from({ length: START_SAMPLES }, (_, i) => (i + 0.5) / START_SAMPLES - 0.5);
  const starts = [...startAreas(rosterOf(scenario), terrain)];
  return starts.flatMap(([flock, { x, y, z = 0, width, height, depth = 0 }]) => {
    const isFree = (u: number, v: number, w: number): boolean =>
      terrain.obstacles.isFree({ x: x + u * width, y: y + v * height, z: z + w * depth });
    const free = (depth > 0 ? shares : [0]).some((w) =>
      shares.some((u) => shares.some((v) => isFree(u, v, w))),
    );
    const [at, { start }] = [`${keyOf(flock)}.start`, sectionOf(scenario, flock)];
    const aimed =
      !start.heading ||
      AXES.slice(0, terrain.space.dimensions).some((axis) => start.heading?.[axis] !== 0);
    return [
      ...checkInside(start, at, terrain.space),
      ...problemUnless(
        free,
        at,
        `a rectangle at (${x}, ${y}) inside obstacles`,
        "a start area with some room outside obstacles",
      ),
      ...problemUnless(aimed, `${at}.heading`, "no direction", "a direction such as { x: 1 }"),
    ];
  });
}

function checkScattered({ obstacles }: Scenario, { space, circles }: Terrain): Problem[] {
  const { count, radius, smallest, gap } = obstacles;
  const seeds = Array.from({ length: TRIED_SEEDS }, (_, seed) => seed);
  return [
    ...problemUnless(
      smallest === null || smallest <= radius,
      "obstacles.smallest",
      smallest,
      `at most the radius of ${radius}`,
    ),
    ...problemUnless(
      gap === null || count <= LIMITS.spacedObstacles,
      "obstacles.count",
      `${count}, with a gap`,
      `at most ${LIMITS.spacedObstacles}`,
    ),
    ...problemUnless(
      gap === null ||
        count > LIMITS.spacedObstacles ||
        seeds.some((seed) => scatteredIn(space, obstacles, circles, seed).fit),
      "obstacles.gap",
      `${gap}, which leaves no room for ${count} obstacles`,
      "a smaller gap, or fewer or smaller obstacles",
    ),
  ];
}

export function checkSpace(scenario: Scenario): Problem[] {
  const { world, obstacles, goal } = scenario;
  const round = world.shape === "round";
  const terrain = terrainOf({ ...scenario, obstacles: { ...obstacles, count: 0 } }, 0);
  return [
    ...checkMap(obstacles.map),
    ...problemUnless(
      world.depth === null || obstacles.map.length === 0,
      "obstacles.map",
      "a text map in a world with a depth",
      "a map only in a flat world. In a 3D world, list boxes under obstacles.walls",
    ),
    ...problemUnless(
      !round || world.edges !== "wrap",
      "world.edges",
      "wrap, in a round world",
      "turn, bounce or solid, since only a box can wrap",
    ),
    ...flockNames(scenario).flatMap((name) =>
      problemUnless(
        !round || sectionOf(scenario, name).perch.duration === 0,
        pathIn(name, "perch"),
        "perching, in a round world",
        "a duration of 0, since only a box has a ground to perch on",
      ),
    ),
    ...checkInside(goal, "goal", terrain.space),
    ...checkStarts(scenario, terrain),
    ...checkScattered(scenario, terrain),
  ];
}
