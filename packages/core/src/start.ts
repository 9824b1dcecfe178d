import type { Flock } from "./flock.ts";
import { settle } from "./motion.ts";
import { cosTurns, sinTurns } from "./portable-math.ts";
import { between, stream } from "./random.ts";
import type { Scenario } from "./scenario.ts";
import { type Area, type Fixture, type FlockName, flockNames, hasRival } from "./scenario.ts";
import type { World } from "./world.ts";

/** A `cone` that every direction passes, rounding included. */
const ALL_ROUND = -2;

function startArea(scenario: Scenario, side: FlockName): Area {
  const { world } = scenario;
  const { x, y, width, height } = scenario.flocks[side].start;
  return {
    x: x ?? world.width * (side === "blue" ? 0.25 : 0.75),
    y: y ?? world.height / 2,
    width: Math.min(width, world.width),
    height: Math.min(height, world.height),
  };
}

/** Whose starting place each flock takes, in the order of `flockNames`. The seed picks sides. */
export function sidesOf(scenario: Scenario, { seed, swapped = false }: Fixture): FlockName[] {
  const names = flockNames(scenario);
  const crossed = stream(seed, "sides")() < 0.5 !== swapped;
  return hasRival(scenario) && crossed ? names.reverse() : names;
}

/** Fills a flock. The draws belong to the side, so swapped flocks swap their very positions. */
export function placeFlock(world: World, flock: Flock, side: FlockName): void {
  const { size, sight, speed, health } = flock.config;
  const area = startArea(world.scenario, side);
  const random = stream(world.fixture.seed, `start ${side}`);
  flock.count = size;
  for (let i = 0; i < size; i++) {
    const x = area.x + area.width * between(random, -0.5, 0.5);
    const y = area.y + area.height * between(random, -0.5, 0.5);
    const heading = random();
    flock.id[i] = i;
    flock.x[i] = settle(x, world.scenario.world.width, world.scenario.world.edges);
    flock.y[i] = settle(y, world.scenario.world.height, world.scenario.world.edges);
    flock.vx[i] = speed.start * cosTurns(heading);
    flock.vy[i] = speed.start * sinTurns(heading);
    flock.sight[i] = sight;
    flock.cone[i] = ALL_ROUND;
    flock.topSpeed[i] = speed.max;
    flock.health[i] = health.max;
  }
}
