// A model can forecast well for a second, and still fall apart in a minute. So it also flies freely from a few
// starts, and what it does then is set beside what the animals did over the same stretch.

import {
  type Flock,
  fittingOf,
  type Genome,
  length,
  mean,
  Onlooker,
  type State,
  statesIn,
  World,
  windowIn,
} from "@flockwork/core";
import { duelFixtures, type Referee, scenarioOf, seedsFor } from "@flockwork/ga";
import { quantile } from "../intervals.ts";

const FLIGHTS = 16;
/** A flight lasts this many horizons, or until its recording ends. */
const HORIZONS = 20;
const LOOKS_A_HORIZON = 4;
const BINS = 24;

export const FLIGHT_QUANTITIES = {
  speed: "Each animal's speed.",
  spacing: "The distance from each animal to its nearest neighbour.",
  polarisation: "The length of the mean heading: 1 when all move one way.",
};
type Quantity = keyof typeof FLIGHT_QUANTITIES;

export interface Distribution {
  mean: number;
  /** Eight values in ten lie between these two. */
  low: number;
  high: number;
  /** The share of the values in each of some equal bins from 0 to `most`. The last also has any beyond it. */
  shares: number[];
}

export interface FreeFlight {
  flights: number;
  /** Their mean length. */
  seconds: number;
  /** An animal that is alone has only a speed. */
  quantities: { name: Quantity; most: number; recorded: Distribution; model: Distribution }[];
}

function statesOf({ count, x, y, z, vx, vy, vz }: Flock): State[] {
  return Array.from({ length: count }, (_, i) => ({
    place: [x[i], y[i], z[i]],
    velocity: [vx[i], vy[i], vz[i]],
  }));
}

function distributionOf(values: number[], most: number): Distribution {
  const shares = Array<number>(BINS).fill(0);
  for (const value of values)
    shares[Math.min(BINS - 1, Math.floor((BINS * value) / most))] += 1 / values.length;
  return { mean: mean(values), low: quantile(values, 0.1), high: quantile(values, 0.9), shares };
}

export function freeFlight(referee: Referee, genome: Genome): FreeFlight {
  const { experiment, flock: name } = referee;
  const fitting = fittingOf(experiment);
  if (!fitting) throw new RangeError("Only a fit has a recording to fly beside.");
  const { tracks, split, horizon, lookBack, corner } = fitting;
  const [recorded, model] = [0, 1].map(
    (): Record<Quantity, number[]> => ({ speed: [], spacing: [], polarisation: [] }),
  );
  let onlooker: Onlooker | undefined;
  const lengths = seedsFor(experiment, "test", FLIGHTS).map((seed) => {
    const { block, frame } = windowIn(split, seed);
    const duration = Math.min(HORIZONS * horizon, block.recording.frames - 1 - frame) / tracks.fps;
    const scenario = { ...scenarioOf(experiment), world: { ...experiment.world, duration } };
    const world = new World(scenario, duelFixtures(referee, [genome, genome], seed)[0]);
    const flock = world.flockNamed(name) as Flock;
    const note = (into: typeof model, animals: State[]): void => {
      for (const {
        velocity: [x, y, z],
      } of animals)
        into.speed.push(length(x, y, z));
      if (animals.length < 2) return;
      onlooker ??= new Onlooker(scenario, flock.capacity);
      const { measures, gaps } = onlooker.look(animals);
      for (const gap of gaps) into.spacing.push(gap);
      into.polarisation.push(measures.polarisation);
    };
    const stride = Math.max(
      1,
      Math.floor(horizon / tracks.fps / experiment.world.dt / LOOKS_A_HORIZON),
    );
    while (!world.over) {
      world.advance();
      if (world.step % stride !== 0 && !world.over) continue;
      const seen = statesIn(
        block.recording,
        fitting.groupsOf(name),
        world.parts.forecast?.moment ?? frame,
        lookBack,
        tracks,
      );
      if (seen.length === 0) continue;
      note(
        recorded,
        seen.map(({ place, velocity }) => ({
          place: place.map((part, axis) => part + (corner[axis] ?? 0)),
          velocity,
        })),
      );
      note(model, statesOf(flock));
    }
    return duration;
  });
  const quantities = (Object.keys(FLIGHT_QUANTITIES) as Quantity[]).flatMap((quantity) => {
    const both = [recorded[quantity], model[quantity]];
    if (both.some(({ length }) => length === 0)) return [];
    const most =
      quantity === "polarisation"
        ? 1
        : Math.max(...both.map((values) => quantile(values, 0.99))) || 1;
    const [first, second] = both.map((values) => distributionOf(values, most));
    return { name: quantity, most, recorded: first, model: second };
  });
  return { flights: lengths.length, seconds: mean(lengths), quantities };
}
