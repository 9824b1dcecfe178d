import { express } from "./chromosome.ts";
import type { Flock } from "./flock.ts";
import type { Force, Steering } from "./forces/force.ts";
import { MAX_WEIGHT } from "./kernel/features.ts";
import { Pull, weightAt } from "./kernel/pull.ts";
import type { Genes, Genome } from "./scenario.ts";
import type { World } from "./world.ts";

/** One force with the genes of one genome. */
class Expressed implements Steering {
  from = 0;
  to = 0;
  private readonly pull: Pull | null;
  private living = -1;

  constructor(
    readonly world: World,
    readonly flock: Flock,
    readonly force: Force,
    readonly genes: Genes,
  ) {
    this.pull = force.pull
      ? new Pull(world.kernel, flock, flock[force.pull.sense], force.pull)
      : null;
  }

  apply(from: number, to: number): void {
    const { pull, flock, force } = this;
    this.from = from;
    this.to = to;
    if (!pull || !force.pull) {
      force.steer?.(this);
      return;
    }
    if (this.living !== flock.count) pull.weigh(force.pull.weight(this.genes, flock.count));
    this.living = flock.count;
    if (this.world.kernel.pull(pull, from, to) && force.pull.parts) this.part(pull);
  }

  private part({ scan, weight }: Pull): void {
    for (let row = this.from; row < this.to; row++) {
      if (scan.gap[row] > 0 || scan.count[row] === 0) continue;
      const crowd = this.force.pull?.crowded ? scan.count[row] * scan.count[row] : 1;
      this.flock.pushOwnWay(row, Math.min(MAX_WEIGHT, crowd * Math.abs(weightAt(weight, 0))));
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
export function strainsOf(world: World, flock: Flock, genomes?: readonly Genome[]): Strain[] {
  const { config } = flock;
  return (genomes ?? [undefined]).map((genome, index, all) => ({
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
  for (const { endId, forces } of flock.strains) {
    const to = endId === flock.config.size ? flock.count : flock.rowFrom(endId);
    if (to > from) for (const force of forces) force.apply(from, to);
    from = to;
  }
}
