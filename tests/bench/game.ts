// The browser entry, as it is built.

import { readFileSync } from "node:fs";
import { getHeapStatistics } from "node:v8";
import { figure } from "@flockwork/analysis";
import { createWorld, type FlockWorld } from "../../dist/browser.js";
import { median, race, ratio, report } from "./timing.ts";
import { yukaWorld } from "./yuka.ts";

/** A hundred contests' worth of boids, over a hundred times its area. */
const [BOIDS, WIDTH, HEIGHT] = [10_000, 1600, 1000];
const immortal = { drain: 0, collisionDrain: 0 };

async function manyBoids(): Promise<void> {
  const start = { x: WIDTH / 2, y: HEIGHT / 2, width: WIDTH, height: HEIGHT };
  const world = createWorld({
    experiment: {
      world: { width: WIDTH, height: HEIGHT, edges: "wrap" },
      food: { patches: 0 },
      flocks: {
        blue: {
          size: BOIDS,
          start,
          forces: ["cohesion", "alignment", "separation"],
          health: immortal,
        },
        red: { size: 0 },
      },
    },
  });
  const { x, y, vx, vy } = world.blue;
  const starts = Array.from({ length: BOIDS }, (_, i) => ({
    x: x[i],
    y: y[i],
    vx: vx[i],
    vy: vy[i],
  }));
  const times = (steps: number, step: () => void) => (): number => {
    for (let i = 0; i < steps; i++) step();
    return steps;
  };
  const speeds = await race(
    {
      flockwork: times(50, () => world.update(world.dt)),
      yuka: times(1, yukaWorld(starts, WIDTH, HEIGHT, true)),
    },
    11,
  );
  report(
    "a step of 10,000 boids",
    `${figure(1000 / median(speeds.flockwork))} ms`,
    "under 4.17 ms",
  );
  report("the same in yuka, with its index", `${figure(1000 / median(speeds.yuka))} ms`);
  report("Flockwork ÷ yuka", ratio(speeds.flockwork, speeds.yuka));
}

/** The heap's growth over a second of frames, less that of measuring it. The median leaves collections out. */
function bytesAFrame(frame: () => void): number {
  const growth = (frames: number): number =>
    median(
      Array.from({ length: 301 }, () => {
        const before = getHeapStatistics().used_heap_size;
        for (let i = 0; i < frames; i++) frame();
        return getHeapStatistics().used_heap_size - before;
      }),
    );
  // Until V8 has compiled the steps, its interpreter allocates an object for every fractional number.
  for (let i = 0; i < 200_000; i++) frame();
  return Math.max(0, growth(60) - growth(0)) / 60;
}

function allocations(): void {
  const hawk = JSON.parse(
    readFileSync(new URL("../../examples/hawk/game.json", import.meta.url), "utf8"),
  );
  const lasting = (name: string): FlockWorld =>
    createWorld({
      experiment: {
        extends: name,
        predators: { reach: 0 },
        flocks: { blue: { health: immortal }, red: { health: immortal } },
      },
    });
  const worlds: Record<string, FlockWorld> = {
    ...Object.fromEntries(
      ["contest", "adaptive", "classic", "predators", "maze", "survival"].map((name) => [
        name,
        lasting(name),
      ]),
    ),
    "the example game": createWorld({
      ...hawk,
      experiment: { ...hawk.experiment, predators: { ...hawk.experiment.predators, reach: 0 } },
    }),
  };
  for (const [name, world] of Object.entries(worlds))
    report(
      `bytes a steady frame, ${name}`,
      bytesAFrame(() => world.update(1 / 60)),
      "0",
    );
}

export async function game(): Promise<void> {
  await manyBoids();
  allocations();
}
