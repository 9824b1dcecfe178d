// A run as tidy tables: one observation a row, read a generation at a time.

import { behaviourIn, behaviourSample, histogram } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, namedGenes, relevantMeasures } from "@flockwork/core";
import { type Evaluator, scenarioOf } from "@flockwork/ga";
import type { RunReader } from "./reader.ts";
import { partsOf } from "./state.ts";

export type Row = Record<string, string | number | null>;

type RowsOfGeneration = (run: RunReader, generation: number, flock: FlockName) => Row[];

/** The fitnesses of two flocks may have different parts, and every row needs the same columns. */
function partColumns(run: RunReader, flock: FlockName): (parts: number[]) => Row {
  const [all, own] = [run.flocks.flatMap((name) => partsOf(run, name)), partsOf(run, flock)];
  return (parts) =>
    Object.fromEntries(all.map((name) => [`fitness.${name}`, parts[own.indexOf(name)] ?? null]));
}

const generations: RowsOfGeneration = (run, generation, flock) => {
  const { parts, fitnessMargin, fitnessMarginLow, fitnessMarginHigh, ...summary } = run.generation(
    generation,
    flock,
  );
  // Newer columns come last, so that a program that counts columns goes on working.
  return [
    {
      ...summary,
      ...partColumns(run, flock)(parts),
      fitnessMargin,
      fitnessMarginLow,
      fitnessMarginHigh,
    },
  ];
};

const genomes: RowsOfGeneration = (run, generation, flock) => {
  const chromosome = chromosomeOf(run.experiment, flock);
  // Two evolving flocks may have different genes, and every row needs the same columns.
  const columns = run.flocks.flatMap((name) => chromosomeOf(run.experiment, name).genes);
  const blank = Object.fromEntries(columns.map((gene) => [gene.name, null]));
  const columnsOf = partColumns(run, flock);
  return run.cohort(generation, flock).members.map((member, slot) => ({
    generation,
    flock,
    slot,
    parent1: member.parents[0] ?? null,
    parent2: member.parents[1] ?? null,
    matches: member.hashes.length,
    fitness: member.fitness,
    ...columnsOf(member.parts),
    ...blank,
    ...namedGenes(chromosome, member.genome),
  }));
};

/** Bins that hold no allele are left out, and so are frozen genes. */
const alleles: RowsOfGeneration = (run, generation, flock) => {
  const { members } = run.cohort(generation, flock);
  return chromosomeOf(run.experiment, flock).genes.flatMap((gene, position) =>
    histogram(gene.frozen ? [] : members.map(({ genome }) => genome[position]), gene)
      .map((counted, bin) => ({
        generation,
        flock,
        gene: gene.name,
        bin,
        ...counted,
        frequency: counted.count / members.length,
      }))
      .filter(({ count }) => count > 0),
  );
};

const tables = { generations, genomes, alleles };

export type TableName = keyof typeof tables;

function* cohortsOf(run: RunReader, only?: number): Generator<[number, FlockName]> {
  for (let generation = only ?? 0; generation <= (only ?? run.length - 1); generation++)
    for (const flock of run.flocks) yield [generation, flock];
}

export function* tableRows(run: RunReader, table: TableName, only?: number): Generator<Row> {
  for (const [generation, flock] of cohortsOf(run, only))
    yield* tables[table](run, generation, flock);
}

/** The mean of each measure over a sample of each generation's matches, which are played again. */
export async function* behaviourRows(
  run: RunReader,
  evaluator: Evaluator,
  only?: number,
): AsyncGenerator<Row> {
  const { experiment } = run;
  for (const [generation, flock] of cohortsOf(run, only)) {
    const fixtures = behaviourSample(run.cohort(generation, flock), experiment.ga);
    const results = await evaluator.play({ scenario: scenarioOf(experiment), fixtures });
    const means = relevantMeasures(experiment, run.flocks).map(({ name }) => [
      name,
      behaviourIn(results, flock, name).mean,
    ]);
    yield { generation, flock, matches: fixtures.length, ...Object.fromEntries(means) };
  }
}
