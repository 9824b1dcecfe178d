import { Hash } from "../math/hash.ts";
import type { Flock } from "../state/flock.ts";
import type { Food } from "../state/food.ts";

/** A match's hash. Each death is hashed as it happens, since the rows of the dead are gone from the final state. */
export class Fingerprint {
  private readonly history = new Hash();

  constructor(private readonly is3d: boolean) {}

  addDeaths(step: number, flock: Flock): void {
    this.history.add(step);
    for (let row = 0; row < flock.count; row++) {
      if (flock.health[row] <= 0) this.addBoid(this.history, flock, row);
    }
  }

  of(step: number, flocks: Flock[], { patches }: Food): string {
    const hash = this.history.copy();
    hash.add(step);
    for (const flock of flocks) {
      hash.add(flock.count);
      for (let row = 0; row < flock.count; row++) this.addBoid(hash, flock, row);
    }
    for (const { x, y, z, stock } of patches)
      for (const value of this.is3d ? [x, y, stock, z] : [x, y, stock]) hash.add(value);
    return hash.toString();
  }

  private addBoid(hash: Hash, { id, x, y, z, vx, vy, vz, health }: Flock, row: number): void {
    for (const column of [id, x, y, vx, vy, health]) hash.add(column[row]);
    if (this.is3d) for (const column of [z, vz]) hash.add(column[row]);
  }
}
