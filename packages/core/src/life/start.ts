import type { Dimensions } from "../math/axes.ts";
import { cosTurns, length, sinTurns } from "../math/portable-math.ts";
import { between, type Random, stream } from "../math/random.ts";
import { type Role, rivalOf, sectionOf } from "../scenario/roster.ts";
import type { Area, Fixture, FlockConfig, FlockName, Scenario } from "../scenario/scenario.ts";
import { freePlace, type PointSampler } from "../space/free-place.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import { giveAge } from "./age.ts";

/** Where blue and red start by default, as shares of the world's width. */
const ACROSS: Record<FlockName, number> = { blue: 0.25, red: 0.75 };
/** Where any other flock may start, as shares of the world's width and height. */
const PLACES = [0.5, 1 / 6, 5 / 6].flatMap((y) => [0.5, 0.7, 0.3, 0.9, 0.1].map((x) => [x, y]));

/**
 * The start area of each flock that has one. A flock other than blue and red that gives no position takes whichever
 * of `PLACES` is furthest from all the areas so far.
 */
export function startAreas(roles: Role[], { space, start }: Terrain): Map<FlockName, Area> {
  const areas = new Map<FlockName, Area>();
  const room = (from: Area): number =>
    Math.min(...[...areas.values()].map((area) => space.distance(from, area)));
  const isPlaced = ({ name, config }: Role): number =>
    Number(name in ACROSS || (config.start.x !== null && config.start.y !== null));
  for (const { name, config, cornered } of roles.toSorted((a, b) => isPlaced(b) - isPlaced(a))) {
    if (cornered) continue;
    const { x, y, z, width, height, depth } = config.start;
    const alongZ = space.depth > 0 && {
      z: z ?? space.depth / 2,
      depth: Math.min(depth ?? height, space.depth),
    };
    // In a round arena, the places keep to the square inside it.
    const along = (size: number, share: number): number =>
      space.radius > 0 ? size / 2 + (share - 0.5) * Math.SQRT2 * space.radius : size * share;
    const choices = (name in ACROSS ? [[ACROSS[name], 0.5]] : PLACES).map(([across, down]) => ({
      x: x ?? along(space.width, across),
      y: y ?? along(space.height, down),
      width: Math.min(width, space.width),
      height: Math.min(height, space.height),
      ...alongZ,
    }));
    const mapped = name === "blue" && x === null && y === null && start;
    areas.set(
      name,
      mapped || choices.reduce((best, area) => (room(area) > room(best) ? area : best)),
    );
  }
  return areas;
}

/** Whether a seed has blue and red start in each other's places. */
export function startsCrossed(seed: number): boolean {
  return stream(seed, "sides")() < 0.5;
}

/** The informed boids are spread evenly over the ids, so the boids of each genome have their share of them. */
function isInformed(id: number, share: number): boolean {
  return Math.ceil((id + 1) * share - 1e-9) > Math.ceil(id * share - 1e-9);
}

/** A uniformly random direction. On a sphere, that means a uniform z. */
function anyDirection(random: Random, dimensions: Dimensions): number[] {
  const [turns, z] = [random(), dimensions === 3 ? between(random, -1, 1) : 0];
  const level = Math.sqrt(1 - z * z);
  return [level * cosTurns(turns), level * sinTurns(turns), z];
}

/** A boid's first velocity, for a starting speed of 1. */
function firstVelocity(
  { speed, start: { heading } }: FlockConfig,
  random: Random,
  dimensions: Dimensions,
): number[] {
  if (!heading)
    return speed.draw === "heading"
      ? anyDirection(random, dimensions)
      : [2 * random() - 1, between(random, -1, 1), dimensions === 3 ? between(random, -1, 1) : 0];
  const given = [heading.x, heading.y, dimensions === 3 ? heading.z : 0];
  const size = length(given[0], given[1], given[2]);
  const [x, y, z] = anyDirection(random, dimensions).map(
    (part, i) => given[i] / size + heading.spread * part,
  );
  return [x, y, z].map((part) => part / (length(x, y, z) || 1));
}

/** Sets a row up as a new boid in full health, with a random velocity. The caller sets its position. */
export function initialiseBoid(
  flock: Flock,
  row: number,
  random: Random,
  age: number,
  dimensions: Dimensions,
): void {
  const id = flock.tally.born++;
  const { speed, health, informed } = flock.config;
  const velocity = firstVelocity(flock.config, random, dimensions);
  flock.id[row] = id;
  flock.tag[row] = (id << 4) | flock.index;
  flock.informed[row] = Number(isInformed(id, informed));
  flock.vx[row] = speed.start * velocity[0];
  flock.vy[row] = speed.start * velocity[1];
  flock.vz[row] = speed.start * velocity[2];
  flock.health[row] = health.max;
  flock.stamina[row] = 1;
  giveAge(flock, row, age);
}

/** Anywhere in a box or, if it is `round`, in the largest ellipse or ellipsoid that it holds. */
function placeIn({ x, y, z = 0, width, height, depth }: Area, round: boolean): PointSampler {
  return (random) => {
    for (;;) {
      const across = between(random, -0.5, 0.5);
      const down = between(random, -0.5, 0.5);
      const back = depth === undefined ? 0 : between(random, -0.5, 0.5);
      if (!round || length(across, down, back) <= 0.5)
        return { x: x + width * across, y: y + height * down, z: z + (depth ?? 0) * back };
    }
  };
}

/**
 * Each coordinate lies in the second or the seventh eighth of its axis. A round arena has no corners, so there a boid
 * may start anywhere.
 */
function placeNearCorners({ space }: Terrain): PointSampler {
  return (random) =>
    space.at(space.radius > 0 ? random : () => ((random() < 0.5 ? 1 : 6) + random()) / 8);
}

/**
 * The random streams belong to the start area and not to the flock, so swapping blue and red swaps their exact
 * positions.
 */
export function placeFlocks(
  flocks: Flock[],
  scenario: Scenario,
  terrain: Terrain,
  { seed, swapped = false }: Fixture,
): void {
  const areas = startAreas(
    flocks.map(({ role }) => role),
    terrain,
  );
  const crossed = startsCrossed(seed) !== swapped;
  for (const flock of flocks) {
    const side = (crossed && rivalOf(scenario, flock.name)) || flock.name;
    const area = areas.get(side);
    const place = area
      ? placeIn(area, sectionOf(scenario, side).start.shape === "round")
      : placeNearCorners(terrain);
    const [random, ages] = [stream(seed, `start ${side}`), stream(seed, `age ${side}`)];
    flock.resize(flock.config.size);
    for (let i = 0; i < flock.count; i++) {
      flock.place(i, freePlace(terrain, random, place));
      initialiseBoid(flock, i, random, ages(), terrain.space.dimensions);
    }
  }
}
