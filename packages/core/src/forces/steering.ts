import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { type Definitions, type Genome, isDuring } from "../scenario/scenario.ts";
import type { FlockContext } from "../senses/flock-context.ts";
import { type Flock, rowFrom } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { cueingOf } from "./cues.ts";
import { FlockForce } from "./flock-force.ts";
import { express, forcesOf } from "./genes.ts";
import { smoothingOf } from "./smoothing.ts";
import { StrainForce } from "./strain-force.ts";

/** A *strain* is the boids of a flock that carry one genome: those with ids from `firstId` up to `endId`. */
export interface Strain {
  firstId: number;
  endId: number;
  forces: StrainForce[];
}

/** All the forces of one flock. The tasks leave each boid's combined force in `ax`, `ay` and `az`. */
export class FlockSteering {
  readonly forces: FlockForce[];
  readonly strains: Strain[];
  /** The scans for the folds of the forces and the cues. `tasks` begins with them. */
  readonly scans: Task[];
  readonly tasks: Task[];
  private readonly flock: Flock;
  /** The number of living boids at the last `update`, and whether they were scattering. */
  private living = -1;
  private scattering = false;

  /** The boids are divided equally among the genomes. With no genome, all of them are hand-tuned. */
  constructor(
    private readonly context: FlockContext,
    private readonly surroundings: Surroundings,
    { define, inspected }: { define: Definitions; inspected: boolean },
    genomes: readonly (Genome | undefined)[] = [undefined],
  ) {
    const { memory, flock } = context;
    const { config } = flock;
    this.flock = flock;
    this.forces = forcesOf(config, define).map(
      (force) => new FlockForce(force, context, inspected),
    );
    const predators = surroundings.flocks.filter(({ name }) => flock.role.hidesFrom.includes(name));
    const cueing = cueingOf(context, define);
    this.strains = genomes.map((genome, index) => ({
      firstId: Math.floor((index * config.size) / genomes.length),
      endId: Math.floor(((index + 1) * config.size) / genomes.length),
      forces: express(config, define, genome).map(({ genes }, i) => {
        const { terrain, quirks, flocks, clock, listeners } = surroundings;
        const input = {
          config: surroundings.config,
          terrain,
          quirks,
          flocks,
          predators,
          clock,
          listeners,
          flock,
          genes: this.forces[i].force.pull ? genes : { ...this.forces[i].settings, ...genes },
          settings: this.forces[i].settings,
          from: 0,
          to: 0,
        };
        return new StrainForce(memory, this.forces[i], input, cueing);
      }),
    }));
    const cap = config.maxForce ?? Number.POSITIVE_INFINITY;
    this.scans = [...cueing.scans, ...this.forces.flatMap(({ prepared }) => prepared?.scans ?? [])];
    const adding = config.forces.flatMap((_, i) => [
      ...this.tasksOf(i),
      ...(config.combine === "priority"
        ? [
            new Request(memory, "prioritise", {
              boids: flock,
              cap,
              first: Number(i === 0),
              is3d: Number(context.dimensions === 3),
            }),
          ]
        : []),
    ]);
    this.tasks = [...this.scans, ...adding, ...smoothingOf(context)];
  }

  /** The tasks that add one force, given by its index in the flock's list, to every boid. */
  tasksOf(force: number): Task[] {
    return this.strains.flatMap(({ forces }) => forces[force].tasks);
  }

  /** Tells each force the present rows of its strain. Call this before the tasks. */
  update(): void {
    const { flock, surroundings } = this;
    this.context.refresh();
    let scattering = false;
    for (const period of flock.config.scatter)
      scattering ||= isDuring(period, surroundings.clock.step, surroundings.config);
    if (this.living === flock.count && this.scattering === scattering) return;
    this.living = flock.count;
    this.scattering = scattering;
    for (const { firstId, endId, forces } of this.strains) {
      const from = rowFrom(flock, firstId);
      // Boids that have joined since the start belong to the last strain.
      const to = endId < flock.config.size ? rowFrom(flock, endId) : flock.count;
      for (const force of forces) force.update(from, to, scattering);
    }
  }

  /** Makes the next `update` do all its work, which is needed when the goal has moved. */
  invalidate(): void {
    this.living = -1;
  }
}
