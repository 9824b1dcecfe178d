import { between, stream } from "../random.ts";
import type { Area, Circle, Scenario } from "../scenario.ts";
import { readMap } from "./map.ts";
import { Obstacles } from "./obstacles.ts";

/** The smallest scattered circle, as a share of the largest. */
const SMALLEST = 0.4;

/** What stands still in a match. */
export interface Terrain {
  obstacles: Obstacles;
  circles: Circle[];
  goal: Circle | null;
  /** Where the map has blue start. */
  start?: Area;
}

export function terrainOf({ world, obstacles, goal }: Scenario, seed: number): Terrain {
  const map = readMap(obstacles.map, world);
  const scattered = Array.from({ length: obstacles.count }, (_, index): Circle => {
    const random = stream(seed, "obstacle", index);
    const [x, y] = [world.width * random(), world.height * random()];
    return { x, y, radius: obstacles.radius * between(random, SMALLEST, 1) };
  });
  const circles = [...obstacles.circles, ...scattered];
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
  return {
    obstacles: new Obstacles(all, world),
    circles,
    goal: x === undefined || y === undefined ? null : { x, y, radius: goal.radius },
    start: map.start,
  };
}

export function hasObstacles({ obstacles: { count, circles, walls, map } }: Scenario): boolean {
  return count + circles.length + walls.length + map.length > 0;
}

export function hasGoal(scenario: Scenario): boolean {
  return terrainOf(scenario, 0).goal !== null;
}
