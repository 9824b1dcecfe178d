// A grid of cells for large flocks. Points are copied out in order of row and then column, so the
// targets that four neighbouring observers may reach are a few unbroken runs of copies.

import { WRAP } from "../src/kernel/features";
import { Scan, Target, Y, SIGHT } from "./layout";
import { addRun, clearRuns, copyPoint, TARGET } from "./runs";

/** Below this many observers or targets, testing all pairs is quicker. */
const FEWEST_POINTS = 96;
const FEWEST_CELLS = 16;
/** Keeps the rounding of a position to a cell well within `SLACK`. */
const MOST_ALONG_AXIS: f32 = 2048;
/** Rows are this much taller than the reach, so that no pair in reach is two rows apart. */
const SLACK: f32 = 1.002;
/** Narrow columns cut a run close to the reach. */
const COLUMNS_IN_REACH: f32 = 4;

export let rows = 0;
export let columns = 0;
/** Whether every observer has the sight of the first. */
export let sameSight = false;
let perRow: f32 = 0, perColumn: f32 = 0;
/** The reach in columns, with room for rounding. */
let span: f32 = 0;

function longestSight(scan: Scan, count: i32): f32 {
  // The bits of floats that are not negative sort as the floats do.
  const sights = scan.observers + SIGHT * scan.observerStride;
  let least = load<i32>(sights), most = least;
  for (let row = 1; row < count; row++) {
    const bits = load<i32>(sights + (<usize>row << 2));
    least = min(least, bits);
    most = max(most, bits);
  }
  sameSight = least == most;
  return reinterpret<f32>(most);
}

/** Sizes the grid, and says whether to use it. Only the scenario and the counts decide that. */
export function layOutGrid(scan: Scan, observers: i32, targets: i32): bool {
  if (min(observers, targets) < FEWEST_POINTS) return false;
  sameSight = false;
  const reach = SLACK * max(scan.range < 0 ? longestSight(scan, observers) : scan.range, scan.pushRange);
  // At most two cells a point, which bounds the scratch space and the time to clear it.
  const cells: f32 = <f32>max<i32>(observers, targets) * 2 - 1;
  const evenRows = sqrt(cells * scan.height / scan.width);
  rows = <i32>max<f32>(1, min(min(scan.height / reach, evenRows), min(cells, MOST_ALONG_AXIS)));
  columns = <i32>max<f32>(1, min(COLUMNS_IN_REACH * scan.width / reach, min(cells / <f32>rows, MOST_ALONG_AXIS)));
  perRow = <f32>rows / scan.height;
  perColumn = <f32>columns / scan.width;
  span = reach * perColumn + 0.002;
  return rows * columns >= FEWEST_CELLS;
}

/**
 * Counting sort: copies the points to `copies` cell by cell. `starts` gets the index of each cell's
 * first copy, and one more for the end. `cellOf` is working space.
 */
export function sortPoints(points: usize, stride: usize, count: i32, copies: usize, starts: usize, cellOf: usize): void {
  const cells = rows * columns, zero = i32x4.splat(0);
  for (let at: usize = 0; at < <usize>count << 2; at += 16) {
    const column = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(points + at), f32x4.splat(perColumn)));
    const row = i32x4.trunc_sat_f32x4_s(f32x4.mul(v128.load(points + Y * stride + at), f32x4.splat(perRow)));
    const first = i32x4.mul(i32x4.max_s(zero, i32x4.min_s(row, i32x4.splat(rows - 1))), i32x4.splat(columns));
    const cell = i32x4.add(first, i32x4.max_s(zero, i32x4.min_s(column, i32x4.splat(columns - 1))));
    v128.store(cellOf + at, i32x4.shl(cell, 2));
  }
  memory.fill(starts, 0, <usize>(cells + 1) << 2);
  for (let at: usize = 0; at < <usize>count << 2; at += 4) {
    const slot = starts + load<usize>(cellOf + at);
    store<i32>(slot, load<i32>(slot) + 1);
  }
  for (let cell = 0, end = 0; cell <= cells; cell++) {
    end += load<i32>(starts + (<usize>cell << 2));
    store<i32>(starts + (<usize>cell << 2), end);
  }
  // Backwards, so that each cell's end counts down to its start and its points keep their order.
  for (let row = count - 1; row >= 0; row--) {
    const slot = starts + load<usize>(cellOf + (<usize>row << 2));
    const rank = load<i32>(slot);
    store<i32>(slot, rank - 1);
    copyPoint(points, stride, row, copies + (rank - 1) * TARGET, rank);
  }
}

@inline
export function startOf(starts: usize, row: i32, column: i32): i32 {
  return load<i32>(starts + (<usize>(row * columns + column) << 2));
}

/**
 * Lists the runs of targets within reach of the observers copied from `first` up to `end`, which
 * are of one row. Runs come in order and never overlap. Returns whether any lies across an edge.
 */
export function listRuns(scan: Scan, starts: usize, row: i32, first: usize, end: usize): bool {
  let left = changetype<Target>(first).x, right = left;
  for (let at = first + TARGET; at < end; at += TARGET) {
    const x = changetype<Target>(at).x;
    left = select(x, left, x < left);
    right = select(x, right, x > right);
  }
  let from = <i32>floor(left * perColumn - span), to = <i32>(right * perColumn + span) + 1;
  const wraps = (scan.features & WRAP) != 0;
  const crosses = wraps && (from < 0 || to > columns || row == 0 || row == rows - 1);
  // The part of the range that wraps round the row: up to `head`, or from `tail`.
  let head = 0, tail = columns;
  if (wraps && to - from >= columns) {
    from = 0;
    to = columns;
  } else if (wraps) {
    head = max(0, to - columns);
    tail = min(columns, from + columns);
  }
  from = min(max(from, 0), columns - 1);
  to = min(to, columns);

  clearRuns();
  // Besides the rows above and below, the top row reaches the bottom one and the bottom the top.
  let next = wraps && row == rows - 1 ? 0 : max(0, row - 1);
  while (next < rows) {
    if (head > 0) addRun(scan, startOf(starts, next, 0), startOf(starts, next, head));
    addRun(scan, startOf(starts, next, from), startOf(starts, next, to));
    if (tail < columns) addRun(scan, startOf(starts, next, tail), startOf(starts, next, columns));
    if (next <= row) next = max(next + 1, row - 1);
    else next = wraps && row == 0 ? max(next + 1, rows - 1) : rows;
  }
  return crosses;
}
