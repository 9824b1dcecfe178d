import { sum } from "../math/portable-math.ts";
import type { Space } from "./space.ts";

/** A wall, which has no radius, or a circle, which has no half sizes. `x` and `y` are its centre. */
export interface Obstacle {
  x: number;
  y: number;
  halfWidth: number;
  halfHeight: number;
  radius: number;
}

/** An index has about this many cells, and this many more for each obstacle. */
const CELLS = { least: 400, each: 8 };
/** Cells are large enough that the lists hold about this many obstacles for each planned cell, at most. */
const MOST_LISTED = 8;
const NONE: readonly Obstacle[] = [];

/** The cells along one axis. Past its ends they wrap round, or else the outermost go on for ever. */
class Axis {
  readonly cells: number;
  readonly perCell: number;

  constructor(
    private readonly size: number,
    cellSize: number,
    private readonly wraps: boolean,
  ) {
    this.cells = Math.max(1, Math.min(4096, Math.round(size / cellSize)));
    this.perCell = this.cells / size;
  }

  cellOf(position: number): number {
    const { cells } = this;
    const scaled = position * this.perCell;
    if (scaled >= 0 && scaled < cells) return scaled | 0;
    if (!this.wraps) return scaled < 0 ? 0 : cells - 1;
    return (((Math.floor(scaled) % cells) + cells) % cells) | 0;
  }

  /** The first cell that a stretch covers, and their number. */
  span(centre: number, half: number): [first: number, count: number] {
    // A little wider, so that no rounding can lose an obstacle.
    const reach = half + 1e-9 * (half + this.size + Math.abs(centre));
    const [first, last] = [this.cellOf(centre - reach), this.cellOf(centre + reach)];
    if (!this.wraps) return [first, last - first + 1];
    const count =
      Math.floor((centre + reach) * this.perCell) - Math.floor((centre - reach) * this.perCell) + 1;
    return [first, Math.min(this.cells, count)];
  }
}

/** An index of obstacles for one reach: it says which of them a point can be that close to. */
export class Vicinity {
  private readonly across: Axis;
  private readonly down: Axis;
  private readonly lists: (readonly Obstacle[])[];

  constructor(
    obstacles: readonly Obstacle[],
    { width, height, wraps }: Space,
    readonly reach: number,
  ) {
    const planned = obstacles.length > 0 ? CELLS.least + CELLS.each * obstacles.length : 1;
    const covered = sum(
      obstacles.map(
        ({ halfWidth, halfHeight, radius }) =>
          4 *
          Math.min(width / 2, halfWidth + radius + reach) *
          Math.min(height / 2, halfHeight + radius + reach),
      ),
    );
    const cellSize = Math.max(
      reach / 2,
      Math.sqrt(Math.max(width * height, covered / MOST_LISTED) / planned),
    );
    const [across, down] = [new Axis(width, cellSize, wraps), new Axis(height, cellSize, wraps)];
    const lists = new Array<readonly Obstacle[]>(across.cells * down.cells).fill(NONE);
    for (const obstacle of obstacles) {
      const { x, y, halfWidth, halfHeight, radius } = obstacle;
      const [left, columns] = across.span(x, halfWidth + radius + reach);
      const [top, rows] = down.span(y, halfHeight + radius + reach);
      // Most cells have one obstacle or none, and share its list.
      const alone = [obstacle];
      for (let row = top; row < top + rows; row++) {
        for (let column = left; column < left + columns; column++) {
          const cell = (row % down.cells) * across.cells + (column % across.cells);
          const list = lists[cell];
          if (list === NONE) lists[cell] = alone;
          else if (list.length === 1) lists[cell] = [list[0], obstacle];
          else (list as Obstacle[]).push(obstacle);
        }
      }
    }
    this.across = across;
    this.down = down;
    this.lists = lists;
  }

  /** The first row from `from` up to `to` that has any obstacle near, or else `to`. It spares most boids all else. */
  nextNear(x: Float32Array, y: Float32Array, from: number, to: number): number {
    const { lists } = this;
    const { cells: columns, perCell: perColumn } = this.across;
    const { cells: rows, perCell: perRow } = this.down;
    for (let i = from; i < to; i++) {
      const column = x[i] * perColumn;
      const row = y[i] * perRow;
      const inside = column >= 0 && column < columns && row >= 0 && row < rows;
      if (!inside || lists[(row | 0) * columns + (column | 0)] !== NONE) return i;
    }
    return to;
  }

  /** Every obstacle whose bounding box is within the reach along both axes, and maybe others, in their order. */
  of({ x, y }: { x: number; y: number }): readonly Obstacle[] {
    const { across, down } = this;
    const column = x * across.perCell;
    const row = y * down.perCell;
    const inside = column >= 0 && column < across.cells && row >= 0 && row < down.cells;
    return inside
      ? this.lists[(row | 0) * across.cells + (column | 0)]
      : this.lists[down.cellOf(y) * across.cells + across.cellOf(x)];
  }
}
