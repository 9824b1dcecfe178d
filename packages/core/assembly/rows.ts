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
  const end = (<usize>request.rows.count) << 2;
  for (let at: usize = 0; at < end; at += 16)
    v128.store(request.target + at, v128.load(request.source + at));
}
