// A model can forecast one second well, and still fall apart within a minute. So the model is also simulated for much
// longer from a few starts (a free flight), and its statistics are compared with the animals' over the same time.

import {
  type Flock,
  fittingOf,
  type Genome,
  length,
  mean,
  SnapshotMeasurer,
  type State,
  statesIn,
  World,
  windowIn,
} from "@flockwork/core";
import { duelFixtures, type Referee, scenarioOf, seedsFor } from "@flockwork/ga";
import { quantile } from "../intervals.ts";

const FLIGHTS = 16;
/** A flight lasts this many times as long as a forecast, or until its recording ends. */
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
  /** `low` and `high` are the 10th and 90th percentiles. */
  low: number;
  high: number;
  /**
   * A histogram: the share of the values in each equal bin from 0 to `most`. The last bin also counts any beyond
   * that.
   */
  shares: number[];
}

export interface FreeFlight {
  flights: number;
  /** The mean duration of a flight. */
  seconds: number;
  /** Spacing and polarisation are left out if there were never two animals at once. */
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
  let measurer: SnapshotMeasurer | undefined;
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
      measurer ??= new SnapshotMeasurer(scenario, flock.capacity);
      const { measures, gaps } = measurer.measure(animals);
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
