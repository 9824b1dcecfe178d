import type { Memory } from "../kernel/memory.ts";
import { Request } from "../kernel/request.ts";
import type { Task } from "../kernel/routine.ts";
import { type Definitions, type FlockConfig, type Genome, isDuring } from "../scenario/scenario.ts";
import type { Runner } from "../senses/rule.ts";
import type { Need, Senses } from "../senses/senses.ts";
import { type Flock, rowFrom } from "../state/flock.ts";
import type { Surroundings } from "../state/surroundings.ts";
import { cueingOf, weighingRule } from "./cues.ts";
import { Expressed } from "./expressed.ts";
import type { Force } from "./force.ts";
import { express, forcesOf } from "./genes.ts";
import { featuresFor } from "./pull.ts";
import { settingsOf } from "./registry.ts";

function pullNeedOf(force: Force, config: FlockConfig): Need | undefined {
  const { pull } = force;
  return (
    pull && {
      sense: pull.sense,
      features: featuresFor(pull),
      push: pull.push?.(settingsOf(force, config), config),
    }
  );
}

/** What a flock's forces and cues have to sense. */
export function needsOf(config: FlockConfig, define: Definitions): Need[] {
  const forces = forcesOf(config, define);
  const rules = [
    ...forces.flatMap((force) => force.rule?.(settingsOf(force, config)) ?? []),
    ...(config.cues.length > 0 ? [weighingRule(config.cues, define)] : []),
  ];
  return [
    ...forces.flatMap((force) => pullNeedOf(force, config) ?? []),
    ...rules.flatMap(({ needs }) => [...needs.values()]),
  ];
}

/** The boids of a flock that carry one genome: those with ids from `firstId` up to `endId`. */
export interface Strain {
  firstId: number;
  endId: number;
  forces: Expressed[];
}

/** A flock's forces. Its tasks leave each boid's combined force in `ax` and `ay`. */
export class Helm {
  readonly strains: Strain[];
  readonly tasks: Task[];
  /** The number of living boids that the forces were aimed for, and whether they were scattering. */
  private living = -1;
  private scattering = false;

  /** The genomes share the flock equally. With none, all of it is hand-tuned. */
  constructor(
    memory: Memory,
    private readonly flock: Flock,
    private readonly surroundings: Surroundings,
    { senses, runner, define }: { senses: Senses; runner: Runner; define: Definitions },
    genomes: readonly (Genome | undefined)[] = [undefined],
  ) {
    const { config } = flock;
    const cueing = cueingOf(memory, flock.capacity, runner, config.cues, define);
    const scans = forcesOf(config, define)
      .map((force) => pullNeedOf(force, config))
      .map((need) => need && senses.answering(need))
      .map((scan) => (scan?.targets.capacity ? scan : null));
    this.strains = genomes.map((genome, index) => ({
      firstId: Math.floor((index * config.size) / genomes.length),
      endId: Math.floor(((index + 1) * config.size) / genomes.length),
      forces: express(config, define, genome).map(({ force, genes }, i) => {
        const { terrain, quirks, predators, clock, witnesses } = surroundings;
        const steering = {
          config: surroundings.config,
          terrain,
          quirks,
          predators,
          clock,
          witnesses,
          flock,
          genes,
          settings: settingsOf(force, config),
          from: 0,
          to: 0,
        };
        return new Expressed(memory, force, steering, { scan: scans[i], runner, cueing });
      }),
    }));
    const cap = config.maxForce ?? Number.POSITIVE_INFINITY;
    this.tasks = config.forces.flatMap((_, i) => [
      ...this.strains.flatMap(({ forces }) => forces[i].tasks),
      ...(config.combine === "priority"
        ? [new Request(memory, "allot", { bodies: flock, cap, first: Number(i === 0) })]
        : []),
    ]);
  }

  /** Points each force at its strain's rows. Call it before the tasks. */
  aim(): void {
    const { flock, surroundings } = this;
    let scattering = false;
    for (const spell of flock.config.scatter)
      scattering ||= isDuring(spell, surroundings.clock.step, surroundings.config);
    if (this.living === flock.count && this.scattering === scattering) return;
    this.living = flock.count;
    this.scattering = scattering;
    for (const { firstId, endId, forces } of this.strains) {
      const from = rowFrom(flock, firstId);
      // Boids that have joined since the start are of the last strain.
      const to = endId < flock.config.size ? rowFrom(flock, endId) : flock.count;
      for (const force of forces) force.aim(from, to, scattering);
    }
  }

  /** Has the next `aim` do all its work, as when the goal has moved. */
  forget(): void {
    this.living = -1;
  }

  /** Each force on one boid by itself, before any cap. `perform` does one task. */
  forcesOn(row: number, perform: (task: Task) => void): { name: string; x: number; y: number }[] {
    const { ax, ay, id } = this.flock;
    this.aim();
    this.forget();
    return (this.strains.find(({ endId }) => id[row] < endId)?.forces ?? []).map((expressed) => {
      expressed.aim(row, row + 1, this.scattering);
      for (const task of expressed.tasks) perform(task);
      const force = { name: expressed.force.name, x: ax[row], y: ay[row] };
      ax[row] = 0;
      ay[row] = 0;
      return force;
    });
  }
}
