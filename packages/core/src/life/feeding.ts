import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { Rows } from "../kernel/table.ts";
import { between, type Random } from "../math/random.ts";
import type { FoodConfig, Point } from "../scenario/scenario.ts";
import type { Summary } from "../senses/summary.ts";
import { freePlace } from "../space/free-place.ts";
import type { Flock } from "../state/flock.ts";
import type { Food, Patch } from "../state/food.ts";
import type { Surroundings } from "../state/surroundings.ts";

/** Patches lie in the middle 90 % of each axis. */
const BORDER = 0.05;

/** Who gets how much of the food, and where it grows again. */
export class Feeding {
  /** The tasks that feed the boids that sensed a patch in reach. */
  readonly tasks: Task[];
  /** For each flock, the row of the food that is nearest to each boid, and the rows of the boids that eat this step. */
  private readonly tables: { flock: Flock; nearest: Int32Array; feeders: Rows }[];
  /** For each row of the food: how many boids eat from it this step, and how much each gets. */
  private readonly eaters: Int32Array;
  private readonly portions: Float64Array;
  /** Whether any patch is empty. */
  private depleted = true;

  constructor(
    memory: Memory,
    private readonly food: Food,
    private readonly config: FoodConfig,
    private readonly surroundings: Surroundings,
    flocks: { flock: Flock; food: Summary }[],
  ) {
    this.eaters = new Int32Array(config.patches);
    this.portions = new Float64Array(config.patches);
    this.tables = flocks.map(({ flock, food: sensed }) => ({
      flock,
      nearest: sensed.read("nearest"),
      feeders: new Rows(memory, flock.capacity),
    }));
    const finding = this.tables.map(
      ({ flock, feeders }, i) =>
        new Request(memory, "within", {
          observers: flock,
          gaps: flocks[i].food.read("gap").byteOffset,
          reach: config.radius,
          rows: feeders,
        }),
    );
    this.tasks = config.patches > 0 ? [...finding, () => this.feed()] : [];
  }

  /** Counts down the empty patches, and restocks those that are due. */
  regrow(): void {
    if (!this.depleted) return;
    for (const patch of this.food.patches)
      if (patch.stock === 0 && patch.wait-- <= 0) this.restock(patch);
    this.list();
  }

  /** Makes a row of each stocked patch. */
  list(): void {
    const { food } = this;
    let row = 0;
    for (const patch of food.patches) {
      if (patch.stock === 0) continue;
      food.place(row, patch);
      food.patch[row++] = patch.id;
    }
    food.resize(row);
    this.depleted = row < food.patches.length;
  }

  /** Each boid at a patch gets a full bite, or an equal share if too little is left. */
  private feed(): void {
    const { eaters, portions, food, tables } = this;
    const { bite, regrow } = this.config;
    const { dt } = this.surroundings.config;
    const { ate } = this.surroundings.listeners;
    for (const { nearest, feeders } of tables) {
      for (let k = feeders.listed - 1; k >= 0; k--) eaters[nearest[feeders.row[k]]]++;
    }
    for (let row = 0; row < food.count; row++) {
      if (eaters[row] === 0) continue;
      const patch = food.patches[food.patch[row]];
      const taken = Math.min(patch.stock, eaters[row] * bite * dt);
      portions[row] = taken / eaters[row];
      eaters[row] = 0;
      patch.stock -= taken;
      if (patch.stock > 0) continue;
      patch.wait = Math.round(regrow / dt);
      this.depleted = true;
    }
    for (const { flock, nearest, feeders } of tables) {
      const { health, stamina, tally } = flock;
      const { restore } = flock.config.stamina;
      for (let k = 0, count = feeders.listed; k < count; k++) {
        const i = feeders.row[k];
        const portion = portions[nearest[i]];
        health[i] += portion;
        stamina[i] += portion * restore;
        tally.eaten += portion;
        ate?.(flock, i, food.patch[nearest[i]]);
      }
    }
  }

  private restock(patch: Patch): void {
    const { terrain } = this.surroundings;
    const anywhere = (random: Random): Point =>
      terrain.space.at(() => between(random, BORDER, 1 - BORDER));
    Object.assign(patch, freePlace(terrain, patch.random, anywhere));
    patch.stock = this.config.stock;
  }
}
