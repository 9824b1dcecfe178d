// The matches whose results fixtures/engine-1.json pins. Cases may be added, but never changed.

import { createHash } from "node:crypto";
import { below, between, stream } from "@flockwork/core";

export const PRESETS = [
  "contest",
  "overnight",
  "contest-flocking",
  "hunter-2019",
  "predators",
  "open-field",
  "maze",
  "classic",
  "survival",
];
const EDGES = ["turn", "wrap", "bounce"];

/** The maze of release 1.0.0 looked further ahead than today's preset does. */
export function released(preset) {
  const genes = { "steerToAvoid.lookAhead": 2 };
  return preset === "maze" ? { flocks: { blue: { genes } } } : {};
}

const FORCES =
  `cohesion alignment separation food avoidance centre matching repulsion obstacles flee
  attack hide personalSpace seek arrival steerToAvoid keepDistance cruise beacons heading crowding`.split(
    /\s+/,
  );
const RANGES = ["repulsion", "obstacles", "flee", "hide", "keepDistance", "crowding"];
const TOO_STRONG = ["repulsion", "obstacles", "flee", "attack"];

/** A world that mixes every part of the engine at random. A third have flocks for the cell grid. */
function mixedWorld(index) {
  const random = stream(index, "pinned world");
  const chance = (share) => random() < share;
  const pick = (items) => items[below(random, items.length)];
  const number = (low, high) => Number(between(random, low, high).toPrecision(3));
  const large = index % 3 === 2;
  const [width, height] = [number(40, large ? 400 : 200), number(40, large ? 300 : 150)];
  const place = () => ({ x: number(0, 0.99 * width), y: number(0, 0.99 * height) });
  const some = (most, make) => Array.from({ length: pick([0, 0, 1, most]) }, make);
  const flyer = () => {
    const forces = FORCES.map((name) => [random(), name])
      .sort(([a], [b]) => a - b)
      .slice(0, 1 + below(random, 8))
      .map(([, name]) => name);
    const tuned = (names, key, low, high) =>
      Object.fromEntries(
        forces
          .filter((one) => names.includes(one))
          .map((one) => [`${one}.${key}`, number(low, high)]),
      );
    const priority = chance(0.25);
    return {
      forces,
      genes: tuned(TOO_STRONG, "gain", 0.5, 6),
      settings: tuned(RANGES, "range", 1, 25),
      sight: number(2, 25),
      view: pick([180, 180, 130, 60]),
      combine: priority ? "priority" : "sum",
      maxForce: !priority && chance(0.2) ? null : number(1, 10),
      mass: pick([1, 1, 0.3]),
      speed: { min: pick([0, 1.5]), max: pick([4, 4, 9, 60]), start: pick([0, 2, 2, 3]) },
    };
  };
  const flock = () => ({
    ...flyer(),
    size: large ? 90 + below(random, 160) : 1 + below(random, 70),
    rivalSight: number(2, 20),
    foodSight: chance(0.4) ? number(3, 50) : null,
    start: { width: pick([25, width]), height: pick([25, height]) },
    health: { drain: pick([0, 2, 9]), collisionDistance: pick([0.5, 2]) },
    age: chance(0.3) ? { speedPenalty: 4, sightPenalty: 6, viewPenalty: pick([0, 90]) } : {},
    stamina: { drain: pick([0, 0, 0.1]) },
    perch: { duration: pick([0, 0, 0, 1]), height: 15 },
    scatter: some(2, () => ({ from: number(0, 5), until: number(6, 9) })),
  });
  return {
    world: {
      width,
      height,
      edges: pick(EDGES),
      dt: pick([0.1, 0.1, 0.25]),
      duration: 20,
      wind: { x: pick([0, 0, 0.4]), y: pick([0, 0, 1]) },
    },
    food: { patches: pick([0, 6, 6, 20, 130]), stock: pick([40, 500]) },
    flocks: { blue: flock(), red: { ...flock(), ...(chance(0.3) && { size: 0 }) } },
    predators: { ...flyer(), count: pick([0, 0, 3, 9, large ? 100 : 1]), rest: pick([0, 2, 8]) },
    obstacles: {
      count: pick([0, 0, 5, 30, 120]),
      radius: number(0.5, 5),
      circles: some(3, () => ({ ...place(), radius: number(0.5, 8) })),
      walls: some(12, () => ({ ...place(), width: number(0.1, 10), height: number(0.1, 30) })),
    },
    goal: { ...place(), radius: number(1, 10) },
    beacons: some(3, () => ({ ...place(), strength: number(-3, 3), range: pick([null, 30]) })),
  };
}

const spread = (size) => ({ size, start: { width: 400, height: 300 } });
const tight = { width: 0, height: 0 };

/** Options for the library's `playMatch`, by the name of the case. */
export const MATCHES = Object.fromEntries([
  ...PRESETS.flatMap((preset) =>
    EDGES.flatMap((edges) =>
      [1, 2].map((seed) => [
        `${preset}, ${edges}, seed ${seed}`,
        { experiment: { extends: preset, ...released(preset) }, set: { world: { edges } }, seed },
      ]),
    ),
  ),
  ...EDGES.flatMap((edges) =>
    ["contest", "survival"].map((preset) => [
      `${preset} on the grid, ${edges}`,
      {
        experiment: preset,
        set: {
          world: { width: 400, height: 300, edges, duration: 60 },
          flocks: { blue: spread(400), red: spread(130) },
        },
        seed: 1,
      },
    ]),
  ),
  ...["small", "large"].map((name) => [
    `the ${name} ABM case`,
    { experiment: `examples/abm-${name}.yaml`, seed: 1 },
  ]),
  ...["contest", "classic", "predators"].map((preset) => [
    `${preset}, all on one point`,
    { experiment: preset, set: { flocks: { blue: { start: tight } } }, seed: 1 },
  ]),
  ...[0.02, 0.8, 200].map((lookAhead) => [
    `maze, looking ${lookAhead} ahead`,
    { experiment: "maze", flock: { genes: { "steerToAvoid.lookAhead": lookAhead } }, seed: 1 },
  ]),
  [
    "survival among 800 obstacles",
    { experiment: "survival", set: { obstacles: { count: 800, radius: 1 } }, seed: 1 },
  ],
  ...Array.from({ length: 150 }, (_, i) => [
    `mixed world ${i}`,
    { experiment: mixedWorld(i), seed: i },
  ]),
]);

const MEASURES = `health survivors eaten survivalTime caught arrived journeyTime polarisation
  localPolarisation spacing groups alone collisions clearance bumps`.split(/\s+/);

/** A match's hash, and a fingerprint of the rest of its result, on which every fitness depends. */
export function pinOf({ hash, steps, boidSteps, caught, flocks }) {
  const measures = Object.values(flocks).map((flock) => MEASURES.map((name) => flock[name]));
  const rest = JSON.stringify([steps, boidSteps, caught, measures]);
  return `${hash} ${createHash("sha256").update(rest).digest("hex").slice(0, 16)}`;
}
