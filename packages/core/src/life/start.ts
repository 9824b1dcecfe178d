import { cosTurns, length, sinTurns } from "../math/portable-math.ts";
import { between, type Random, stream } from "../math/random.ts";
import { type Role, rivalOf } from "../scenario/roster.ts";
import type { Area, Fixture, FlockName, Scenario } from "../scenario/scenario.ts";
import { freePlace, type Place } from "../space/free-place.ts";
import type { Terrain } from "../space/terrain.ts";
import type { Flock } from "../state/flock.ts";
import { giveAge } from "./age.ts";

/** How far across the world blue and red start, unless they are told. */
const ACROSS: Record<FlockName, number> = { blue: 0.25, red: 0.75 };
/** Where any other flock may start, as shares of the world's width and height. */
const PLACES = [0.5, 1 / 6, 5 / 6].flatMap((y) => [0.5, 0.7, 0.3, 0.9, 0.1].map((x) => [x, y]));

/** The rectangle of each flock that starts in one. A further flock with no place of its own takes the one furthest from all others. */
export function startAreas(roles: Role[], { space, start }: Terrain): Map<FlockName, Area> {
  const areas = new Map<FlockName, Area>();
  const room = ({ x, y }: Area): number =>
    Math.min(
      ...[...areas.values()].map((area) =>
        length(space.offsetX(x, area.x), space.offsetY(y, area.y)),
      ),
    );
  const isPlaced = ({ name, config }: Role): number =>
    Number(name in ACROSS || (config.start.x !== null && config.start.y !== null));
  for (const { name, config, cornered } of roles.toSorted((a, b) => isPlaced(b) - isPlaced(a))) {
    if (cornered) continue;
    const { x, y, width, height } = config.start;
    const choices = (name in ACROSS ? [[ACROSS[name], 0.5]] : PLACES).map(([across, down]) => ({
      x: x ?? space.width * across,
      y: y ?? space.height * down,
      width: Math.min(width, space.width),
      height: Math.min(height, space.height),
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
  flock.tag[row] = (id << 4) | flock.index;
  flock.informed[row] = Number(isInformed(id, informed));
  flock.vx[row] = speed.start * (byComponent ? 2 * heading - 1 : cosTurns(heading));
  flock.vy[row] = speed.start * (byComponent ? between(random, -1, 1) : sinTurns(heading));
  flock.health[row] = health.max;
  flock.stamina[row] = 1;
  giveAge(flock, row, age);
}

function placeIn({ x, y, width, height }: Area): Place {
  return (random) => [
    x + width * between(random, -0.5, 0.5),
    y + height * between(random, -0.5, 0.5),
  ];
}

/** Each coordinate lies in the second or the seventh eighth of its axis. */
function placeNearCorners({ space: { width, height } }: Terrain): Place {
  const share = (random: Random): number => ((random() < 0.5 ? 1 : 6) + random()) / 8;
  return (random) => [width * share(random), height * share(random)];
}

/** The draws belong to the start, so blue and red swap their very positions. */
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
    const place = area ? placeIn(area) : placeNearCorners(terrain);
    const [random, ages] = [stream(seed, `start ${side}`), stream(seed, `age ${side}`)];
    flock.resize(flock.config.size);
    for (let i = 0; i < flock.count; i++) {
      [flock.x[i], flock.y[i]] = freePlace(terrain, random, place);
      hatch(flock, i, random, ages());
    }
  }
}
