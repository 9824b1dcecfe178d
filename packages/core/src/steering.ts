import { express } from "./chromosome.ts";
import type { Flock } from "./flock.ts";
import type { Force, Settings, Steering } from "./forces/force.ts";
import { settingsOf } from "./forces/registry.ts";
import { MAX_WEIGHT } from "./kernel/features.ts";
import { Pull, weightAt } from "./kernel/pull.ts";
import { Priority } from "./priority.ts";
import { type Genes, type Genome, isDuring } from "./scenario.ts";
import type { World } from "./world.ts";

/** One force with the genes of one genome. */
class Expressed implements Steering {
  from = 0;
  to = 0;
  readonly settings: Settings;
  private readonly pull: Pull | null;
  /** The living boids that the pull was weighed for, negative while it is reversed. */
  private weighedFor = 0;

  constructor(
    readonly world: World,
    readonly flock: Flock,
    readonly force: Force,
    readonly genes: Genes,
  ) {
    this.settings = settingsOf(force, flock.config);
    const scan = flock.scans.get(force.name);
    this.pull = force.pull && scan ? new Pull(world.kernel, flock, scan, force.pull) : null;
  }

  apply(from: number, to: number): void {
    const { pull, flock, force } = this;
    this.from = from;
    this.to = to;
    if (pull && force.pull) {
      const sign = force.pull.gathers && this.scattering() ? -1 : 1;
      if (this.weighedFor !== sign * flock.count)
        pull.weigh(force.pull.weight(this.genes, flock.count), sign);
      this.weighedFor = sign * flock.count;
      if (this.world.kernel.pull(pull, from, to) && force.pull.parts) this.part(pull);
    }
    force.steer?.(this);
  }

  private scattering(): boolean {
    for (const spell of this.flock.config.scatter) {
      if (isDuring(spell, this.world.step, this.world.scenario.world)) return true;
    }
    return false;
  }

  private part({ scan, weight }: Pull): void {
    const { crowded, push } = this.force.pull ?? {};
    // A push is a vector that the weight scales, so here it counts as a unit vector.
    const size = Math.abs(weightAt(weight, push ? 1 : 0));
    for (let row = this.from; row < this.to; row++) {
      if (scan.gap[row] > 0 || scan.count[row] === 0) continue;
      const crowd = crowded ? scan.count[row] * scan.count[row] : 1;
      this.flock.pushOwnWay(row, Math.min(MAX_WEIGHT, crowd * size));
    }
  }
}

/** The boids of a flock that carry one genome: those with ids from `firstId` up to `endId`. */
export interface Strain {
  firstId: number;
  endId: number;
  forces: Expressed[];
}

/** Shares a flock equally among its genomes. With none, the whole flock is hand-tuned. */
export function wireForces(world: World, flock: Flock, genomes?: readonly Genome[]): void {
  const { config } = flock;
  flock.priority = config.combine === "priority" ? new Priority(flock) : null;
  flock.strains = (genomes ?? [undefined]).map((genome, index, all) => ({
    firstId: Math.floor((index * config.size) / all.length),
    endId: Math.floor(((index + 1) * config.size) / all.length),
    forces: express(config, genome).map(
      ({ force, genes }) => new Expressed(world, flock, force, genes),
    ),
  }));
}

/** Leaves each boid's combined force in `ax` and `ay`. */
export function steer(flock: Flock): void {
  let from = 0;
  flock.priority?.begin();
  for (const { endId, forces } of flock.strains) {
    const to = endId === flock.config.size ? flock.count : flock.rowFrom(endId);
    if (to === from) continue;
    for (const force of forces) {
      force.apply(from, to);
      flock.priority?.allot(from, to);
    }
    from = to;
  }
}
