import type { Scenario } from "../scenario/scenario.ts";
import type { State } from "../tracks/tracks.ts";
import { World } from "../world/world.ts";
import { circling } from "./circling.ts";
import { type FlockStatistics, statisticsOf } from "./flock-statistics.ts";
import { milling } from "./milling.ts";
import { polarisation } from "./polarisation.ts";
import { roundness } from "./roundness.ts";
import { spacing } from "./spacing.ts";

/** The measures that need only positions and velocities, and no range of sight. */
export const SNAPSHOT_MEASURES = [polarisation, spacing, milling, circling, roundness];

/**
 * Takes the engine's measures of one frame of any animals, recorded or simulated. The animals are given a sight that
 * covers the whole world, so that no spacing is cut short.
 */
export class SnapshotMeasurer {
  private readonly world: World;
  private readonly statistics: FlockStatistics;

  /** Of the scenario, only the shape of its world matters. */
  constructor(scenario: Scenario, capacity: number) {
    const { world, flocks, predators, obstacles } = scenario;
    const sight = world.width + world.height + (world.depth ?? 0);
    const plain = { forces: [], cues: [], genes: {}, settings: {}, ranges: {}, hunts: null };
    const age = { speedPenalty: 0, sightPenalty: 0, viewPenalty: 0 };
    const blue = { ...flocks.blue, ...plain, size: capacity, sight, view: 180, age };
    const empty: Scenario = {
      ...scenario,
      flocks: { blue, red: { ...blue, size: 0 } },
      predators: { ...predators, count: 0 },
      obstacles: { ...obstacles, count: 0, circles: [], walls: [], map: [] },
      define: { forces: {}, measures: {}, cues: {} },
      randomise: {},
      tracks: null,
    };
    this.world = new World(empty, { seed: 0 });
    [this.statistics] = statisticsOf(this.world);
  }

  /** The measures of two animals or more, and the distance from each to its nearest neighbour. */
  measure(animals: State[]): { measures: Record<string, number>; gaps: number[] } {
    const { world, statistics } = this;
    const [flock] = world.flocks;
    flock.resize(animals.length);
    for (const [row, { place, velocity }] of animals.entries()) {
      [flock.x[row], flock.y[row], flock.z[row]] = place;
      [flock.vx[row], flock.vy[row], flock.vz[row]] = velocity;
    }
    world.parts.surroundings.clock.step++;
    world.sense();
    const measures = SNAPSHOT_MEASURES.map(({ name, of }) => [name, of(flock, world, statistics)]);
    const gaps = Array.from(world.measured(flock).gaps.subarray(0, flock.count));
    return { measures: Object.fromEntries(measures), gaps };
  }
}
