// 100 boids in the contest's world with its sight, for 900 steps, in each library.

import { createRequire } from "node:module";
import { between, playMatch, stream } from "@flockwork/core";
import { loadExperiment } from "@flockwork/lab";
import { contestMatches } from "./engine.ts";
import { plainContest } from "./plain-contest.ts";
import { type Contender, millions, race, ratio, report } from "./timing.ts";
import { DT, FORCE, SIGHT, SPEED, type Start, wrapped, yukaWorld } from "./yuka.ts";

const require = createRequire(import.meta.url);
const createBoids: (options: object) => { boids: number[][]; tick(): void } = require("boids");

const [BOIDS, STEPS, WIDTH, HEIGHT] = [100, 900, 160, 100];

/** Two squares of 50, as the contest starts. */
function starts(seed: number): Start[] {
  const random = stream(seed, "peers");
  return Array.from({ length: BOIDS }, (_, i) => {
    const heading = 2 * Math.PI * random();
    return {
      x: (i % 2 ? 40 : 120) + between(random, -10, 10),
      y: between(random, 40, 60),
      vx: 2 * Math.cos(heading),
      vy: 2 * Math.sin(heading),
    };
  });
}

const npmBoids: Contender = (round) => {
  const flock = createBoids({
    boids: BOIDS,
    speedLimit: SPEED * DT,
    accelerationLimit: FORCE * DT * DT,
    separationDistance: SIGHT / 4,
    alignmentDistance: SIGHT,
    cohesionDistance: SIGHT,
  });
  for (const [i, { x, y, vx, vy }] of starts(round).entries())
    flock.boids[i].splice(0, 4, x, y, vx * DT, vy * DT);
  for (let step = 0; step < STEPS; step++) {
    flock.tick();
    for (const boid of flock.boids) {
      boid[0] = wrapped(boid[0], WIDTH);
      boid[1] = wrapped(boid[1], HEIGHT);
    }
  }
  return BOIDS * STEPS;
};

function yukaFlock(indexed: boolean): Contender {
  return (round) => {
    const step = yukaWorld(starts(round), WIDTH, HEIGHT, indexed);
    for (let i = 0; i < STEPS; i++) step();
    return BOIDS * STEPS;
  };
}

export async function peers(): Promise<void> {
  const health = { drain: 0, collisionDrain: 0 };
  const immortal = loadExperiment({ flocks: { blue: { health }, red: { health } } });
  const speeds = await race(
    {
      flockwork: (round) =>
        [0, 1, 2, 3].reduce(
          (steps, i) =>
            steps + playMatch(immortal, { seed: 4 * round + i }, { measures: [] }).boidSteps,
          0,
        ),
      mortal: contestMatches(),
      plain: plainContest,
      boids: npmBoids,
      yuka: yukaFlock(false),
      yukaIndexed: yukaFlock(true),
    },
    9,
  );
  const bestYuka = speeds.yuka.map((speed, round) => Math.max(speed, speeds.yukaIndexed[round]));
  report("Flockwork, with no deaths", millions(speeds.flockwork));
  report("Flockwork, the contest as it is", millions(speeds.mortal));
  for (const [name, theirs, target] of [
    ["plain typed arrays", speeds.plain, 4],
    ["boids", speeds.boids, 7],
    ["yuka", bestYuka, 30],
  ] as const) {
    report(name, millions(theirs));
    report(
      `Flockwork, with no deaths ÷ ${name}`,
      ratio(speeds.flockwork, theirs),
      `at least ${target}`,
    );
  }
}
