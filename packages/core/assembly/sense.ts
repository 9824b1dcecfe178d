// Decides which targets each four observers are tested against: all of them, or those that the
// grid puts near. Either way the same inner loop decides who is sensed.

import * as Feature from "../src/kernel/features";
import { layOutGrid, listRuns, rows, sameSight, sortPoints, startOf } from "./grid";
import { joinFour } from "./groups";
import { fieldOfFour, gather, before, listLanes } from "./lanes";
import { Scan, Target, X, Y, VX, VY, SIGHT, CONE, COUNT, SUM_VX, GAP, NEAREST, PUSH_X } from "./layout";
import { mapObservers, mayBeSensed } from "./occupancy";
import { addRun, clearRuns, copyFour, copyPoint, TARGET } from "./runs";
import { scanFour } from "./scan";

/** With fewer targets than this, mapping the observers costs more than it saves. */
const WORTH_MAPPING = 12;

/** On the grid, four observers are gathered into a table of their own, and so are their answers. */
const STAGED = memory.data(6 * 16, 16);
const ANSWERS = memory.data(11 * 16, 16);

/** Copies the targets in their own order, and lists them as the one run. */
@inline
function copyTargets(scan: Scan, count: i32, mapped: bool): void {
  const points = scan.targets, stride = scan.targetStride, copies = scan.scratch;
  let copied = 0;
  if (mapped) {
    for (let first = 0; first < count; first += 4) {
      let lanes = mayBeSensed(points + (<usize>first << 2), stride) & i32x4.bitmask(before(first, count));
      for (; lanes; lanes &= lanes - 1, copied++) copyPoint(points, stride, first + ctz(lanes), copies + copied * TARGET, copied + 1);
    }
  } else {
    for (; copied < count; copied += 4) copyFour(points + (<usize>copied << 2), stride, copies + copied * TARGET, copied);
    copied = count;
  }
  clearRuns();
  addRun(scan, 0, copied);
}

/** Hands some columns of the staged answers to the observers they belong to. */
@inline
function deliver(to: usize, stride: usize, lane: usize, column: usize, count: usize): void {
  for (let i = column; i < column + count; i++) store<i32>(to + i * stride, load<i32>(lane + 16 * i));
}

function senseStaged(scan: Scan, features: i32, own: usize, count: i32): void {
  const stride = scan.observerStride;
  v128.store(STAGED + 16 * X, fieldOfFour(own + offsetof<Target>("x")));
  v128.store(STAGED + 16 * Y, fieldOfFour(own + offsetof<Target>("y")));
  if (sameSight && !(features & Feature.CONE)) {
    v128.store(STAGED + 16 * SIGHT, v128.load32_splat(scan.observers + SIGHT * stride));
  } else {
    const offsets = v128.and(before(0, count), i32x4.shl(fieldOfFour(own + offsetof<Target>("row")), 2));
    v128.store(STAGED + 16 * VX, fieldOfFour(own + offsetof<Target>("vx")));
    v128.store(STAGED + 16 * VY, fieldOfFour(own + offsetof<Target>("vy")));
    v128.store(STAGED + 16 * SIGHT, gather(scan.observers + SIGHT * stride, offsets));
    v128.store(STAGED + 16 * CONE, gather(scan.observers + CONE * stride, offsets));
  }
  scanFour(scan, features, STAGED, ANSWERS, 16, changetype<Target>(own).rank);
  for (let i = 0; i < count; i++) {
    const to = scan.out + (<usize>changetype<Target>(own + i * TARGET).row << 2), lane = ANSWERS + 4 * i;
    deliver(to, stride, lane, GAP, 1);
    if (features & Feature.OFFSETS) deliver(to, stride, lane, COUNT, 3);
    if (features & Feature.VELOCITIES) deliver(to, stride, lane, SUM_VX, 2);
    if (features & Feature.NEAREST) deliver(to, stride, lane, NEAREST, 3);
    if (features & Feature.PUSH) deliver(to, stride, lane, PUSH_X, 2);
  }
}

/** Senses, or else joins groups and returns the joins made, four observers of a row at a time. */
function overGrid(scan: Scan, observers: i32, targets: i32, joining: bool): i32 {
  // The scratch space: the targets' copies and starts, working space, and the same for observers.
  const column = <usize>((max(observers, targets) + 3) & ~3) << 2;
  const starts = scan.scratch + 6 * column, cellOf = starts + 2 * column;
  sortPoints(scan.targets, scan.targetStride, targets, scan.scratch, starts, cellOf);
  let own = scan.scratch, ownStarts = starts;
  if (!(scan.features & Feature.SELF)) {
    own = cellOf + column;
    ownStarts = own + 6 * column;
    sortPoints(scan.observers, scan.observerStride, observers, own, ownStarts, cellOf);
  }
  let joins = 0;
  for (let row = 0; row < rows; row++) {
    const end = startOf(ownStarts, row + 1, 0);
    for (let first = startOf(ownStarts, row, 0); first < end; first += 4) {
      const count = min(4, end - first), at = own + first * TARGET;
      const crosses = listRuns(scan, starts, row, at, at + count * TARGET);
      const features = crosses ? scan.features : scan.features & ~Feature.WRAP;
      if (joining) joins += joinFour(scan, features, first, count);
      else senseStaged(scan, features, at, count);
    }
  }
  return joins;
}

export function sense(scan: Scan, observers: i32, targets: i32): void {
  if (layOutGrid(scan, observers, targets)) {
    overGrid(scan, observers, targets, false);
    return;
  }
  if (!(scan.features & (Feature.SELF | Feature.WRAP)) && scan.range > 0 && targets >= WORTH_MAPPING) {
    mapObservers(scan, observers);
    copyTargets(scan, targets, true);
  } else {
    copyTargets(scan, targets, false);
  }
  for (let first = 0; first < observers; first += 4) {
    const row = <usize>first << 2;
    scanFour(scan, scan.features, scan.observers + row, scan.out + row, scan.observerStride, first + 1);
  }
}

export function countGroups(scan: Scan, count: i32): i32 {
  for (let boid = 0; boid < count; boid++) store<i32>(scan.out + (<usize>boid << 2), boid);
  if (layOutGrid(scan, count, count)) return count - overGrid(scan, count, count, true);
  copyTargets(scan, count, false);
  let groups = count;
  for (let first = 0; first < count; first += 4) groups -= joinFour(scan, scan.features, first, min(4, count - first));
  return groups;
}

/** Lists at `to` the rows whose gap is less than `reach`, and returns how many there are. */
export function listWithin(gaps: usize, count: i32, reach: f32, to: usize): i32 {
  let listed = 0;
  for (let first = 0; first < count; first += 4) {
    const near = f32x4.lt(v128.load(gaps + (<usize>first << 2)), f32x4.splat(reach));
    listed = listLanes(v128.and(near, before(first, count)), first, to, listed);
  }
  return listed;
}
