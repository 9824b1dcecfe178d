// Finds the connected groups of a flock, by union-find over the pairs within range. A boid is
// known here by the index of its copy, and the scan's column `seen` holds its parent.

import { WRAP } from "../src/kernel/features";
import { layOutGrid, listRuns, observerStarts, rows, sortAll, startOf } from "./grid";
import { dot, fieldOfFour, shortest } from "./lanes";
import { Scan, SEEN } from "./layout.generated";
import { addRun, clearRuns, RUNS, runsEnd } from "./runs";
import { COPIED, Copied, copyAll, scratch } from "./scratch";

const ENTRY = offsetof<Copied>("entry");

function root(parents: usize, boid: i32): i32 {
  let parent = load<i32>(parents + (<usize>boid << 2));
  while (parent != boid) {
    const above = load<i32>(parents + (<usize>parent << 2));
    store<i32>(parents + (<usize>boid << 2), above);
    boid = parent;
    parent = above;
  }
  return boid;
}

/** Joins `count` boids from `first`, at most four, with the earlier ones in reach. */
function joinFour(scan: Scan, parents: usize, wraps: bool, first: i32, count: i32): void {
  const own = scratch + first * COPIED;
  const x = fieldOfFour(own + offsetof<Copied>("x")), y = fieldOfFour(own + offsetof<Copied>("y"));
  const range2 = f32x4.splat(scan.range * scan.range);
  const used = (1 << count) - 1;
  let labels = v128.load(parents + (<usize>first << 2));
  for (let run = RUNS; run < runsEnd; run += 8) {
    const end = min(load<usize>(run, 4) - ENTRY, own + count * COPIED);
    for (let at = load<usize>(run) - ENTRY, other = <i32>(at - scratch) / COPIED; at < end; at += COPIED, other++) {
      const target = changetype<Copied>(at);
      let dx = f32x4.sub(f32x4.splat(target.x), x);
      let dy = f32x4.sub(f32x4.splat(target.y), y);
      if (wraps) {
        dx = shortest(dx, f32x4.splat(scan.width), f32x4.splat(1 / scan.width));
        dy = shortest(dy, f32x4.splat(scan.height), f32x4.splat(1 / scan.height));
      }
      // Boids that share a parent are joined already, which spares nearly every pair of a flock.
      const apart = i32x4.ne(labels, v128.load32_splat(parents + (<usize>other << 2)));
      let lanes = i32x4.bitmask(v128.and(f32x4.lt(dot(dx, dy, dx, dy), range2), apart)) & used;
      if (!lanes) continue;
      for (; lanes; lanes &= lanes - 1) {
        const a = root(parents, first + ctz(lanes)), b = root(parents, other);
        store<i32>(parents + (<usize>max(a, b) << 2), min(a, b));
      }
      labels = v128.load(parents + (<usize>first << 2));
    }
  }
}

export function linkGroups(scan: Scan): void {
  const points = scan.observers, count = points.count;
  const parents = scan.answers.columns + SEEN * scan.answers.stride;
  for (let boid = 0; boid < count; boid++) store<i32>(parents + (<usize>boid << 2), boid);
  if (layOutGrid(scan)) {
    sortAll(scan);
    for (let row = 0; row < rows; row++) {
      const end = startOf(observerStarts, row + 1, 0);
      for (let first = startOf(observerStarts, row, 0); first < end; first += 4) {
        const used = min(4, end - first), at = scratch + first * COPIED;
        joinFour(scan, parents, listRuns(scan, row, at, at + used * COPIED), first, used);
      }
    }
    return;
  }
  copyAll(points);
  clearRuns();
  addRun(scratch + ENTRY, scratch + ENTRY + count * COPIED);
  for (let first = 0; first < count; first += 4) joinFour(scan, parents, (scan.features & WRAP) != 0, first, min(4, count - first));
}
