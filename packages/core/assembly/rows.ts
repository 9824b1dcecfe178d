// Lists and copies rows.

import { before, listLanes } from "./lanes";
import { Copy, Within } from "./layout.generated";

export function within(request: Within): void {
  const gaps = request.gaps,
    count = request.observers.count;
  const list = request.rows.columns,
    reach = f32x4.splat(request.reach);
  let listed = 0;
  for (let first = 0; first < count; first += 4) {
    const near = f32x4.lt(v128.load(gaps + ((<usize>first) << 2)), reach);
    listed = listLanes(v128.and(near, before(first, count)), first, list, listed);
  }
  request.rows.count = listed;
}

export function copy(request: Copy): void {
  const start = request.appends ? request.to.count : 0;
  const end = (<usize>request.from.count) << 2;
  const source = request.source;
  const target = request.target + 4 * start;
  let at: usize = 0;
  for (; at + 16 <= end; at += 16) v128.store(target + at, v128.load(source + at));
  for (; at < end; at += 4) store<f32>(target + at, load<f32>(source + at));
  request.to.count = start + request.from.count;
}
