// A grid of cells for large flocks. Points are copied out in order of row and then column, so the
// targets that four neighbouring observers may reach are a few unbroken runs of copies.

import { SELF, WRAP } from "../src/kernel/features";
import { Scan, SIGHT, Table, VX, VY, X, Y } from "./layout.generated";
import { addRun, clearRuns, setSteps } from "./runs";
import { columnBytes, COPIED, Copied, scratch, sortedBytes } from "./scratch";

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
/** The sorted copies of the observers, and the index of each cell's first. The targets' copies are at `scratch`. */
export let observerCopies: usize = 0, observerStarts: usize = 0;
let targetStarts: usize = 0;
let perRow: f32 = 0, perColumn: f32 = 0;
/** The reach in columns, with room for rounding. */
let span: f32 = 0;

function longestSight(scan: Scan, count: i32): f32 {
  // The bits of floats that are not negative sort as the floats do.
  const sights = scan.observers.columns + SIGHT * scan.observers.stride;
  let most = 0;
  for (let row = 0; row < count; row++) most = max(most, load<i32>(sights + (<usize>row << 2)));
  return reinterpret<f32>(most);
}

/**
 * Sizes the grid, and says whether to use it. Only the scenario and the counts decide that. The grid adds
 * targets in its own order, so any change here changes the bits of large matches.
 */
export function layOutGrid(scan: Scan): bool {
  const observers = scan.observers.count, targets = scan.targets.count;
  if (min(observers, targets) < FEWEST_POINTS) return false;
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

@inline
function copyPoint(points: usize, stride: usize, row: i32, to: usize): void {
  const from = points + (<usize>row << 2), copied = changetype<Copied>(to);
  copied.x = load<f32>(from + X * stride);
  copied.y = load<f32>(from + Y * stride);
  copied.vx = load<f32>(from + VX * stride);
  copied.vy = load<f32>(from + VY * stride);
  copied.entry = to;
  copied.row = row;
}

/**
 * Counting sort: copies the points to `copies` cell by cell. `starts` gets the index of each cell's
 * first copy, and one more for the end. `cellOf` is working space.
 */
function sortPoints(table: Table, copies: usize, starts: usize, cellOf: usize): void {
  const points = table.columns, stride = table.stride, count = table.count;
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
    copyPoint(points, stride, row, copies + (rank - 1) * COPIED);
  }
}

export function sortAll(scan: Scan): void {
  const most = max(scan.observers.count, scan.targets.count), cellOf = scratch + sortedBytes(most);
  const toStarts = columnBytes(most) * (COPIED / 4);
  targetStarts = scratch + toStarts;
  sortPoints(scan.targets, scratch, targetStarts, cellOf);
  observerCopies = scan.features & SELF ? scratch : cellOf + columnBytes(most);
  observerStarts = observerCopies + toStarts;
  if (!(scan.features & SELF)) sortPoints(scan.observers, observerCopies, observerStarts, cellOf);
  setSteps(4, COPIED);
}

/** Adds the targets of one row of cells, from column `from` up to `to`. */
@inline
function addCells(row: i32, from: i32, to: i32): void {
  const entries = scratch + offsetof<Copied>("entry");
  addRun(entries + startOf(targetStarts, row, from) * COPIED, entries + startOf(targetStarts, row, to) * COPIED);
}

@inline
export function startOf(starts: usize, row: i32, column: i32): i32 {
  return load<i32>(starts + (<usize>(row * columns + column) << 2));
}

/**
 * Lists the runs of targets within reach of the observers copied from `first` up to `end`, which
 * are of one row. Runs come in order and never overlap. Returns whether any lies across an edge.
 */
export function listRuns(scan: Scan, row: i32, first: usize, end: usize): bool {
  let left = changetype<Copied>(first).x, right = left;
  for (let at = first + COPIED; at < end; at += COPIED) {
    const x = changetype<Copied>(at).x;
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
    if (head > 0) addCells(next, 0, head);
    addCells(next, from, to);
    if (tail < columns) addCells(next, tail, columns);
    if (next <= row) next = max(next + 1, row - 1);
    else next = wraps && row == 0 ? max(next + 1, rows - 1) : rows;
  }
  return crosses;
}
