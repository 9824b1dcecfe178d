// An atlas as it is reported.

import { chromosomeOf, type Genes, mean, namedGenes } from "@flockwork/core";
import {
  type Archive,
  type Axis,
  axesOf,
  cellAt,
  cellCount,
  cellName,
  columnAndRow,
  type Experiment,
  elitesOf,
  FitnessError,
  leadOf,
  type Referee,
  type Scoring,
  trial,
  type Unit,
} from "@flockwork/ga";
import { bySeed, readings, unscoredIn } from "./comparison.ts";
import { type Interval, meanInterval, within } from "./intervals.ts";
import { count } from "./wording.ts";

/** A cell's elite on test seeds, which played no part in choosing it. */
export interface CellTest {
  /** The atlas's own measures, in the order of its axes. */
  place: number[];
  fitness: Interval;
  margin: Interval;
  /** The margin in fitness, where that is known. */
  byFitness?: Interval;
}

export interface Cell {
  /** As in `RUN@3x5`. */
  name: string;
  column: number;
  row: number;
  genes: Genes;
  /** When its elite first played. */
  generation: number;
  /** From the matches that chose it, so a little optimistic. */
  training: { matches: number; place: readonly number[]; fitness: number };
  /** `holds` says that the test put it in this same cell. */
  test: (CellTest & { holds: boolean }) | null;
}

export interface Atlas {
  axes: Axis[];
  /** The filled ones, row by row. */
  cells: Cell[];
  /** The share of the genomes that have played which lay outside every cell. */
  outside: number;
}

export interface AtlasSummary {
  cells: number;
  filled: number;
  /** Null until the run has finished. */
  held: number | null;
  outside: Atlas["outside"];
  /** The cell with the largest test margin, once there is one. */
  best?: { cell: string; unit: Unit; margin: Interval };
}

/** One test for each filled cell, in their order. */
export function testAtlas(referee: Referee, archive: Archive): Promise<CellTest[]> {
  const { experiment, bounds } = referee;
  const axes = axesOf(experiment);
  return Promise.all(
    elitesOf(archive).map(async ({ genome }) => {
      const played = await trial(referee, genome, experiment.test.cell);
      const bouts = played.seeds.flatMap((seed) => seed.bouts);
      const failed = bouts.find(({ fitness }) => fitness === null);
      if (failed) throw new FitnessError(failed.unscored);
      return {
        place: axes.map(({ measure }) => mean(bouts.map(({ first }) => first[measure]))),
        fitness: within(meanInterval(bySeed(played, ({ fitness }) => fitness ?? 0)), bounds),
        margin: meanInterval(bySeed(played, ({ margin }) => margin)),
        ...(!unscoredIn(played) && {
          byFitness: meanInterval(bySeed(played, ({ byFitness }) => byFitness ?? 0)),
        }),
      };
    }),
  );
}

export function atlasOf(experiment: Experiment, archive: Archive, tests?: CellTest[]): Atlas {
  const axes = axesOf(experiment);
  const chromosome = chromosomeOf(experiment, leadOf(experiment));
  const cells = elitesOf(archive).map(({ cell, genome, generation, ...training }, i) => {
    const [column, row] = columnAndRow(axes, cell);
    const test = tests?.[i];
    return {
      name: cellName(axes, cell),
      column,
      row,
      genes: namedGenes(chromosome, genome),
      generation,
      training,
      test: test ? { ...test, holds: cellAt(axes, test.place) === cell } : null,
    };
  });
  return { axes, cells, outside: archive.seen.outside / (archive.seen.all || 1) };
}

export function summariseAtlas(
  { axes, cells, outside }: Atlas,
  scoring: Scoring,
  tested: boolean,
): AtlasSummary {
  const held = cells.filter(({ test }) => test?.holds).length;
  const [best] = cells
    .flatMap(({ name, test }) => {
      if (!test) return [];
      const [{ unit, value }] = readings(scoring, test.margin, test.byFitness);
      return { cell: name, unit, margin: value };
    })
    .sort((a, b) => b.margin.mean - a.margin.mean);
  return {
    cells: cellCount(axes),
    filled: cells.length,
    held: tested ? held : null,
    outside,
    ...(best && { best }),
  };
}

export function atlasSentence({ cells, filled, held }: AtlasSummary): string {
  const found = `The atlas has a flock for ${filled} of its ${count(cells, "cell")}`;
  return held === null || filled === 0
    ? `${found}.`
    : `${found}, and ${held} of them stayed in their cell on test seeds.`;
}

/**
 * The figure that a map shows for a cell. Once it is tested, that is its margin, unless something else
 * was optimised. Until then there is only its fitness in training.
 */
export function readingOf(
  { basis, optimised }: Scoring,
  { test, training }: Cell,
): { label: string; mean: number; interval?: Interval } {
  if (!test) return { label: "training fitness", mean: training.fitness };
  const [label, interval] =
    optimised === basis ? [`test margin in ${basis}`, test.margin] : ["test fitness", test.fitness];
  return { label, mean: interval.mean, interval };
}
