import type { Random } from "@flockwork/core";
import { crossovers } from "../crossover/registry.ts";
import { allowed } from "../dna.ts";
import { mutate } from "../mutation.ts";
import { selections } from "../selection/registry.ts";
import { weightsOf } from "../selection/selection.ts";
import {
  firstGeneration,
  type Offspring,
  ranking,
  type Scored,
  type Strategy,
  type StrategyContext,
} from "./strategy.ts";

function breed(
  parents: readonly Scored[],
  count: number,
  context: StrategyContext,
  random: Random,
): Offspring[] {
  const { genes, config } = context;
  const fitness = parents.map((parent) => parent.fitness);
  const weights = weightsOf(fitness, config.weights);
  const picks = selections[config.selection](weights, count + (count % 2), random);
  const children: Offspring[] = [];
  for (let i = 0; i < picks.length; i += 2) {
    const pair = [picks[i], picks[i + 1]];
    const [mother, father] = pair.map((slot) => parents[slot].genome);
    const crossed = random() < config.crossoverRate;
    const siblings = crossed
      ? crossovers[config.crossover](mother, father, random, genes)
      : [mother, father];
    siblings.forEach((child, which) => {
      const genome = child.map((allele, gene) => allowed(allele, genes[gene]));
      children.push({
        genome: mutate(genome, genes, config.mutation, random),
        parents: crossed ? [pair[which], pair[1 - which]] : [pair[which]],
      });
    });
  }
  return children.slice(0, count);
}

/** A generational genetic algorithm. Elites are copied unchanged, and have to play again. */
export const genetic: Strategy<{ parents: readonly Scored[] }> = {
  init: () => ({ parents: [] }),
  ask({ parents }, context, random) {
    if (parents.length === 0) return firstGeneration(context, random);
    const { elites, population } = context.config;
    const kept = ranking(parents)
      .slice(0, elites)
      .map((slot) => ({ genome: parents[slot].genome, parents: [slot] }));
    return [...kept, ...breed(parents, population - kept.length, context, random)];
  },
  tell: (_state, scored) => ({
    parents: scored.map(({ genome, fitness }) => ({ genome, fitness })),
  }),
};
