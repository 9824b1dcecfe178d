// Tests the best genome (the elite) of each cell of an atlas, and turns ga's archive into what reports show.

import { chromosomeOf, type Genes, mean, namedGenes } from "@flockwork/core";
import {
  type Archive,
  type AtlasAxis,
  axesOf,
  cellAt,
  cellCount,
  cellName,
  columnAndRow,
  duelWithOpponent,
  type Experiment,
  elitesOf,
  FitnessError,
  leadFlockOf,
  type MarginUnit,
  type Referee,
  type Scoring,
} from "@flockwork/ga";
import { bySeed, byUnit, unscoredIn } from "./comparison.ts";
import { type Interval, meanInterval, within } from "./intervals.ts";
import { count } from "./wording.ts";

/** How a cell's elite did on test seeds, which were not used to pick it. */
export interface CellTest {
  /** The elite's mean of each of the atlas's measures, in the order of the axes. */
  place: number[];
  fitness: Interval;
  margin: Interval;
  /** The margin in fitness, where that is known. */
  byFitness?: Interval;
}

export interface Cell {
  /** The column and the row, such as the `3x5` in `RUN@3x5`. */
  name: string;
  column: number;
  row: number;
  genes: Genes;
  /** The generation in which the cell's elite first played. */
  generation: number;
  /** Means over the training matches. The elite was picked by these, so its fitness here is a little optimistic. */
  training: { matches: number; place: readonly number[]; fitness: number };
  /** `holds` is true if the measures from the test still fall in this cell. */
  test: (CellTest & { holds: boolean }) | null;
}

export interface Atlas {
  axes: AtlasAxis[];
  /** The cells that have an elite, row by row. */
  cells: Cell[];
  /** The share of all the genomes played whose measures fell outside the grid. */
  outside: number;
}

export interface AtlasSummary {
  cells: number;
  filled: number;
  /** How many elites stayed in their cell when they were tested. Null until the run has finished. */
  held: number | null;
  outside: Atlas["outside"];
  /** The cell with the largest test margin, once there is one. */
  best?: { cell: string; unit: MarginUnit; margin: Interval };
}

/** One test for each filled cell, in their order. */
export function testAtlas(referee: Referee, archive: Archive): Promise<CellTest[]> {
  const { experiment, bounds } = referee;
  const axes = axesOf(experiment);
  return Promise.all(
    elitesOf(archive).map(async ({ genome }) => {
      const played = await duelWithOpponent(referee, genome, experiment.test.cell);
      const results = played.seeds.flatMap((seed) => seed.results);
      const failed = results.find(({ fitness }) => fitness === null);
      if (failed) throw new FitnessError(failed.unscored);
      return {
        place: axes.map(({ measure }) => mean(results.map(({ first }) => first[measure]))),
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
  const chromosome = chromosomeOf(experiment, leadFlockOf(experiment));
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
      const [{ unit, value }] = byUnit(scoring, test.margin, test.byFitness);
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
    : `${found}, and ${held} of them stayed in their cell when tested on new seeds.`;
}

/**
 * The figure that a map shows for a cell. Once it is tested, that is its margin, unless something else
 * was optimised. Until then there is only its fitness in training.
 */
export function cellFigureOf(
  { basis, optimised }: Scoring,
  { test, training }: Cell,
): { label: string; mean: number; interval?: Interval } {
  if (!test) return { label: "training fitness", mean: training.fitness };
  const [label, interval] =
    optimised === basis ? [`test margin in ${basis}`, test.margin] : ["test fitness", test.fitness];
  return { label, mean: interval.mean, interval };
}
