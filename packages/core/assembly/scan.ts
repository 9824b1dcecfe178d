// The neighbour search. It chooses the targets that each group of four observers is tested against: all of them,
// those on a Verlet list, or those in nearby cells of the grid. In every case the scan's generated program then
// decides which of those are sensed, and does the arithmetic.

import {
  extreme,
  isLarge,
  layOutGrid,
  listSpans,
  reachOf,
  rows,
  sortedCopy,
  sortPoints,
  startOf,
} from "./grid";
import { addSpan, clearSpans, GROUP, prepareGroup, setObservers } from "./group";
import { guessedKeys, keepBest, keepUpTo } from "./keep";
import { fourFrom, gather, largest } from "./lanes";
import { Scan, Table, X, Y, Z } from "./layout.generated";
import { entries, targetIndex } from "./scratch";
import { prepareSieve, sieveSpans } from "./sieve";
import { drifted, HEADER_BYTES, updateVerletLists, VerletList } from "./verlet-lists";

/** Tells the program where each column of the targets is, so that adding an entry gives the address of a value. */
function placeColumns(scan: Scan, sorted: bool): void {
  const sources = scan.sources.columns;
  for (let i = 0; i < scan.sources.count; i++) {
    let column = load<usize>(sources + 4 * i);
    if (column === 0) column = sorted ? targetIndex : entries;
    else if (sorted) column = sortedCopy(scan, column, i);
    store<usize>(scan.bases + 4 * i, column - 4);
  }
}

function callProgram(scan: Scan, acrossEdges: bool): void {
  if (acrossEdges) call_indirect<i32>(scan.wrapping, scan.wrappingSlots, GROUP, 0);
  else call_indirect<i32>(scan.direct, scan.directSlots, GROUP, 0);
}

/** Lets the group sense the targets in its spans. `order` gives the entry that each target has in its own table. */
function sense(scan: Scan, acrossEdges: bool, order: usize): void {
  callProgram(scan, acrossEdges);
  if (scan.keep > 0) keepBest(scan, order);
}

/**
 * Keeps the nearest few targets of the group, which lies at the positions `x` in the grid's row `row`. It looks only
 * as far as its guessed keys, and then further until it has found enough. Returns the worst key that was kept.
 */
function keepNearest(scan: Scan, row: i32, x: v128, near: f32, reach: f32): f32 {
  let guess = guessedKeys(scan);
  while (true) {
    const far = min(largest(guess), reach);
    const acrossEdges = listSpans(row, x, far);
    if (far < reach && !acrossEdges) sieveSpans(scan, guess);
    callProgram(scan, acrossEdges);
    // A target whose key is beyond `far` might lose to one that has not been looked at yet.
    const worst = keepUpTo(scan, targetIndex, far < reach ? guess : f32x4.splat(Infinity));
    const enough = f32x4.lt(worst, guess);
    if (far >= reach || i32x4.all_true(enough)) return largest(worst);
    const further = f32x4.pmax(f32x4.mul(guess, f32x4.splat(1.5)), f32x4.splat(near));
    guess = v128.bitselect(guess, further, enough);
  }
}

/** The grid has been laid out for `near`, which is less than `reach` only in a scan for the nearest few. */
function overGrid(scan: Scan, near: f32, reach: f32): void {
  const index = sortPoints(scan);
  placeColumns(scan, true);
  if (scan.keepsNearest) prepareSieve(scan);
  const four = i32x4.splat(4);
  let beyond = 0;
  for (let row = 0; row < rows; row++) {
    const end = startOf(index, row + 1, 0);
    for (let at = startOf(index, row, 0); at < end; at += 16) {
      const ownEntries = i32x4.min_s(fourFrom(at + 4), i32x4.splat(<i32>end));
      const picked = i32x4.sub(gather(index - 4, ownEntries), four);
      setObservers(picked, ownEntries, -1);
      const x = gather(scan.observers.columns, picked);
      if (scan.keepsNearest) beyond += <i32>(keepNearest(scan, row, x, near, reach) > near);
      else sense(scan, listSpans(row, x, near), targetIndex);
    }
  }
  // Sizes the next scan's grid, so that about one group in six has to look beyond `near`. This changes no result.
  scan.lastReach = near * (24 * beyond > scan.observers.count ? 1.08 : 0.97);
}

function overVerletLists(scan: Scan, wraps: bool): void {
  const bytes = (<usize>scan.observers.count) << 2;
  const fresh = scan.age === 1;
  let next = scan.verletLists.columns;
  for (let row: usize = 0; row < bytes; row += 16) {
    const list = changetype<VerletList>(next);
    next = list.end;
    if (drifted >= list.slack) list.slack = 0;
    else if (!fresh) continue;
    clearSpans();
    addSpan(changetype<usize>(list) + HEADER_BYTES, next);
    const picked = v128.load(scan.order.columns + row);
    setObservers(picked, i32x4.add(picked, i32x4.splat(4)), -1);
    sense(scan, wraps, entries);
  }
}

function overAll(scan: Scan, wraps: bool): void {
  clearSpans();
  addSpan(entries, entries + ((<usize>scan.targets.count) << 2));
  for (let row: usize = 0, end = (<usize>scan.observers.count) << 2; row < end; row += 16) {
    setObservers(fourFrom(row), v128.load(entries + row), <i32>row);
    sense(scan, wraps, entries);
  }
}

/** Whether points lie so close together that no shortest offset between them crosses an edge. */
function compact(scan: Scan, points: Table): bool {
  return (
    extreme(points, X, 1) + extreme(points, X, -1) < 0.49 * scan.width &&
    extreme(points, Y, 1) + extreme(points, Y, -1) < 0.49 * scan.height &&
    (scan.depth === 0 || extreme(points, Z, 1) + extreme(points, Z, -1) < 0.49 * scan.depth)
  );
}

/** The radius of a circle or a ball that would hold about twice the targets to keep, if they were spread evenly. */
function likelyReach(scan: Scan): f32 {
  const wanted: i32 = 2 * scan.keep + 2;
  const share = <f32>wanted / <f32>scan.targets.count;
  const area = (share * scan.width * scan.height) / Mathf.PI;
  return max(sqrt(area), Mathf.cbrt(0.75 * area * scan.depth));
}

export function scan(scan: Scan): void {
  prepareGroup();
  if (isLarge(scan)) {
    const reach = reachOf(scan);
    const near = scan.keepsNearest
      ? min(reach, max<f32>(scan.lastReach || likelyReach(scan), 1e-6 * scan.width))
      : reach;
    // A scan for the nearest few uses even a grid of few cells, since that is where it adapts `lastReach`.
    if (layOutGrid(scan, near) || scan.keepsNearest) {
      // The Verlet lists must be made anew after this: a list with slack relies on results that the grid overwrites.
      scan.age = 0;
      // Twice the sum of the world's sides covers it from any point.
      overGrid(scan, near, max(near, min(reach, 2 * (scan.width + scan.height + scan.depth))));
      return;
    }
  }
  const wraps =
    scan.wraps !== 0 && !(scan.observers === scan.targets && compact(scan, scan.targets));
  placeColumns(scan, false);
  if (updateVerletLists(scan)) overVerletLists(scan, wraps);
  else overAll(scan, wraps);
}
