// A *group* is the four observers that a scan is working on, one in each SIMD lane. This file writes the record that
// tells the scan's program which they are, and which targets to test them against.
//
// A target's *entry* is 4 · (its row + 1), so that 0 can stand for no target. On the grid, the target's position in
// the sorted copy is used instead of its row. A *span* is a list of entries in memory, given by the addresses of its
// start and its end. Entries always rise, within a span and from one span to the next.

import {
  GROUP_BYTES,
  GROUP_ENTRIES,
  GROUP_FIRST,
  GROUP_ROWS,
  GROUP_SPANS,
  GROUP_SPANS_END,
  GROUP_STASH,
} from "../src/kernel/constants";
import { spans, stash } from "./scratch";

export const GROUP = memory.data(GROUP_BYTES, 16);

export function prepareGroup(): void {
  store<usize>(GROUP, spans, GROUP_SPANS);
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

export function spansEnd(): usize {
  return load<usize>(GROUP, GROUP_SPANS_END);
}

export function clearSpans(): void {
  store<usize>(GROUP, spans, GROUP_SPANS_END);
}

/** An empty run is left out. */
export function addSpan(from: usize, to: usize): void {
  const end = spansEnd();
  store<usize>(end, from);
  store<usize>(end, to, 4);
  store<usize>(GROUP, end + 8 * <usize>(to > from), GROUP_SPANS_END);
}
