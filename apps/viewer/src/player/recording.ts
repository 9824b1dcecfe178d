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
import { type Cast, type Flying, flyingIn } from "../flocks/cast.ts";

/** A match to show. It has a hash if a run really played it. */
export interface Showing {
  title: string;
  cast: Cast;
  fixture: Fixture;
  hash?: string;
}

/** A boid's numbers in a frame, at `FIELDS` × its id. The dead have a health of 0. */
export const [X, Y, Z, VX, VY, VZ, HEALTH, FIELDS] = [0, 1, 2, 3, 4, 5, 6, 7];

export interface Frame {
  step: number;
  flocks: Float32Array[];
  food: { x: number; y: number; z: number; stock: number }[];
  /** For each flock: its health per starting boid, and counts of its boids and of their catches. */
  totals: { health: number; living: number; arrived: number; caught: number; catches: number }[];
}

export interface Recording extends Showing {
  /** As it was given, before any numbers were drawn. */
  given: Scenario;
  /** As this match drew it. */
  scenario: Scenario;
  terrain: Terrain;
  /** In the order of a frame's. */
  flocks: Flying[];
  /** Every `stride`th step, and the last. */
  frames: Frame[];
  stride: number;
  steps: number;
  /** Where each boid was last seen. */
  deaths: { step: number; flock: number; place: number[] }[];
  caught: Catch[];
  /** The hash that this replay ended in. */
  replayed: string;
  /** Two flocks in which the same id is the same animal, as recorded and as forecast. */
  tied?: number[];
}

/** Boids in all frames together, at 28 bytes each. A larger match keeps fewer frames. */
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

function deathsBetween(before: Frame, after: Frame): Recording["deaths"] {
  return before.flocks.flatMap((boids, flock) => {
    const deaths = [];
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] > 0 && after.flocks[flock][at + HEALTH] === 0)
        deaths.push({ step: after.step, flock, place: [...boids.subarray(at + X, at + Z + 1)] });
    }
    return deaths;
  });
}

/** Plays a match through on the real engine, giving the page a turn now and then. */
export async function record(
  given: Scenario,
  showing: Showing,
  signal: AbortSignal,
): Promise<Recording> {
  const world = new World(given, showing.fixture);
  const { scenario } = world;
  const boids = sum(world.flocks.map((flock) => flock.count)) + scenario.food.patches + 20;
  const stride = Math.ceil((boids * stepsOf(scenario.world)) / MOST_BOIDS);
  const frames = [frameOf(world)];
  const deaths: Recording["deaths"] = [];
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
    ...showing,
    given,
    scenario,
    terrain: world.terrain,
    flocks: flyingIn(world, showing.cast),
    frames,
    stride,
    steps: world.step,
    deaths,
    caught: world.caught,
    replayed: world.hash(),
  };
}

/** The index of the frame that a moment, in steps, is moving towards. */
export function frameIndex({ frames, stride }: Recording, time: number): number {
  return Math.min(frames.length - 1, Math.ceil(time / stride));
}
