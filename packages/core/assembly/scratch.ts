// Working space, which any request may overwrite. Only `entries` stays as it is.

/** The entry of every row in turn: 4, 8, 12 and so on. */
export let entries: usize = 0;
/**
 * The stash has one vector for each target, in which a program may leave values for its second pass or for
 * keep.ts.
 */
export let stash: usize = 0;
export let spans: usize = 0;
/** The grid's index of the targets and of the observers. Each is an `order` and then `starts`: see grid.ts. */
export let targetIndex: usize = 0;
export let observerIndex: usize = 0;
/** Room for as many columns as any scan needs, with those of sieve.ts, and for at least three. */
export let spare: usize = 0;
export let columnBytes: usize = 0;

/** A grid over the bounding box of a small flock may have up to this many cells. */
export const SMALL_FLOCK_CELLS = 2048;

function bytesOfColumn(points: i32): usize {
  return (<usize>((points + 7) & ~3)) << 2;
}

/** The grid has at most 16,384 rows of cells, and at most eight for each point. Each row can give three spans. */
function bytesOfSpans(points: i32): usize {
  return <usize>min(16384, 8 * points + 2) * 3 * 8;
}

function bytesOfFitted(points: i32): usize {
  return (<usize>min(8 * points, SMALL_FLOCK_CELLS)) << 2;
}

export function scratchBytes(points: i32, columns: i32): usize {
  return (
    <usize>(11 + max(columns, 3)) * bytesOfColumn(points) +
    bytesOfSpans(points) +
    2 * bytesOfFitted(points)
  );
}

export function useScratch(address: usize, points: i32): void {
  columnBytes = bytesOfColumn(points);
  entries = address;
  stash = entries + columnBytes;
  targetIndex = stash + 4 * columnBytes;
  observerIndex = targetIndex + 3 * columnBytes + bytesOfFitted(points);
  spans = observerIndex + 3 * columnBytes + bytesOfFitted(points);
  spare = spans + bytesOfSpans(points);
  for (let at: usize = 0; at < columnBytes; at += 4) store<usize>(entries + at, at + 4);
}
