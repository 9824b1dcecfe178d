// The SIMD kernel's entry points. The build compiles this folder into src/kernel/wasm.generated.ts, and
// writes layout.generated.ts from src/kernel/tables.ts and requests.ts.

import { allot } from "./allot";
import { move, tire } from "./body";
import { home } from "./home";
import { Allot, Copy, Home, Move, Operation, Run, Scan, Tire, Within } from "./layout.generated";
import { copy, within } from "./rows";
import { scan } from "./scan";

export { linkGroups } from "./links";
export { scratchBytes, useScratch } from "./scratch";

function run(request: Run): bool {
  const to = min(request.to, request.bodies.count);
  return call_indirect<i32>(request.program, request.slots, request.from, to) !== 0;
}

/** Returns true if JavaScript has to follow the request up, as when a boid has starved. */
export function perform(request: usize): bool {
  switch (load<Operation>(request)) {
    case Operation.SCAN:
      scan(changetype<Scan>(request));
      break;
    case Operation.WITHIN:
      within(changetype<Within>(request));
      break;
    case Operation.COPY:
      copy(changetype<Copy>(request));
      break;
    case Operation.HOME:
      home(changetype<Home>(request));
      break;
    case Operation.ALLOT:
      allot(changetype<Allot>(request));
      break;
    case Operation.RUN:
      return run(changetype<Run>(request));
    case Operation.MOVE:
      return move(changetype<Move>(request));
    case Operation.TIRE:
      return tire(changetype<Tire>(request));
  }
  return false;
}

/**
 * Performs a list of requests from `index` on. Stops at a zero or after one that returns true, and returns that
 * index.
 */
export function performFrom(list: usize, index: i32): i32 {
  let request = load<usize>(list + ((<usize>index) << 2));
  while (request && !perform(request)) request = load<usize>(list + ((<usize>++index) << 2));
  return index;
}

/** The end of the kernel's own static data, aligned for SIMD. */
export function firstFreeByte(): usize {
  return (__heap_base + 15) & ~15;
}
