import { mean } from "../math/portable-math.ts";
import { type Random, stream } from "../math/random.ts";
import type { Point } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import type { Fitting } from "../tracks/fitting.ts";
import { bridgedAt, endOf, type State, seenAt, stateAt, type Track } from "../tracks/tracks.ts";
import { type Window, windowIn } from "../tracks/windows.ts";
import { initialiseBoid } from "./start.ts";

/** The animals of one flock in a window. */
interface FlockTracks {
  /** The tracks of all those that are seen at some time in the window. */
  tracks: Track[];
  /** For each boid's id: the track of its animal, and the state that the boid began in. */
  animals: { track: Track; began: State }[];
}

/** Ways to play a window other than as a match does. */
export interface ForecastOptions {
  /** Has even the flocks that evolve follow their tracks, which replays the recording. */
  recorded?: boolean;
  /** The window to play, in place of the one that the seed picks. */
  window?: Window;
}

/** Plays a window of a recording. The flocks that evolve fly by their forces, and all others follow their tracks. */
export class Forecast {
  readonly window: Window;
  private readonly byFlock: FlockTracks[];
  private readonly random: Random;
  private readonly recorded: boolean;

  constructor(
    private readonly fitting: Fitting,
    private readonly surroundings: Surroundings,
    seed: number,
    { recorded = false, window = windowIn(fitting.split, seed) }: ForecastOptions,
  ) {
    this.window = window;
    this.recorded = recorded;
    this.random = stream(seed, "ages");
    const { block, frame } = this.window;
    const last = frame + surroundings.config.duration * fitting.tracks.fps + 1;
    this.byFlock = surroundings.flocks.map(({ name }) => {
      const groups = fitting.groupsOf(name);
      const tracks = block.recording.tracks.filter(
        (track) =>
          track.first <= last &&
          endOf(track, fitting.tracks) > frame &&
          groups.includes(track.group),
      );
      return { tracks, animals: [] };
    });
  }

  /** The present, counted in the recording's frames. */
  get moment(): number {
    const { clock, config } = this.surroundings;
    const frames = clock.step * config.dt * this.fitting.tracks.fps;
    const whole = Math.round(frames);
    return this.window.frame + (Math.abs(frames - whole) < 1e-4 ? whole : frames);
  }

  follows(flock: Flock): boolean {
    return this.recorded || !flock.config.evolve;
  }

  /**
   * Places every flock. Interpolation would look into the future, so only sightings up to the window's start are
   * used.
   */
  start(): void {
    for (const flock of this.surroundings.flocks) this.placeAnimals(flock, seenAt);
  }

  /** Brings the flocks that follow their tracks up to the present. */
  follow(): void {
    for (const flock of this.surroundings.flocks)
      if (this.follows(flock)) this.placeAnimals(flock, bridgedAt);
  }

  /**
   * The mean distance of a flock's boids from where their animals are seen now. With `straight`, it is the same for
   * boids that have flown straight on. Animals that are not seen do not count, and with none it is 0.
   */
  error(flock: Flock, straight = false): number {
    const { clock, config, terrain } = this.surroundings;
    const [{ animals }, { moment }] = [this.byFlock[flock.index], this];
    const [at, seconds] = [Number.isInteger(moment) ? seenAt : bridgedAt, clock.step * config.dt];
    const distances: number[] = [];
    for (let row = 0; row < flock.count; row++) {
      const { track, began } = animals[flock.id[row]];
      const seen = at(track, moment, this.fitting.tracks);
      if (!seen) continue;
      const forecast = straight
        ? this.inWorld(began.place.map((part, axis) => part + began.velocity[axis] * seconds))
        : { x: flock.x[row], y: flock.y[row], z: flock.z[row] };
      distances.push(terrain.space.distance(forecast, this.inWorld(seen)));
    }
    return distances.length > 0 ? mean(distances) : 0;
  }

  private inWorld([x, y, z]: number[]): Required<Point> {
    const { corner } = this.fitting;
    return { x: x + corner[0], y: y + corner[1], z: z + (corner[2] ?? 0) };
  }

  /** Gives a flock one boid for each of its animals that has a place and a velocity now. */
  private placeAnimals(flock: Flock, at: typeof seenAt): void {
    const { space } = this.surroundings.terrain;
    const [{ tracks, animals }, { moment }] = [this.byFlock[flock.index], this];
    // A velocity never comes from another block, which may serve another purpose.
    const lookBack = Math.min(this.fitting.lookBack, Math.floor(moment) - this.window.block.from);
    const states = new Map<Track, State>();
    for (const track of tracks) {
      const state = stateAt(track, moment, lookBack, this.fitting.tracks, at);
      if (state) states.set(track, state);
    }
    const put = (row: number, { place, velocity }: State): void => {
      const point = this.inWorld(place);
      space.confine(point);
      flock.place(row, point);
      [flock.vx[row], flock.vy[row], flock.vz[row]] = velocity;
    };
    flock.closeUp((row) => states.has(animals[flock.id[row]].track));
    for (let row = 0; row < flock.count; row++) {
      const { track } = animals[flock.id[row]];
      put(row, states.get(track) as State);
      states.delete(track);
    }
    for (const [track, began] of states) {
      if (flock.count === flock.capacity) return;
      // Animals may come and go many times, so once every id has been used, a newcomer takes one that is free again.
      const taken = flock.id.subarray(0, flock.count);
      const id =
        animals.length < flock.capacity
          ? animals.length
          : animals.findIndex((_, id) => !taken.includes(id));
      const row = flock.append();
      initialiseBoid(flock, row, this.random, this.random(), space.dimensions);
      flock.id[row] = id;
      animals[id] = { track, began };
      put(row, began);
    }
  }
}
