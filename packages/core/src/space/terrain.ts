import { between, stream } from "../math/random.ts";
import type { Area, Beacon, Circle, Scenario } from "../scenario/scenario.ts";
import { MAP_KEY, readMap } from "./map.ts";
import { Obstacles } from "./obstacles.ts";
import { Space } from "./space.ts";

/** The smallest scattered circle, as a share of the largest. */
const SMALLEST = 0.4;

/** What stands still in a match. It shares nothing with its scenario, so an open world can move it. */
export interface Terrain {
  space: Space;
  /** The circles come first, and the walls after them. */
  obstacles: Obstacles;
  circles: Circle[];
  beacons: Beacon[];
  goal: Circle | null;
  /** Where the map has blue start. */
  start?: Area;
}

export function terrainOf({ world, obstacles, goal, beacons }: Scenario, seed: number): Terrain {
  const map = readMap(obstacles.map, world);
  const scattered = Array.from({ length: obstacles.count }, (_, index): Circle => {
    const random = stream(seed, "obstacle", index);
    const [x, y] = [world.width * random(), world.height * random()];
    return { x, y, radius: obstacles.radius * between(random, SMALLEST, 1) };
  });
  const circles = [...obstacles.circles.map((circle) => ({ ...circle })), ...scattered];
  const all = [
    ...circles.map(({ x, y, radius }) => ({ x, y, halfWidth: 0, halfHeight: 0, radius })),
    ...[...obstacles.walls, ...map.walls].map(({ x, y, width, height }) => ({
      x,
      y,
      halfWidth: width / 2,
      halfHeight: height / 2,
      radius: 0,
    })),
  ];
  const [x, y] = [goal.x ?? map.goal?.x, goal.y ?? map.goal?.y];
  const space = new Space(world);
  return {
    space,
    obstacles: new Obstacles(all, space),
    beacons: beacons.map((beacon) => ({ ...beacon })),
    circles,
    goal: x === undefined || y === undefined ? null : { x, y, radius: goal.radius },
    start: map.start,
  };
}

export function hasObstacles({ obstacles: { count, circles, walls, map } }: Scenario): boolean {
  return count + circles.length + walls.length + map.length > 0;
}

export function hasGoal({ goal, obstacles }: Scenario): boolean {
  return (
    (goal.x !== null && goal.y !== null) || obstacles.map.some((row) => row.includes(MAP_KEY.goal))
  );
}
