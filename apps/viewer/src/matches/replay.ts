// A replay is a match that has been simulated to its end, with its frames kept so that any moment can be drawn.

import {
  type Catch,
  type Fixture,
  type Flock,
  type Scenario,
  stepsOf,
  sum,
  type Terrain,
  World,
} from "@flockwork/core";
import { type FlockLabels, type LabelledFlock, labelledFlocksIn } from "../flocks/match-labels.ts";

/** A match to show. `hash` is the hash that a run stored for it, if a run played it. */
export interface ShownMatch {
  title: string;
  labels: FlockLabels;
  fixture: Fixture;
  hash?: string;
}

/** The offsets of a boid's numbers in a frame, counted from `FIELDS` × its id. A dead boid has a health of 0. */
export const [X, Y, Z, VX, VY, VZ, HEALTH, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];

export interface Frame {
  step: number;
  flocks: Float32Array[];
  food: { x: number; y: number; z: number; stock: number }[];
  /** For each flock: its health per starting boid, and counts of its boids and of their catches. */
  totals: { health: number; living: number; arrived: number; caught: number; catches: number }[];
}

export interface Replay extends ShownMatch {
  /** The scenario as it was given, before `randomise` drew any numbers. */
  given: Scenario;
  /** The scenario with the numbers that were drawn for this match. */
  scenario: Scenario;
  terrain: Terrain;
  /** In the same order as each frame's `flocks`. */
  flocks: LabelledFlock[];
  /** A frame for every `stride`th step, and one for the last step. */
  frames: Frame[];
  stride: number;
  steps: number;
  /** Each death, with the boid's position in the last frame in which it was alive. */
  deaths: { step: number; flock: number; place: number[] }[];
  caught: Catch[];
  /** The hash of the world at the end of this replay. */
  replayed: string;
  /**
   * For a forecast, the indices of the recorded flock and of the forecast one. The same id in both is the same animal.
   */
  tied?: number[];
}

/** The most boids that are kept in all frames together, at 28 bytes each. A larger match keeps fewer frames. */
export const MOST_BOIDS = 4_000_000;

function boidsOf({ config, count, id, x, y, z, vx, vy, vz, health }: Flock): Float32Array {
  const boids = new Float32Array(FIELDS * config.size);
  for (const [field, column] of [x, y, z, vx, vy, vz, health].entries()) {
    for (let row = 0; row < count; row++) boids[FIELDS * id[row] + field] = column[row];
  }
  return boids;
}

export function frameOf({ step, flocks, food }: World): Frame {
  return {
    step,
    flocks: flocks.map(boidsOf),
    food: food.patches
      .filter(({ stock }) => stock > 0)
      .map(({ x, y, z, stock }) => ({ x, y, z, stock })),
    totals: flocks.map(({ count, health, config, tally }) => ({
      living: count,
      arrived: tally.arrivals,
      caught: tally.caught,
      catches: tally.catches,
      health: health.subarray(0, count).reduce((a, b) => a + b, 0) / config.size,
    })),
  };
}

function deathsBetween(before: Frame, after: Frame): Replay["deaths"] {
  return before.flocks.flatMap((boids, flock) => {
    const deaths = [];
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] > 0 && after.flocks[flock][at + HEALTH] === 0)
        deaths.push({ step: after.step, flock, place: [...boids.subarray(at + X, at + Z + 1)] });
    }
    return deaths;
  });
}

/** Simulates a match to its end. It yields to the browser every 25 ms, so that the page stays responsive. */
export async function simulateReplay(
  given: Scenario,
  shownMatch: ShownMatch,
  signal: AbortSignal,
): Promise<Replay> {
  const world = new World(given, shownMatch.fixture);
  const { scenario } = world;
  const boids = sum(world.flocks.map((flock) => flock.count)) + scenario.food.patches + 20;
  const stride = Math.ceil((boids * stepsOf(scenario.world)) / MOST_BOIDS);
  const frames = [frameOf(world)];
  const deaths: Replay["deaths"] = [];
  for (let rested = performance.now(); !world.over; ) {
    world.advance();
    if (world.step % stride === 0 || world.over) {
      frames.push(frameOf(world));
      for (const death of deathsBetween(frames[frames.length - 2], frames[frames.length - 1]))
        deaths.push(death);
    }
    if (performance.now() - rested < 25) continue;
    await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
    rested = performance.now();
  }
  return {
    ...shownMatch,
    given,
    scenario,
    terrain: world.terrain,
    flocks: labelledFlocksIn(world, shownMatch.labels),
    frames,
    stride,
    steps: world.step,
    deaths,
    caught: world.caught,
    replayed: world.hash(),
  };
}

/** The index of the first frame at or after a time, which is in steps. */
export function frameIndex({ frames, stride }: Replay, time: number): number {
  return Math.min(frames.length - 1, Math.ceil(time / stride));
}
