// Finds the connected groups of a flock, by union-find over the pairs within range. A boid is
// known here by the index of its copy, and the scan's first column of answers holds its parent.

import { WRAP } from "../src/kernel/features";
import { Scan, Target } from "./layout";
import { dot, fieldOfFour, shortest } from "./lanes";
import { RUNS, runsEnd, TARGET } from "./runs";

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

/** Joins `count` boids from `first`, at most four, with the earlier ones in reach. Returns the joins. */
export function joinFour(scan: Scan, features: i32, first: i32, count: i32): i32 {
  const own = scan.scratch + first * TARGET, parents = scan.out;
  const x = fieldOfFour(own + offsetof<Target>("x")), y = fieldOfFour(own + offsetof<Target>("y"));
  const range2 = f32x4.splat(scan.range * scan.range);
  const used = (1 << count) - 1;
  let labels = v128.load(parents + (<usize>first << 2));
  let joins = 0;
  for (let run = RUNS; run < runsEnd; run += 8) {
    const end = min(load<usize>(run, 4), own + count * TARGET);
    for (let at = load<usize>(run); at < end; at += TARGET) {
      const target = changetype<Target>(at), other = target.rank - 1;
      let dx = f32x4.sub(f32x4.splat(target.x), x);
      let dy = f32x4.sub(f32x4.splat(target.y), y);
      if (features & WRAP) {
        dx = shortest(dx, f32x4.splat(scan.width), f32x4.splat(1 / scan.width));
        dy = shortest(dy, f32x4.splat(scan.height), f32x4.splat(1 / scan.height));
      }
      // Boids that share a parent are joined already, which spares nearly every pair of a flock.
      const apart = i32x4.ne(labels, v128.load32_splat(parents + (<usize>other << 2)));
      let lanes = i32x4.bitmask(v128.and(f32x4.lt(dot(dx, dy, dx, dy), range2), apart)) & used;
      if (!lanes) continue;
      for (; lanes; lanes &= lanes - 1) {
        const a = root(parents, first + ctz(lanes)), b = root(parents, other);
        if (a == b) continue;
        store<i32>(parents + (<usize>max(a, b) << 2), min(a, b));
        joins++;
      }
      labels = v128.load(parents + (<usize>first << 2));
    }
  }
  return joins;
}
