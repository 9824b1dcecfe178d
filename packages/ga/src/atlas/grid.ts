// The cells of an atlas: a grid over one or two measures.

import { clamp, type Quirks } from "@flockwork/core";

/** For each measure, its least and most, and the number of cells between them. */
export type AtlasConfig = Record<string, number[]>;

export const MOST_AXES = 2;
export const DEFAULT_CELLS = 12;
/** A boid's state has 32 bits, so a measure can be off by this share: 0.3 comes out as 0.30000001. */
const ROUNDING = 1e-6;

export interface Axis {
  measure: string;
  min: number;
  max: number;
  cells: number;
  /** How far past either end a flock still counts as on it. */
  slack: number;
}

/** A value of each axis's measure. */
export type Place = readonly number[];

/** None, for an experiment that draws no atlas. */
export function axesOf({ atlas, quirks }: { atlas: AtlasConfig; quirks: Quirks }): Axis[] {
  return Object.entries(atlas).map(([measure, [min, max, cells = DEFAULT_CELLS]]) => ({
    measure,
    min,
    max,
    cells,
    slack: quirks.overshoot ? 0 : ROUNDING * Math.max(Math.abs(min), Math.abs(max)),
  }));
}

export function cellCount(axes: readonly Axis[]): number {
  return axes.reduce((count, { cells }) => count * cells, 1);
}

/** The number of the cell that holds a place, counted along the first axis first. Null off the grid. */
export function cellAt(axes: readonly Axis[], place: Place): number | null {
  if (axes.some(({ min, max, slack }, i) => !(place[i] >= min - slack && place[i] <= max + slack)))
    return null;
  return axes.reduceRight(
    (cell, { min, max, cells }, i) =>
      cell * cells + clamp(Math.floor((cells * (place[i] - min)) / (max - min)), 0, cells - 1),
    0,
  );
}

/** A cell's column and row. With one measure there is only row 0. */
export function columnAndRow([{ cells }]: readonly Axis[], cell: number): [number, number] {
  return [cell % cells, Math.floor(cell / cells)];
}

/** As in `RUN@3x5`. */
export function cellName(axes: readonly Axis[], cell: number): string {
  return columnAndRow(axes, cell).join("x");
}

/** The least and the most of each measure in a cell. */
export function boundsOf(axes: readonly Axis[], cell: number): [number, number][] {
  const steps = columnAndRow(axes, cell);
  return axes.map(({ min, max, cells }, i) => [
    min + (steps[i] * (max - min)) / cells,
    min + ((steps[i] + 1) * (max - min)) / cells,
  ]);
}
