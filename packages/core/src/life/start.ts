import { cosTurns, sinTurns } from "../math/portable-math.ts";
import { between, type Random, stream } from "../math/random.ts";
import {
  type Area,
  type Fixture,
  type FlockName,
  flockNames,
  hasRival,
  type Scenario,
} from "../scenario/scenario.ts";
import { freePlace, type Place } from "../space/free-place.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import { giveAge } from "./age.ts";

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

/** Whether a seed has blue and red start in each other's places. */
export function startsCrossed(seed: number): boolean {
  return stream(seed, "sides")() < 0.5;
}

/** Whose starting place each flock takes, in the order of `flockNames`. */
function sidesOf(scenario: Scenario, { seed, swapped = false }: Fixture): FlockName[] {
  const names = flockNames(scenario);
  const crossed = startsCrossed(seed) !== swapped;
  return hasRival(scenario) && crossed ? names.reverse() : names;
}

/** The informed boids are spread evenly over the ids, so every strain has its share of them. */
function isInformed(id: number, share: number): boolean {
  return Math.ceil((id + 1) * share - 1e-9) > Math.ceil(id * share - 1e-9);
}

/** Makes a row a boid in full health, with a random velocity. Its place is for the caller to set. */
export function hatch(flock: Flock, row: number, random: Random, age: number): void {
  const id = flock.tally.born++;
  const { speed, health, informed } = flock.config;
  const heading = random();
  const byComponent = speed.draw === "components";
  flock.id[row] = id;
  flock.informed[row] = Number(isInformed(id, informed));
  flock.vx[row] = speed.start * (byComponent ? 2 * heading - 1 : cosTurns(heading));
  flock.vy[row] = speed.start * (byComponent ? between(random, -1, 1) : sinTurns(heading));
  flock.health[row] = health.max;
  flock.stamina[row] = 1;
  giveAge(flock, row, age);
}

function fill(flock: Flock, terrain: Terrain, seed: number, purpose: string, place: Place): void {
  const [random, ages] = [stream(seed, `start ${purpose}`), stream(seed, `age ${purpose}`)];
  flock.resize(flock.config.size);
  for (let i = 0; i < flock.count; i++) {
    [flock.x[i], flock.y[i]] = freePlace(terrain, random, place);
    hatch(flock, i, random, ages());
  }
}

/** The draws belong to the side, so swapped flocks swap their very positions. */
export function placeFlocks(
  flocks: Flock[],
  scenario: Scenario,
  terrain: Terrain,
  fixture: Fixture,
): void {
  for (const [i, side] of sidesOf(scenario, fixture).entries()) {
    const { x, y, width, height } = startArea(scenario, terrain, side);
    fill(flocks[i], terrain, fixture.seed, side, (random) => [
      x + width * between(random, -0.5, 0.5),
      y + height * between(random, -0.5, 0.5),
    ]);
  }
}

/** Each coordinate lies in the second or the seventh eighth of its axis. */
export function placePredators(predators: Flock, terrain: Terrain, seed: number): void {
  const { width, height } = terrain.space;
  const share = (random: Random): number => ((random() < 0.5 ? 1 : 6) + random()) / 8;
  fill(predators, terrain, seed, "predators", (random) => [
    width * share(random),
    height * share(random),
  ]);
}
