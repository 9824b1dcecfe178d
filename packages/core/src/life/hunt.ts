import type { Column, Memory } from "../kernel/memory.ts";
import type { Task } from "../kernel/routine.ts";
import { stream } from "../math/random.ts";
import type { FlockName, HuntConfig } from "../scenario/scenario.ts";
import type { Targets } from "../senses/query.ts";
import { Summary } from "../senses/summary.ts";
import { Segment } from "../space/obstacles.ts";
import type { Flock } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { type Boid, chanceOf, countsCrowds, crowdRound } from "./chance.ts";

export interface Catch {
  step: number;
  age: number;
  flock: FlockName;
}

/** The largest step that a column can hold. */
const LAST_STEP = 0x7fff_ffff;

/** One flock's attacks on its prey. */
export class Hunt {
  /** Finds the nearest prey in each hunter's reach. */
  readonly scan: Task;
  private readonly prey: Flock[];
  private readonly nearest: { row: Column; offset: Column[] };

  /** `targets` are the boids of all the flocks that are hunted, one flock after another. */
  constructor(
    memory: Memory,
    private readonly hunters: Flock,
    private readonly config: HuntConfig,
    targets: Targets,
    private readonly surroundings: Surroundings,
    private readonly match: { seed: number; caught: Catch[] },
  ) {
    this.prey = surroundings.flocks.filter(({ name }) => hunters.role.prey.includes(name));
    const { space } = surroundings.terrain;
    const reach = new Summary(memory, { observers: hunters, targets, space, range: config.reach });
    this.nearest = { row: reach.read("nearest"), offset: reach.readVector("nearest") };
    this.scan = reach.scan();
  }

  /** Whether the hunters have made the number of catches that ends the match. */
  get over(): boolean {
    return this.hunters.tally.catches >= (this.config.catches ?? Number.POSITIVE_INFINITY);
  }

  /** Each hunter that has rested attacks the nearest prey in its reach. Returns whether any caught one. */
  strike(): boolean {
    const { hunters, nearest } = this;
    const { clock, terrain } = this.surroundings;
    const { obstacles } = terrain;
    const before = hunters.tally.catches;
    for (let i = 0; i < hunters.count; i++) {
      if (nearest.row[i] < 0 || clock.step < hunters.nextAttack[i] || this.over) continue;
      const victim = this.preyAt(nearest.row[i]);
      const lunge = Object.assign(new Segment(), {
        ...hunters.placeOf(i),
        dx: nearest.offset[0][i],
        dy: nearest.offset[1][i],
        dz: nearest.offset[2][i],
      });
      const among = obstacles.within({ reach: 1.001 * this.config.reach }).of(lunge);
      if (!obstacles.blocker(among, lunge) && victim.flock.health[victim.row] > 0)
        this.attack(i, victim);
    }
    return hunters.tally.catches > before;
  }

  private preyAt(entry: number): Boid {
    let [index, row] = [0, entry];
    while (row >= this.prey[index].count) row -= this.prey[index++].count;
    return { flock: this.prey[index], row };
  }

  private attack(i: number, victim: Boid): void {
    const { hunters, config, match } = this;
    const { clock, terrain, listeners, config: world } = this.surroundings;
    const { flock, row } = victim;
    const { tally, health, id } = hunters;
    const crowd = countsCrowds(config)
      ? crowdRound(victim, terrain.space, config.crowd ?? flock.config.sight)
      : 0;
    hunters.nextAttack[i] = Math.min(LAST_STEP, clock.step + Math.round(config.rest / world.dt));
    tally.attacks++;
    tally.crowds += crowd;
    const chance = chanceOf(config, { hunter: { flock: hunters, row: i }, victim, crowd });
    if (chance < 1 && stream(match.seed, `chance ${hunters.name}`, id[i], clock.step)() >= chance)
      return;
    flock.health[row] = 0;
    flock.tally.caught++;
    tally.catches++;
    // A hunter that has itself been caught in this step still strikes, but stays dead.
    if (health[i] > 0) health[i] = Math.min(hunters.config.health.max, health[i] + config.meal);
    listeners.caught?.(flock, row, id[i], hunters);
    match.caught.push({ step: clock.step + 1, age: flock.age[row], flock: flock.name });
  }
}
