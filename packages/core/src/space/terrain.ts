import type { Area, Beacon, Circle, Point, Scenario } from "../scenario/scenario.ts";
import { MAP_KEY, readMap } from "./map.ts";
import type { Obstacle } from "./obstacle-index.ts";
import { Obstacles } from "./obstacles.ts";
import { scatteredIn } from "./scatter.ts";
import { Space } from "./space.ts";

/**
 * The parts of a world that do not move in a match. They are copies of the scenario's, so that a game can move them.
 */
export interface Terrain {
  space: Space;
  /** The circles come first, then the walls, and then the edges if they are solid. */
  obstacles: Obstacles;
  circles: Circle[];
  beacons: Beacon[];
  goal: Circle | null;
  /** The area that the map marks as blue's start. */
  start?: Area;
}

export function terrainOf({ world, obstacles, goal, beacons }: Scenario, seed: number): Terrain {
  const map = readMap(obstacles.map, world);
  const space = new Space(world);
  const fixed = obstacles.circles.map((circle) => space.placed(circle));
  const circles = [...fixed, ...scatteredIn(space, obstacles, fixed, seed).circles];
  const all = [
    ...circles.map((circle) => solidOf(circle, [0, 0, 0], circle.radius)),
    ...[...obstacles.walls, ...map.walls].map(({ width, height, depth, ...centre }) =>
      // A wall with no depth of its own reaches through the whole world.
      solidOf(space.placed(centre), [
        width / 2,
        height / 2,
        depth === undefined || space.depth === 0 ? space.depth : depth / 2,
      ]),
    ),
    ...(world.edges === "solid" ? edgesOf(space) : []),
  ];
  const [x, y] = [goal.x ?? map.goal?.x, goal.y ?? map.goal?.y];
  const z = goal.z === null ? {} : { z: goal.z };
  return {
    space,
    obstacles: new Obstacles(all, space),
    beacons: beacons.map((beacon) => space.placed(beacon)),
    circles,
    goal:
      x === undefined || y === undefined ? null : space.placed({ x, y, ...z, radius: goal.radius }),
    start: map.start,
  };
}

function solidOf(
  { x, y, z = 0 }: Point,
  [halfWidth, halfHeight, halfDepth]: number[],
  radius = 0,
  edge = false,
): Obstacle {
  return { x, y, z, halfWidth, halfHeight, halfDepth, radius, edge };
}

/** A world's edges, as walls that lie just outside it, or as one hollow ball. A torus has none. */
export function edgesOf({ width, height, depth, dimensions, radius, wraps }: Space): Obstacle[] {
  const sides = [width, height, depth];
  const middle = sides.map((side) => side / 2);
  const solid = ([x, y, z]: number[], halves: number[], round = 0): Obstacle =>
    solidOf({ x, y, z }, halves, round, true);
  if (radius > 0) return [solid(middle, [0, 0, 0], -radius)];
  const spanning = sides.map((side) => side / 2 + 2 * (side / 64));
  return sides
    .slice(0, wraps ? 0 : dimensions)
    .flatMap((side, axis) =>
      [-side / 64, side + side / 64].map((at) =>
        solid(middle.with(axis, at), spanning.with(axis, side / 64)),
      ),
    );
}

/** Solid edges count as obstacles. */
export function hasObstacles({
  world,
  obstacles: { count, circles, walls, map },
}: Scenario): boolean {
  return world.edges === "solid" || count + circles.length + walls.length + map.length > 0;
}

export function hasGoal({ goal, obstacles }: Scenario): boolean {
  return (
    (goal.x !== null && goal.y !== null) || obstacles.map.some((row) => row.includes(MAP_KEY.goal))
  );
}
