// Decides which targets each four observers are tested against.

import { SELF, WRAP } from "../src/kernel/features";
import { Scan, Target, X, Y, VX, VY } from "./layout";
import { mapObservers, mayBeSensed } from "./occupancy";
import { scanFour } from "./scan";

/** With fewer targets than this, mapping the observers costs more than it saves. */
const WORTH_MAPPING = 12;

/** Copies the targets to the scratch space, in order, and returns the end of the copies. */
@inline
function copyTargets(scan: Scan, count: i32, mapped: bool): usize {
  const stride = scan.targetStride;
  let at = scan.scratch;
  let rank = 1;
  for (let row = 0, from = scan.targets; row < count; row++, from += 4) {
    const target = changetype<Target>(at);
    const x = load<f32>(from + X * stride), y = load<f32>(from + Y * stride);
    target.x = x;
    target.y = y;
    target.vx = load<f32>(from + VX * stride);
    target.vy = load<f32>(from + VY * stride);
    target.rank = rank;
    target.row = row;
    const kept = mapped ? mayBeSensed(x, y) : 1;
    rank += kept;
    at += kept * offsetof<Target>();
  }
  return at;
}

export function sense(scan: Scan, observers: i32, targets: i32): void {
  const mapped = !(scan.features & (SELF | WRAP)) && scan.range > 0 && targets >= WORTH_MAPPING;
  if (mapped) mapObservers(scan, observers);
  const end = mapped ? copyTargets(scan, targets, true) : copyTargets(scan, targets, false);
  for (let first = 0; first < observers; first += 4) scanFour(scan, scan.features, first, end);
}
