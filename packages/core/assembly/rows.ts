// Lists and copies rows.

import { before, listLanes } from "./lanes";
import { Copy, GAP, Within } from "./layout.generated";

export function within(request: Within): void {
  const gaps = request.answers.columns + GAP * request.answers.stride, count = request.observers.count;
  const list = request.rows.columns, reach = f32x4.splat(request.reach);
  let listed = 0;
  for (let first = 0; first < count; first += 4) {
    const near = f32x4.lt(v128.load(gaps + (<usize>first << 2)), reach);
    listed = listLanes(v128.and(near, before(first, count)), first, list, listed);
  }
  request.rows.count = listed;
}

export function copy(request: Copy): void {
  const from = request.from, to = request.to;
  const start = request.appends ? to.count : 0, end = <usize>from.count << 2;
  for (let column: usize = 0; column < request.columns; column++) {
    const source = from.columns + column * from.stride;
    const target = to.columns + column * to.stride + (<usize>start << 2);
    let at: usize = 0;
    for (; at + 16 <= end; at += 16) v128.store(target + at, v128.load(source + at));
    for (; at < end; at += 4) store<f32>(target + at, load<f32>(source + at));
  }
  to.count = start + from.count;
}
