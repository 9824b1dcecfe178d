// Keeps, for each of four observers, the targets with the least keys. The scan's program has stashed
// a key for each target, which is NaN where it is not sensed.

import { MOST_KEPT } from "../src/kernel/constants";
import { observerRows, runsEnd } from "./group";
import { largest, scatter } from "./lanes";
import { Scan } from "./layout.generated";
import { runs, stash } from "./scratch";

/** For each place in the ranking, a vector of keys and then one of entries. */
const BEST = memory.data(32 * MOST_KEPT, 16);

/** Ties go to the earlier row, so the result does not depend on the order in which targets come. */
function beats(key: v128, entry: v128, place: usize): v128 {
  const held = v128.load(place);
  const tied = v128.and(f32x4.eq(key, held), i32x4.lt_s(entry, v128.load(place, 16)));
  return v128.or(f32x4.lt(key, held), tied);
}

/** One step of an insertion sort, in each lane that `wins` over the last place. */
function insert(key: v128, entry: v128, last: usize, wins: v128): void {
  for (let place = last; v128.any_true(wins); place -= 32) {
    let keys = v128.bitselect(key, v128.load(place), wins);
    let entries = v128.bitselect(entry, v128.load(place, 16), wins);
    wins = place > BEST ? beats(key, entry, place - 32) : i32x4.splat(0);
    keys = v128.bitselect(v128.load(place - 32), keys, wins);
    entries = v128.bitselect(v128.load(place - 16), entries, wins);
    v128.store(place, keys);
    v128.store(place, entries, 16);
  }
}

/**
 * Writes the entries of the best to the scan's table `kept`, a column for each place. `order` has the entry that each
 * target has in its own table. No key above `worst` is kept. Returns the largest that was, or `worst` if an observer has a place left.
 */
export function keepBest(scan: Scan, order: usize, worst: f32): f32 {
  const last = BEST + 32 * <usize>(scan.keep - 1);
  const none = i32x4.splat(i32.MAX_VALUE);
  for (let place = BEST; place <= last; place += 32) {
    v128.store(place, f32x4.splat(worst));
    v128.store(place, none, 16);
  }
  for (let run = runs, keys = stash, end = runsEnd(); run < end; run += 8) {
    for (let at = load<usize>(run), stop = load<usize>(run, 4); at < stop; at += 4, keys += 16) {
      const key = v128.load(keys);
      if (!v128.any_true(f32x4.le(key, v128.load(last)))) continue;
      const entry = v128.load32_splat(order - 4 + load<usize>(at));
      insert(key, entry, last, beats(key, entry, last));
    }
  }
  for (let place = BEST, column = scan.kept.columns; place <= last; place += 32) {
    const entries = v128.load(place, 16);
    scatter(column, observerRows(), v128.andnot(entries, i32x4.eq(entries, none)));
    column += scan.kept.stride;
  }
  return largest(v128.load(last));
}
