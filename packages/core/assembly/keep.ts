// Finds the `scan.keep` targets with the smallest keys for each of four observers, by insertion sort. The scan's
// program has left each target's key in the stash (see scratch.ts). A target that is not sensed has NaN.

import { MOST_KEPT } from "../src/kernel/constants";
import { observerRows, spansEnd } from "./group";
import { largest, scatter } from "./lanes";
import { Scan } from "./layout.generated";
import { spans, stash } from "./scratch";

/** For each rank, a vector of keys and then a vector of entries. */
const BEST = memory.data(32 * MOST_KEPT, 16);

/**
 * Inserts a target into each lane's ranking, and moves the worse ones down. Ties go to the earlier row, so the result
 * does not depend on the order in which targets come. The loop has no branch, since none could be predicted.
 */
function insert(key: v128, entry: v128, last: usize): void {
  for (let place = BEST; place <= last; place += 32) {
    const heldKey = v128.load(place);
    const heldEntry = v128.load(place, 16);
    const tied = v128.and(f32x4.eq(key, heldKey), i32x4.lt_s(entry, heldEntry));
    const swap = v128.and(v128.or(f32x4.lt(key, heldKey), tied), v128.xor(entry, heldEntry));
    v128.store(place, f32x4.pmin(heldKey, key));
    v128.store(place, v128.xor(heldEntry, swap), 16);
    key = f32x4.pmax(key, heldKey);
    entry = v128.xor(entry, swap);
  }
}

/**
 * Writes the entries of the best targets to the table `scan.kept`, with a column for each rank. `order` gives the
 * entry that each target has in its own table. No key above `worst` is kept. Returns the largest key that was kept,
 * or `worst` if some observer found too few targets.
 */
export function keepBest(scan: Scan, order: usize, worst: f32): f32 {
  const last = BEST + 32 * <usize>(scan.keep - 1);
  const none = i32x4.splat(i32.MAX_VALUE);
  for (let place = BEST; place <= last; place += 32) {
    v128.store(place, f32x4.splat(worst));
    v128.store(place, none, 16);
  }
  for (let span = spans, keys = stash, end = spansEnd(); span < end; span += 8) {
    for (let at = load<usize>(span), stop = load<usize>(span, 4); at < stop; at += 4, keys += 16) {
      const key = v128.load(keys);
      if (!v128.any_true(f32x4.le(key, v128.load(last)))) continue;
      insert(key, v128.load32_splat(order - 4 + load<usize>(at)), last);
    }
  }
  for (let place = BEST, column = scan.kept.columns; place <= last; place += 32) {
    const entries = v128.load(place, 16);
    scatter(column, observerRows(), v128.andnot(entries, i32x4.eq(entries, none)));
    column += scan.kept.stride;
  }
  return largest(v128.load(last));
}
