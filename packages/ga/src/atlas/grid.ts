// The cells of an atlas: a grid over one or two measures.

/** For each measure, its least and most, and the number of cells between them. */
export type AtlasConfig = Record<string, number[]>;

export const MOST_AXES = 2;
export const DEFAULT_CELLS = 12;

export interface Axis {
  measure: string;
  min: number;
  max: number;
  cells: number;
}

/** A value of each axis's measure. */
export type Place = readonly number[];

/** None, for an experiment that draws no atlas. */
export function axesOf(config: AtlasConfig): Axis[] {
  return Object.entries(config).map(([measure, [min, max, cells = DEFAULT_CELLS]]) => ({
    measure,
    min,
    max,
    cells,
  }));
}

export function cellCount(axes: readonly Axis[]): number {
  return axes.reduce((count, { cells }) => count * cells, 1);
}

/** The number of the cell that holds a place, counted along the first axis first. Null off the grid. */
export function cellAt(axes: readonly Axis[], place: Place): number | null {
  if (axes.some(({ min, max }, i) => !(place[i] >= min && place[i] <= max))) return null;
  return axes.reduceRight(
    (cell, { min, max, cells }, i) =>
      cell * cells + Math.min(cells - 1, Math.floor((cells * (place[i] - min)) / (max - min))),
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
