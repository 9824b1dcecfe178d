import type { Flock } from "./flock.ts";
import { giveAges } from "./life/age.ts";
import { settle } from "./motion.ts";
import { cosTurns, sinTurns } from "./portable-math.ts";
import { between, type Random, stream } from "./random.ts";
import type { Scenario } from "./scenario.ts";
import { type Area, type Fixture, type FlockName, flockNames, hasRival } from "./scenario.ts";
import type { Terrain } from "./terrain/terrain.ts";
import type { World } from "./world.ts";

/** Draws of a place before giving up on finding one outside the obstacles. */
const ATTEMPTS = 200;

type Place = (random: Random) => [x: number, y: number];

export function startArea(scenario: Scenario, terrain: Terrain, side: FlockName): Area {
  const { world } = scenario;
  const { x, y, width, height } = scenario.flocks[side].start;
  if (side === "blue" && x === null && y === null && terrain.start) return terrain.start;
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

/** A place outside every obstacle: where `place` says if it can, and otherwise anywhere. */
export function freePlace(world: World, random: Random, place: Place): [number, number] {
  const { width, height, edges } = world.scenario.world;
  for (let attempt = 1; ; attempt++) {
    const drawn = attempt <= ATTEMPTS ? place(random) : [width * random(), height * random()];
    const x = Math.fround(settle(drawn[0], width, edges));
    const y = Math.fround(settle(drawn[1], height, edges));
    if (attempt === 2 * ATTEMPTS || world.terrain.obstacles.clearance(x, y) > 0) return [x, y];
  }
}

function fill(world: World, flock: Flock, purpose: string, place: Place): void {
  const { size, speed, health } = flock.config;
  const random = stream(world.fixture.seed, `start ${purpose}`);
  flock.count = size;
  for (let i = 0; i < size; i++) {
    flock.id[i] = i;
    [flock.x[i], flock.y[i]] = freePlace(world, random, place);
    const heading = random();
    const byComponent = speed.draw === "components";
    flock.vx[i] = speed.start * (byComponent ? 2 * heading - 1 : cosTurns(heading));
    flock.vy[i] = speed.start * (byComponent ? between(random, -1, 1) : sinTurns(heading));
  }
  flock.health.fill(health.max);
  flock.stamina.fill(1);
  giveAges(flock, stream(world.fixture.seed, `age ${purpose}`));
}

/** The draws belong to the side, so swapped flocks swap their very positions. */
export function placeFlock(world: World, flock: Flock, side: FlockName): void {
  const { x, y, width, height } = startArea(world.scenario, world.terrain, side);
  fill(world, flock, side, (random) => [
    x + width * between(random, -0.5, 0.5),
    y + height * between(random, -0.5, 0.5),
  ]);
}

/** Each coordinate lies in the second or the seventh eighth of its axis. */
export function placePredators(world: World, predators: Flock): void {
  const { width, height } = world.scenario.world;
  const share = (random: Random): number => ((random() < 0.5 ? 1 : 6) + random()) / 8;
  fill(world, predators, "predators", (random) => [width * share(random), height * share(random)]);
}
