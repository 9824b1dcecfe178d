import type { Flock } from "../flock.ts";
import { between, type Random, stream } from "../random.ts";
import type { FoodConfig } from "../scenario.ts";
import { Points } from "../senses/points.ts";
import { freePlace } from "../start.ts";
import type { World } from "../world.ts";

/** Patches lie in the middle 90 % of each axis. */
const BORDER = 0.05;

export interface Patch {
  id: number;
  x: number;
  y: number;
  stock: number;
  /** Steps until an empty patch reappears. */
  wait: number;
  /** Each patch has a stream of its own, so genomes on one seed meet the same places. */
  random: Random;
}

/** The food patches, and who gets how much of them. */
export class Food {
  readonly patches: Patch[] = [];
  /** The stocked patches as the boids sense them; `rows` has the patch behind each row. */
  readonly stocked: Points;
  private readonly rows: Patch[] = [];
  /** The rows of the boids that eat this step, with −1 after each flock's. */
  private readonly diners: Int32Array;
  private readonly portions: Float64Array;
  private readonly eaters: Int32Array;
  private readonly config: FoodConfig;

  constructor(private readonly world: World) {
    const {
      kernel,
      scenario,
      fixture: { seed },
    } = world;
    this.config = scenario.food;
    const { patches } = this.config;
    this.stocked = new Points(kernel, patches);
    this.portions = new Float64Array(patches);
    this.diners = kernel.integers(scenario.flocks.blue.size + scenario.flocks.red.size + 2);
    this.eaters = new Int32Array(patches);
    for (let id = 0; id < patches; id++) {
      this.patches.push({ id, x: 0, y: 0, stock: 0, wait: 0, random: stream(seed, "food", id) });
    }
    this.regrow();
  }

  /** Feeds the boids that sensed a patch in reach: a full bite, or an equal share of a short stock. */
  feed(flocks: readonly Flock[]): void {
    const { eaters, portions, rows, diners } = this;
    const { bite, radius, regrow } = this.config;
    const { dt } = this.world.scenario.world;
    if (this.stocked.count === 0) return;
    let seated = 0;
    for (const flock of flocks) {
      const end = this.world.kernel.listWithin(flock.food, radius, diners, seated);
      for (; seated < end; seated++) eaters[flock.food.nearest[diners[seated]]]++;
      diners[seated++] = -1;
    }
    for (let row = 0; row < this.stocked.count; row++) {
      if (eaters[row] === 0) continue;
      const patch = rows[row];
      const taken = Math.min(patch.stock, eaters[row] * bite * dt);
      portions[row] = taken / eaters[row];
      eaters[row] = 0;
      patch.stock -= taken;
      if (patch.stock === 0) patch.wait = Math.round(regrow / dt);
    }
    seated = 0;
    for (const flock of flocks) {
      for (let i = diners[seated++]; i >= 0; i = diners[seated++]) {
        const portion = portions[flock.food.nearest[i]];
        flock.health[i] += portion;
        flock.stamina[i] += portion * flock.config.stamina.restore;
        flock.tally.eaten += portion;
      }
    }
  }

  /** Counts down the empty patches, restocks those that are due, and lists the stocked ones. */
  regrow(): void {
    const { stocked, rows } = this;
    stocked.count = 0;
    for (const patch of this.patches) {
      if (patch.stock === 0 && patch.wait-- <= 0) this.restock(patch);
      if (patch.stock === 0) continue;
      stocked.x[stocked.count] = patch.x;
      stocked.y[stocked.count] = patch.y;
      rows[stocked.count++] = patch;
    }
  }

  private restock(patch: Patch): void {
    const { width, height } = this.world.scenario.world;
    const share = (random: Random): number => between(random, BORDER, 1 - BORDER);
    [patch.x, patch.y] = freePlace(this.world, patch.random, (random) => [
      width * share(random),
      height * share(random),
    ]);
    patch.stock = this.config.stock;
  }
}
