// Decides which targets each four observers are tested against: all of them, a shortlist, or those that
// the grid puts near. Each way the same inner loop decides who is sensed.

import { SELF, VELOCITIES, WRAP } from "../src/kernel/features";
import { layOutGrid, listRuns, observerCopies, observerStarts, rows, sortAll, startOf } from "./grid";
import { before, entriesOf, fourFrom, gather, largest } from "./lanes";
import { Scan, Table, Y } from "./layout.generated";
import { loopFor } from "./variants.generated";
import { Loop, OWN_ENTRIES, PICKED, THE_PICKED } from "./pairs";
import { addRun, clearRuns, setSteps } from "./runs";
import { COPIED, Copied, copyAll, scratch } from "./scratch";
import { drifted, HEAD, Shortlist, shortlisted } from "./shortlists";

function overGrid(scan: Scan): void {
  sortAll(scan);
  const across = loopFor(scan.features), inside = loopFor(scan.features & ~WRAP);
  const apart = i32x4(0, COPIED, 2 * COPIED, 3 * COPIED);
  for (let row = 0; row < rows; row++) {
    const end = observerCopies + startOf(observerStarts, row + 1, 0) * COPIED;
    for (let at = observerCopies + startOf(observerStarts, row, 0) * COPIED; at < end; at += 4 * COPIED) {
      const copies = i32x4.min_s(i32x4.add(i32x4.splat(<i32>at), apart), i32x4.splat(<i32>end - COPIED));
      v128.store(PICKED, i32x4.shl(gather(offsetof<Copied>("row"), copies), 2));
      v128.store(OWN_ENTRIES, copies);
      const loop = listRuns(scan, row, at, min(end, at + 4 * COPIED)) ? across : inside;
      loop(scan, THE_PICKED);
    }
  }
}

/** Target 0 has the entry `first`, and each further one `size` more. */
function overShortlists(scan: Scan, loop: Loop, first: usize, size: i32): void {
  const bytes = <usize>scan.observers.count << 2, fresh = scan.age == 1;
  let next = scan.shortlists.columns;
  for (let row: usize = 0; row < bytes; row += 16) {
    const list = changetype<Shortlist>(next);
    next = list.end;
    if (drifted >= list.slack) list.slack = 0;
    else if (!fresh) continue;
    clearRuns();
    addRun(changetype<usize>(list) + HEAD, next);
    const picked = v128.load(scan.order.columns + row);
    v128.store(PICKED, picked);
    v128.store(OWN_ENTRIES, entriesOf(picked, first, size));
    loop(scan, THE_PICKED);
  }
}

function overAll(scan: Scan, loop: Loop, first: usize, size: i32): void {
  const count = <usize>scan.targets.count, entries = size == COPIED ? first + offsetof<Copied>("entry") : scratch;
  if (size != COPIED) for (let row: usize = 0; row < count << 2; row += 16) v128.store(entries + row, fourFrom(first + row));
  clearRuns();
  addRun(entries, entries + count * size);
  const self = scan.features & SELF;
  for (let row: usize = 0, end = <usize>scan.observers.count << 2; row < end; row += 16) {
    if (self) v128.store(OWN_ENTRIES, entriesOf(fourFrom(row), first, size));
    loop(scan, row);
  }
}

/** The width of a column's values. */
function extent(column: usize, count: i32): f32 {
  let least = v128.load32_splat(column), most = least;
  for (let first = 0; first < count; first += 4) {
    const values = v128.bitselect(v128.load(column + (<usize>first << 2)), least, before(first, count));
    least = f32x4.pmin(least, values);
    most = f32x4.pmax(most, values);
  }
  return largest(most) + largest(f32x4.neg(least));
}

/** Whether points lie so close together that no shortest offset between them crosses an edge. */
@inline
function compact(scan: Scan, points: Table): bool {
  return extent(points.columns, points.count) < 0.49 * scan.width
    && extent(points.columns + Y * points.stride, points.count) < 0.49 * scan.height;
}

export function scan(scan: Scan): void {
  if (layOutGrid(scan)) {
    // The grid overwrites the answers that shortlists with slack rely on.
    scan.age = 0;
    return overGrid(scan);
  }
  let features = scan.features;
  if ((features & (SELF | WRAP)) == (SELF | WRAP) && compact(scan, scan.observers)) features &= ~WRAP;
  const loop = loopFor(features);
  // The loop is quicker where it finds all that it needs of a target in one place.
  const copied = (features & VELOCITIES) != 0;
  const first = copied ? scratch : scan.targets.columns, size = copied ? COPIED : 4;
  const listed = shortlisted(scan, first, size);
  if (copied) copyAll(scan.targets);
  setSteps(copied ? offsetof<Copied>("y") : scan.targets.stride, listed ? 4 : size);
  if (listed) overShortlists(scan, loop, first, size);
  else overAll(scan, loop, first, size);
}
