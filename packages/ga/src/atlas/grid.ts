// The cells of an atlas: a grid over one or two measures.

import { clamp, type Quirks } from "@flockwork/core";

/** The experiment's key `atlas`: for each measure, `[min, max]` or `[min, max, number of cells]`. */
export type AtlasConfig = Record<string, number[]>;

export const MOST_AXES = 2;
export const DEFAULT_CELLS = 12;
/** A boid's state is in 32-bit floats, so a measure can have this relative error: 0.3 comes out as 0.30000001. */
const ROUNDING = 1e-6;

export interface AtlasAxis {
  measure: string;
  min: number;
  max: number;
  cells: number;
  /** How far a value may lie beyond `min` or `max` and still fall in the end cell, to allow for rounding. */
  slack: number;
}

/** What MAP-Elites calls a behaviour descriptor: a flock's value of the measure on each axis of the atlas. */
export type Descriptor = readonly number[];

/** The list is empty if the experiment has no atlas. */
export function axesOf({ atlas, quirks }: { atlas: AtlasConfig; quirks: Quirks }): AtlasAxis[] {
  return Object.entries(atlas).map(([measure, [min, max, cells = DEFAULT_CELLS]]) => ({
    measure,
    min,
    max,
    cells,
    slack: quirks.overshoot ? 0 : ROUNDING * Math.max(Math.abs(min), Math.abs(max)),
  }));
}

export function cellCount(axes: readonly AtlasAxis[]): number {
  return axes.reduce((count, { cells }) => count * cells, 1);
}

/** The number of the cell that a descriptor falls in, counted row by row. Null if it lies outside the grid. */
export function cellAt(axes: readonly AtlasAxis[], place: Descriptor): number | null {
  if (axes.some(({ min, max, slack }, i) => !(place[i] >= min - slack && place[i] <= max + slack)))
    return null;
  return axes.reduceRight(
    (cell, { min, max, cells }, i) =>
      cell * cells + clamp(Math.floor((cells * (place[i] - min)) / (max - min)), 0, cells - 1),
    0,
  );
}

/** A cell's column and row. With one measure there is only row 0. */
export function columnAndRow([{ cells }]: readonly AtlasAxis[], cell: number): [number, number] {
  return [cell % cells, Math.floor(cell / cells)];
}

/** A cell's column and row as users write them, such as the `3x5` in `RUN@3x5`. */
export function cellName(axes: readonly AtlasAxis[], cell: number): string {
  return columnAndRow(axes, cell).join("x");
}

/** The least and the most of each measure in a cell. */
export function boundsOf(axes: readonly AtlasAxis[], cell: number): [number, number][] {
  const steps = columnAndRow(axes, cell);
  return axes.map(({ min, max, cells }, i) => [
    min + (steps[i] * (max - min)) / cells,
    min + ((steps[i] + 1) * (max - min)) / cells,
  ]);
}
