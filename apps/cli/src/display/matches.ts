import {
  count,
  outerShare,
  percent,
  quantile,
  type SampleMean,
  sampleMeanOf,
  sampleMeanText,
  spreadsheetText,
} from "@flockwork/analysis";
import {
  type Bounds,
  type FlockName,
  flockNames,
  type MatchResult,
  measureBounds,
  relevantMeasures,
  rolesIn,
} from "@flockwork/core";
import { type Experiment, fitnessBounds } from "@flockwork/ga";
import { numberIn, printable } from "@flockwork/lab";
import { stringify } from "csv-stringify/sync";
import { table } from "./print.ts";

/** One combination of the varied keys, with each flock's measures over its matches. */
export interface VariedCell {
  values: Record<string, string>;
  flocks: Record<FlockName, Record<string, SampleMean>>;
}

/** More columns of intervals than this would not fit a terminal. */
const MOST_COLUMNS = 3;

/** The bounds of a measure, or of the score, which is shown as one. */
export function boundsIn(experiment: Experiment, name: string, flock: FlockName): Bounds {
  return name === "score"
    ? fitnessBounds(experiment, flock)
    : measureBounds(experiment, name, [flock]);
}

function seedsText({ name, seed }: Experiment, matches: number): string {
  return matches === 1
    ? `${name}, seed ${seed}`
    : `${name}, seeds ${seed} to ${seed + matches - 1}`;
}

function inGroups<T>(items: T[], size: number): T[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, i) =>
    items.slice(i * size, (i + 1) * size),
  );
}

/** Whether to show a measure for a flock. A measure that is relevant to no flock was asked for by name, so it is shown for all. */
function showsFor(experiment: Experiment, flock: FlockName, measure: string): boolean {
  const isFor = (flocks: FlockName[]): boolean =>
    relevantMeasures(experiment, flocks).some(({ name }) => name === measure);
  return isFor([flock]) || !isFor(flockNames(experiment));
}

export function matchesText(
  experiment: Experiment,
  results: MatchResult[],
  measures: string[],
): string[] {
  const flocks = flockNames(experiment);
  const cell = (flock: FlockName, measure: string): string => {
    const values = results.map((result) => result.flocks[flock]?.[measure] ?? null);
    return showsFor(experiment, flock, measure)
      ? sampleMeanText(sampleMeanOf(values, boundsIn(experiment, measure, flock)))
      : "";
  };
  const each = results.length > 1 ? MOST_COLUMNS : 3 * MOST_COLUMNS;
  const tables = inGroups(flocks, each).map((some) =>
    table(
      ["measure", ...some],
      measures.map((measure) => [measure, ...some.map((flock) => cell(flock, measure))]),
    ),
  );
  const steps = count(
    quantile(
      results.map((result) => result.steps),
      0.5,
    ),
    "step",
  );
  const heading =
    results.length === 1
      ? `${seedsText(experiment, 1)}: ${steps}, hash ${results[0].hash}`
      : `${seedsText(experiment, results.length)}: a median of ${steps}. Means, with 95 % intervals:`;
  const ages = results.flatMap(({ caught }) => caught.map(({ age }) => age));
  const catches = `Of ${count(ages.length, "catch", "catches")}, ${percent(outerShare(ages))} were aged under 0.2 or over 0.8 (40 % if age did not matter).`;
  const aged = rolesIn(experiment).some(({ config }) => Object.values(config.age).some(Boolean));
  return [heading, ...tables, aged && ages.length > 0 ? catches : ""];
}

/** A row for each cell, in as many tables as the measures need. */
export function variedText(
  experiment: Experiment,
  matches: number,
  cells: VariedCell[],
  measures: string[],
): string[] {
  const flocks = [...new Set(cells.flatMap((cell) => Object.keys(cell.flocks)))];
  const keys = Object.keys(cells[0].values).map(printable);
  const isShown = (flock: FlockName, measure: string): boolean =>
    cells.some((cell) => cell.flocks[flock]?.[measure]) &&
    (!flockNames(experiment).includes(flock) || showsFor(experiment, flock, measure));
  const all = measures.flatMap((measure) =>
    flocks.filter((flock) => isShown(flock, measure)).map((flock) => ({ flock, measure })),
  );
  const tables = inGroups(all, flocks.length === 2 ? 2 : MOST_COLUMNS).map((columns) => {
    const rows = cells.map((cell) => [
      ...Object.values(cell.values).map(printable),
      ...columns.map(({ flock, measure }) =>
        sampleMeanText(cell.flocks[flock]?.[measure] ?? sampleMeanOf([])),
      ),
    ]);
    return table(
      [
        ...keys,
        ...columns.map(({ flock, measure }) =>
          flocks.length > 1 ? `${flock} ${measure}` : measure,
        ),
      ],
      rows,
    );
  });
  return [
    `${seedsText(experiment, matches)} for each row${matches > 1 ? ". Means, with 95 % intervals" : ""}:`,
    ...tables,
  ];
}

/** A row for each cell, flock and measure, with the mean over its matches and that mean's 95 % interval. */
export function variedCsv(matches: number, cells: VariedCell[]): string {
  const rows = cells.flatMap(({ values, flocks }) =>
    Object.entries(flocks).flatMap(([flock, measures]) =>
      Object.entries(measures).map(([measure, { mean, low, high }]) => [
        ...Object.values(values).map((value) => numberIn(value) ?? value),
        flock,
        measure,
        matches,
        mean,
        low,
        high,
      ]),
    ),
  );
  const heading = [
    ...Object.keys(cells[0].values),
    "flock",
    "measure",
    "matches",
    "mean",
    "low",
    "high",
  ];
  return stringify([heading, ...rows], { cast: { string: spreadsheetText } });
}
