// A cell list (a uniform grid) that finds the neighbours in large flocks. Points are sorted by row and then by column
// of cells, so the targets that four neighbouring observers may reach lie in a few unbroken spans. In 3D the rows lie
// in layers along z, and are numbered layer by layer.
//
// An *index* has two parts. `order` lists the points' entries (see group.ts) cell by cell. `starts` has the position
// in that list of each cell's first point, and one more position for the end.

import { addSpan, clearSpans } from "./group";
import { before, largest } from "./lanes";
import { Scan, SIGHT, Table, X, Y, Z } from "./layout.generated";
import {
  columnBytes,
  entries,
  observerIndex,
  SMALL_FLOCK_CELLS,
  spare,
  targetIndex,
} from "./scratch";

/** Below this many observers or targets, testing all pairs is quicker. */
const FEWEST_POINTS = 96;
const FEWEST_CELLS = 16;
/** Keeps the rounding of a position to a cell well within `SLACK`. */
const MOST_ALONG_AXIS: f32 = 2048;
/** Rows are this much taller than the reach, so that no pair in reach is two rows apart. */
const SLACK: f32 = 1.002;
/** Columns are narrower than the reach, so that a span holds few targets that are out of reach. */
const COLUMNS_IN_REACH: f32 = 4;

/** Limits the scratch space that the spans need. `bytesOfSpans` in scratch.ts relies on this number. */
const MOST_ROWS: f32 = 16384;

/** The rows of all layers together. */
export let rows = 0;
let layers = 0;
let rowsInLayer = 0;
let columns = 0;
let perLayer: f32 = 0;
let perRow: f32 = 0;
let perColumn: f32 = 0;

/** The box that the grid covers, and whether it wraps round. */
let left: f32 = 0;
let top: f32 = 0;
let front: f32 = 0;
let width: f32 = 0;
let height: f32 = 0;
let depth: f32 = 0;
let wraps = false;

/** The greatest of one column of some points, after each is multiplied by a sign. */
export function extreme(points: Table, column: usize, sign: f32): f32 {
  const at = points.columns + column * points.stride;
  let most = f32x4.splat(-Infinity);
  for (let first = 0; first < points.count; first += 4) {
    const values = f32x4.mul(v128.load(at + 4 * first), f32x4.splat(sign));
    most = f32x4.pmax(most, v128.bitselect(values, most, before(first, points.count)));
  }
  return largest(most);
}

function extremeOfBoth(scan: Scan, column: usize, sign: f32): f32 {
  const ofTargets = extreme(scan.targets, column, sign);
  return scan.observers === scan.targets
    ? ofTargets
    : max(ofTargets, extreme(scan.observers, column, sign));
}

/**
 * Sets the box that the grid covers, and returns whether that is the points' bounding box and not the whole world. A
 * bounding box is quicker when a flock fills little of its world. In 2D it would change the order of the sums that
 * stored runs depend on, so there it is used only by a scan for the nearest few targets.
 */
function coverBox(scan: Scan): bool {
  wraps = scan.wraps !== 0;
  if (scan.depth > 0 || scan.keepsNearest) {
    left = -extremeOfBoth(scan, X, -1);
    top = -extremeOfBoth(scan, Y, -1);
    front = -extremeOfBoth(scan, Z, -1);
    width = extremeOfBoth(scan, X, 1) - left + 0.001 * scan.width;
    height = extremeOfBoth(scan, Y, 1) - top + 0.001 * scan.height;
    depth = extremeOfBoth(scan, Z, 1) - front + 0.001 * scan.depth;
    if (width < 0.49 * scan.width && height < 0.49 * scan.height && depth <= 0.49 * scan.depth)
      wraps = false;
    if (!wraps) return true;
  }
  left = top = front = 0;
  width = scan.width;
  height = scan.height;
  depth = scan.depth;
  return false;
}

function longestSight(observers: Table): f32 {
  // The bits of floats that are not negative sort as the floats do.
  const sights = observers.columns + SIGHT * observers.stride;
  let most = 0;
  for (let row = 0; row < observers.count; row++)
    most = max(most, load<i32>(sights + ((<usize>row) << 2)));
  return reinterpret<f32>(most);
}

/** Whether a scan has enough observers and targets for the grid to pay. */
export function isLarge(scan: Scan): bool {
  return min(scan.observers.count, scan.targets.count) >= FEWEST_POINTS;
}

/** No target further than this can matter. */
export function reachOf(scan: Scan): f32 {
  return max(scan.ownSight ? longestSight(scan.observers) : 0, scan.reach);
}

/**
 * Sizes the grid for a reach, and says whether to use it. The grid adds targets in its own order, so any
 * change here changes the bits of large matches.
 */
export function layOutGrid(scan: Scan, given: f32): bool {
  const reach = SLACK * given;
  // A large flock has at most two cells a point, which bounds the scratch space and the time to clear it.
  const points = max<i32>(scan.observers.count, scan.targets.count);
  const cells: f32 =
    <f32>max<i32>(2 * points, coverBox(scan) ? min<i32>(8 * points, SMALL_FLOCK_CELLS) : 0) - 1;
  layers = 1;
  if (depth > 0) {
    const evenLayers = Mathf.cbrt(cells * (depth / width) * (depth / height));
    layers = <i32>max<f32>(1, min(min(depth / reach, evenLayers), min<f32>(cells, 128)));
  }
  const inLayer = cells / <f32>layers;
  const evenRows = sqrt((inLayer * height) / width);
  const mostRows = min(min(inLayer, MOST_ALONG_AXIS), MOST_ROWS / <f32>layers);
  rowsInLayer = <i32>max<f32>(1, min(min(height / reach, evenRows), mostRows));
  rows = layers * rowsInLayer;
  const most = min(cells / <f32>rows, MOST_ALONG_AXIS);
  columns = <i32>max<f32>(1, min((COLUMNS_IN_REACH * width) / reach, most));
  perLayer = depth > 0 ? <f32>layers / depth : 0;
  perRow = <f32>rowsInLayer / height;
  perColumn = <f32>columns / width;
  return rows * columns >= FEWEST_CELLS;
}

function stepsAlong(positions: v128, start: f32, perStep: f32, steps: i32): v128 {
  const step = i32x4.trunc_sat_f32x4_s(
    f32x4.mul(f32x4.sub(positions, f32x4.splat(start)), f32x4.splat(perStep)),
  );
  return i32x4.max_s(i32x4.splat(0), i32x4.min_s(step, i32x4.splat(steps - 1)));
}

/** A counting sort. */
function makeIndex(points: Table, order: usize): void {
  const x = points.columns;
  const y = x + Y * points.stride;
  const z = x + Z * points.stride;
  const bytes = (<usize>points.count) << 2;
  const starts = order + columnBytes;
  const cellOf = spare;
  const cells = rows * columns;
  for (let at: usize = 0; at < bytes; at += 16) {
    let row = stepsAlong(v128.load(y + at), top, perRow, rowsInLayer);
    if (layers > 1)
      row = i32x4.add(
        row,
        i32x4.mul(stepsAlong(v128.load(z + at), front, perLayer, layers), i32x4.splat(rowsInLayer)),
      );
    const first = i32x4.mul(row, i32x4.splat(columns));
    const cell = i32x4.add(first, stepsAlong(v128.load(x + at), left, perColumn, columns));
    v128.store(cellOf + at, i32x4.shl(cell, 2));
  }
  memory.fill(starts, 0, (<usize>(cells + 1)) << 2);
  for (let at: usize = 0; at < bytes; at += 4) {
    const slot = starts + load<usize>(cellOf + at);
    store<i32>(slot, load<i32>(slot) + 4);
  }
  for (let cell = 0, end = 0; cell <= cells; cell++) {
    end += load<i32>(starts + ((<usize>cell) << 2));
    store<i32>(starts + ((<usize>cell) << 2), end);
  }
  // Backwards, so that each cell's end counts down to its start and its points keep their order.
  for (let entry = bytes; entry > 0; entry -= 4) {
    const slot = starts + load<usize>(cellOf + entry - 4);
    const place = load<usize>(slot) - 4;
    store<usize>(slot, place);
    store<usize>(order + place, entry);
  }
}

/** Returns the observers' index, which is the targets' too where they are the same points. */
export function sortPoints(scan: Scan): usize {
  makeIndex(scan.targets, targetIndex);
  if (scan.observers === scan.targets) return targetIndex;
  makeIndex(scan.observers, observerIndex);
  return observerIndex;
}

/** Copies a column of the targets, in sorted order, to the spare column `number`. Returns the copy's address. */
export function sortedCopy(scan: Scan, column: usize, number: i32): usize {
  const copy = spare + <usize>number * columnBytes;
  const order = targetIndex;
  for (let at: usize = 0, end = (<usize>scan.targets.count) << 2; at < end; at += 4)
    store<i32>(copy + at, load<i32>(column - 4 + load<usize>(order + at)));
  return copy;
}

/** Where a cell's points start in an index's order, in bytes. */
export function startOf(index: usize, row: i32, column: i32): usize {
  return load<usize>(index + columnBytes + ((<usize>(row * columns + column)) << 2));
}

function addCells(row: i32, from: i32, to: i32): void {
  addSpan(entries + startOf(targetIndex, row, from), entries + startOf(targetIndex, row, to));
}

/** How many rows, or layers, a reach covers to either side. */
function stepsIn(reach: f32, perStep: f32, steps: i32): i32 {
  return max(1, <i32>ceil(min<f32>((SLACK - 0.001) * reach * perStep, <f32>steps)));
}

/** The first row, or layer, from `next` that is within `near` of `own`. On a torus, they go on past either end. */
function nextNear(next: i32, own: i32, near: i32, steps: i32): i32 {
  if (!wraps || next >= own + near + 1 - steps) next = max(next, own - near);
  return next > own + near ? max(next, wraps ? own - near + steps : steps) : next;
}

/**
 * Lists the spans of targets within reach of four observers, which lie at the positions `x` in the grid's row `ofAll`
 * (counted over all layers). Returns whether any span lies across an edge of the torus.
 */
export function listSpans(ofAll: i32, x: v128, reach: f32): bool {
  // The reach in columns and in rows, with room for rounding.
  const sideways = min<f32>(SLACK * reach * perColumn + 0.002, <f32>columns);
  const down = stepsIn(reach, perRow, rowsInLayer);
  const back = stepsIn(reach, perLayer, layers);
  const layer = layers > 1 ? ofAll / rowsInLayer : 0;
  const row = ofAll - layer * rowsInLayer;
  let from = <i32>floor((-largest(f32x4.neg(x)) - left) * perColumn - sideways);
  let to = <i32>((largest(x) - left) * perColumn + sideways) + 1;
  const crosses =
    wraps &&
    (from < 0 ||
      to > columns ||
      row < down ||
      row + down >= rowsInLayer ||
      (depth > 0 && (layer < back || layer + back >= layers)));
  // The part of the range that wraps round the row: up to `head`, or from `tail`.
  let head = 0;
  let tail = columns;
  if (wraps && to - from >= columns) {
    from = 0;
    to = columns;
  } else if (wraps) {
    head = max(0, to - columns);
    tail = min(columns, from + columns);
  }
  from = min(max(from, 0), columns - 1);
  to = min(to, columns);

  clearSpans();
  for (
    let z = nextNear(0, layer, back, layers);
    z < layers;
    z = nextNear(z + 1, layer, back, layers)
  ) {
    for (
      let y = nextNear(0, row, down, rowsInLayer);
      y < rowsInLayer;
      y = nextNear(y + 1, row, down, rowsInLayer)
    ) {
      const next = z * rowsInLayer + y;
      if (head > 0) addCells(next, 0, head);
      addCells(next, from, to);
      if (tail < columns) addCells(next, tail, columns);
    }
  }
  return crosses;
}
