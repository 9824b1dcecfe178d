import { exp, length, log, sum } from "../math/portable-math.ts";
import type { Point } from "../scenario/scenario.ts";
import type { Space } from "./space.ts";

/**
 * A wall, which has no radius, or a circle or ball, which has no half sizes. The edge of a round arena is a ball
 * that is solid outside, and has a negative radius. In the plane, `z` and `halfDepth` are 0.
 */
export interface Obstacle extends Required<Point> {
  halfWidth: number;
  halfHeight: number;
  halfDepth: number;
  radius: number;
  /** Whether this is an edge of the world. */
  edge: boolean;
}

/** An index has about this many cells, and this many more for each obstacle. */
const CELLS = { least: 400, each: 8 };
/** Cells are made large enough that the lists hold at most about this many obstacles for each planned cell. */
const MOST_LISTED = 8;
const NONE: readonly Obstacle[] = [];

/** The cells along one axis. On a torus they wrap round, and otherwise the outermost cells extend to infinity. */
class GridAxis {
  readonly cells: number;
  readonly perCell: number;

  constructor(
    private readonly size: number,
    cellSize: number,
    private readonly wraps: boolean,
  ) {
    this.cells = Math.max(1, Math.min(4096, Math.round(size / cellSize)));
    this.perCell = size > 0 ? this.cells / size : 0;
  }

  cellOf(position: number): number {
    const { cells } = this;
    const scaled = position * this.perCell;
    if (scaled >= 0 && scaled < cells) return scaled | 0;
    if (!this.wraps) return scaled < 0 ? 0 : cells - 1;
    return (((Math.floor(scaled) % cells) + cells) % cells) | 0;
  }

  /** How far the furthest point of a cell is from a position. */
  furthest(cell: number, position: number): number {
    return this.size > 0
      ? Math.abs((cell + 0.5) / this.perCell - position) + 0.5 / this.perCell
      : 0;
  }

  /** The first cell that the interval `centre` ± `half` covers, and the number of cells that it covers. */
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

/** A list of rows, of which the first `count` are in use. */
interface NearRows {
  rows: Int32Array;
  count: number;
}

const near: NearRows = { rows: new Int32Array(0), count: 0 };

/** A uniform grid in which each cell lists the obstacles that may be within `reach` of a point in it. */
export class ObstacleIndex {
  private readonly across: GridAxis;
  private readonly down: GridAxis;
  private readonly back: GridAxis;
  private readonly lists: (readonly Obstacle[])[];
  /** For each cell of one layer: 1 if it lists an obstacle in any layer, and otherwise 0. */
  private readonly occupied: Uint8Array;

  constructor(
    obstacles: readonly Obstacle[],
    { width, height, depth, wraps }: Space,
    readonly reach: number,
  ) {
    const planned = obstacles.length > 0 ? CELLS.least + CELLS.each * obstacles.length : 1;
    const covered = sum(
      obstacles.map(({ halfWidth, halfHeight, halfDepth, radius }) => {
        const side = (size: number, half: number): number =>
          Math.min(size, 2 * (half + Math.abs(radius) + reach));
        return (
          side(width, halfWidth) *
          side(height, halfHeight) *
          (depth > 0 ? side(depth, halfDepth) : 1)
        );
      }),
    );
    const each = Math.max(width * height * (depth || 1), covered / MOST_LISTED) / planned;
    // A thin world has one layer of cells, which are then larger.
    const even =
      depth > 0 ? Math.max(exp(log(each) / 3), Math.sqrt(each / depth)) : Math.sqrt(each);
    const [across, down, back] = [width, height, depth].map(
      (size) => new GridAxis(size, Math.max(reach / 2, even), wraps),
    );
    const lists = new Array<readonly Obstacle[]>(across.cells * down.cells * back.cells).fill(NONE);
    const occupied = new Uint8Array(across.cells * down.cells);
    for (const obstacle of obstacles) {
      const { x, y, z, halfWidth, halfHeight, halfDepth, radius } = obstacle;
      const round = radius < 0 ? width + height + depth : radius + reach;
      const [left, columns] = across.span(x, halfWidth + round);
      const [top, rows] = down.span(y, halfHeight + round);
      const [front, layers] = back.span(z, halfDepth + round);
      // Most cells have one obstacle or none, and share its list.
      const alone = [obstacle];
      for (let layer = front; layer < front + layers; layer++)
        for (let row = top; row < top + rows; row++)
          for (let column = left; column < left + columns; column++) {
            const deepInside =
              radius < 0 &&
              1.001 *
                length(across.furthest(column, x), down.furthest(row, y), back.furthest(layer, z)) <
                -radius - reach;
            if (deepInside) continue;
            const inLayer = (row % down.cells) * across.cells + (column % across.cells);
            const cell = (layer % back.cells) * occupied.length + inLayer;
            occupied[inLayer] = 1;
            const list = lists[cell];
            if (list === NONE) lists[cell] = alone;
            else if (list.length === 1) lists[cell] = [list[0], obstacle];
            else (list as Obstacle[]).push(obstacle);
          }
    }
    this.across = across;
    this.down = down;
    this.back = back;
    this.lists = lists;
    this.occupied = occupied;
  }

  /**
   * The rows from `from` up to `to` that may have an obstacle in their cell, so that a caller can skip all the
   * others. The next call overwrites the result.
   */
  near(x: Float32Array, y: Float32Array, from: number, to: number): NearRows {
    if (near.rows.length < to) near.rows = new Int32Array(2 * to);
    const { rows: listed } = near;
    const { occupied } = this;
    const { cells: columns, perCell: perColumn } = this.across;
    const { cells: rows, perCell: perRow } = this.down;
    let count = 0;
    for (let i = from; i < to; i++) {
      // Integers are quicker to compare. Read as unsigned, a negative one is too large, so one test covers both ends.
      const column = (((x[i] * perColumn + 1) | 0) - 1) >>> 0;
      const row = (((y[i] * perRow + 1) | 0) - 1) >>> 0;
      // Adding 0 or 1 takes the place of a branch, which could not be predicted.
      listed[count] = i;
      count += column < columns && row < rows ? occupied[row * columns + column] : 1;
    }
    near.count = count;
    return near;
  }

  /** Every obstacle whose bounding box is within the reach along every axis, and maybe others, in their order. */
  of(point: Required<Point>): readonly Obstacle[] {
    const { across, down, back } = this;
    const column = point.x * across.perCell;
    const row = point.y * down.perCell;
    const first = back.cells > 1 ? back.cellOf(point.z) * down.cells : 0;
    const inside = column >= 0 && column < across.cells && row >= 0 && row < down.cells;
    return inside
      ? this.lists[(first + (row | 0)) * across.cells + (column | 0)]
      : this.lists[(first + down.cellOf(point.y)) * across.cells + across.cellOf(point.x)];
  }
}
