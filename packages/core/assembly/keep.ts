// Finds the `scan.keep` targets with the smallest keys for each of four observers, by insertion sort. The scan's
// program has left each target's key in the stash (see scratch.ts). A target that is not sensed has NaN.

import { MOST_KEPT } from "../src/kernel/constants";
import { observerRows, spansEnd } from "./group";
import { fourFrom, gather, scatter } from "./lanes";
import { Scan } from "./layout.generated";
import { spans, stash } from "./scratch";

/** For each rank, a vector of keys and then a vector of entries. */
const BEST = memory.data(32 * MOST_KEPT, 16);
/** Targets are ranked in batches of up to this many, so that later targets have to beat the best so far. */
const MOST_WAITING = 48;
/** The targets that some observer may keep. Each is the address of its keys in the stash, and that of its entry. */
const WAITING = memory.data(8 * MOST_WAITING);
/** Those targets again, laid out as in `BEST`, with only the ones that it may keep in each observer's lane. */
const PACKED = memory.data(32 * MOST_WAITING, 16);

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
 * Ranks the targets that are waiting, up to the address `end`. A target is seldom good enough for more than one or
 * two of the observers, so each lane first packs its own into a list, and one insertion then serves four targets.
 */
function rankWaiting(end: usize, order: usize, last: usize): void {
  const worst = v128.load(last);
  const next = i32x4.splat(32);
  let ends = fourFrom(0);
  for (let at = WAITING; at < end; at += 8) {
    const key = v128.load(load<usize>(at));
    scatter(PACKED, ends, key);
    scatter(PACKED + 16, ends, v128.load32_splat(order - 4 + load<usize>(load<usize>(at, 4))));
    ends = i32x4.add(ends, v128.and(f32x4.le(key, worst), next));
  }
  for (let at: usize = 0; ; at += 32) {
    const ended = i32x4.le_s(ends, fourFrom(at));
    if (i32x4.all_true(ended)) break;
    // All bits set is NaN, which is never inserted.
    insert(v128.or(v128.load(PACKED + at), ended), v128.load(PACKED + at, 16), last);
  }
}

/**
 * Writes the entries of the best targets to the table `scan.kept`, with a column for each rank. `order` gives the
 * entry that each target has in its own table. No key above `worst` is kept. Returns the largest key that each
 * observer kept, or its `worst` if it found too few targets.
 */
export function keepUpTo(scan: Scan, order: usize, worst: v128): v128 {
  const last = BEST + 32 * <usize>(scan.keep - 1);
  const none = i32x4.splat(i32.MAX_VALUE);
  for (let place = BEST; place <= last; place += 32) {
    v128.store(place, worst);
    v128.store(place, none, 16);
  }
  let waiting = WAITING;
  for (let span = spans, keys = stash, end = spansEnd(); span < end; span += 8) {
    for (let at = load<usize>(span), stop = load<usize>(span, 4); at < stop; at += 4, keys += 16) {
      // Every target is written, but the list grows only if it is good enough. A branch could not be predicted.
      store<usize>(waiting, keys);
      store<usize>(waiting, at, 4);
      waiting += 8 * <usize>v128.any_true(f32x4.le(v128.load(keys), v128.load(last)));
      if (waiting < WAITING + 8 * MOST_WAITING) continue;
      rankWaiting(waiting, order, last);
      waiting = WAITING;
    }
  }
  rankWaiting(waiting, order, last);
  for (let place = BEST, column = scan.kept.columns; place <= last; place += 32) {
    const entries = v128.load(place, 16);
    scatter(column, observerRows(), v128.andnot(entries, i32x4.eq(entries, none)));
    column += scan.kept.stride;
  }
  scatter(scan.lastKeys, observerRows(), v128.load(last));
  return v128.load(last);
}

/**
 * Boids move little in a step, so the worst key that each observer keeps is seldom much above its last one. A wrong
 * guess costs time, but changes no result.
 */
export function guessedKeys(scan: Scan): v128 {
  const last = gather(scan.lastKeys, observerRows());
  return f32x4.add(last, f32x4.mul(f32x4.abs(last), f32x4.splat(0.15)));
}

/** Keeps the best of the targets in the stash. It ranks all of them only if too few are within the guess. */
export function keepBest(scan: Scan, order: usize): void {
  const guess = guessedKeys(scan);
  const unlimited = f32x4.splat(Infinity);
  const tooFew = f32x4.ge(keepUpTo(scan, order, guess), guess);
  if (v128.any_true(v128.and(tooFew, f32x4.lt(guess, unlimited)))) keepUpTo(scan, order, unlimited);
}
