// The four observers at hand, and the targets that they are tested against.
//
// A target's *entry* is 4 · (its row + 1), so 0 can stand for none. On the grid, its place in the sorted
// copy takes the place of its row. A *run* is a stretch of entries in memory, given by the address of its first
// and of its end. Entries always rise, within a run and from one run to the next.

import {
  GROUP_BYTES,
  GROUP_ENTRIES,
  GROUP_FIRST,
  GROUP_ROWS,
  GROUP_RUNS,
  GROUP_RUNS_END,
  GROUP_STASH,
} from "../src/kernel/constants";
import { runs, stash } from "./scratch";

export const GROUP = memory.data(GROUP_BYTES, 16);

export function prepareGroup(): void {
  store<usize>(GROUP, runs, GROUP_RUNS);
  store<usize>(GROUP, stash, GROUP_STASH);
}

export function setObservers(rows: v128, ownEntries: v128, first: i32): void {
  v128.store(GROUP, rows, GROUP_ROWS);
  v128.store(GROUP, ownEntries, GROUP_ENTRIES);
  store<i32>(GROUP, first, GROUP_FIRST);
}

export function observerRows(): v128 {
  return v128.load(GROUP, GROUP_ROWS);
}

export function runsEnd(): usize {
  return load<usize>(GROUP, GROUP_RUNS_END);
}

export function clearRuns(): void {
  store<usize>(GROUP, runs, GROUP_RUNS_END);
}

/** An empty run is left out. */
export function addRun(from: usize, to: usize): void {
  const end = runsEnd();
  store<usize>(end, from);
  store<usize>(end, to, 4);
  store<usize>(GROUP, end + 8 * <usize>(to > from), GROUP_RUNS_END);
}
