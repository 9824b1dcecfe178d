// Counts the connected groups of a flock, by union-find over the pairs within range.

import { WRAP } from "../src/kernel/features";
import { Scan, Y } from "./layout";
import { dot, shortest } from "./lanes";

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

/** Joins the four boids from `first` with the earlier boids they reach. Returns the joins made. */
function joinFour(scan: Scan, first: i32, count: i32): i32 {
  const points = scan.observers, stride = scan.observerStride, parents = scan.out;
  const x = v128.load(points + (<usize>first << 2));
  const y = v128.load(points + Y * stride + (<usize>first << 2));
  const range2 = f32x4.splat(scan.range * scan.range);
  const last = min(first + 4, count);
  const used = (1 << (last - first)) - 1;
  let labels = v128.load(parents + (<usize>first << 2));
  let joins = 0;
  for (let other = 0; other < last; other++) {
    const at = <usize>other << 2;
    let dx = f32x4.sub(v128.load32_splat(points + at), x);
    let dy = f32x4.sub(v128.load32_splat(points + Y * stride + at), y);
    if (scan.features & WRAP) {
      dx = shortest(dx, f32x4.splat(scan.width), f32x4.splat(1 / scan.width));
      dy = shortest(dy, f32x4.splat(scan.height), f32x4.splat(1 / scan.height));
    }
    const near = f32x4.lt(dot(dx, dy, dx, dy), range2);
    // Boids that share a parent are joined already, which spares nearly every pair of a flock.
    const apart = i32x4.ne(labels, v128.load32_splat(parents + at));
    let lanes = i32x4.bitmask(v128.and(near, apart)) & used;
    if (!lanes) continue;
    for (; lanes; lanes &= lanes - 1) {
      const a = root(parents, first + ctz(lanes)), b = root(parents, other);
      if (a == b) continue;
      store<i32>(parents + (<usize>max(a, b) << 2), min(a, b));
      joins++;
    }
    labels = v128.load(parents + (<usize>first << 2));
  }
  return joins;
}

export function countGroups(scan: Scan, count: i32): i32 {
  let groups = count;
  for (let boid = 0; boid < count; boid++) store<i32>(scan.out + (<usize>boid << 2), boid);
  for (let first = 0; first < count; first += 4) groups -= joinFour(scan, first, count);
  return groups;
}
