// The SIMD kernel's entry points. The build compiles this folder into src/kernel/wasm.generated.ts, and
// writes layout.generated.ts from src/kernel/tables.ts and requests.ts.

import { drainHealth } from "./drain-health";
import {
  Copy,
  DrainHealth,
  Execute,
  Move,
  Operation,
  Prioritise,
  Scan,
  SteerToGoal,
  Within,
} from "./layout.generated";
import { move } from "./move";
import { prioritise } from "./prioritise";
import { copy, within } from "./rows";
import { scan } from "./scan";
import { steerToGoal } from "./steer-to-goal";

export { linkGroups } from "./links";
export { scratchBytes, useScratch } from "./scratch";

function execute(request: Execute): bool {
  const to = min(request.to, request.rows.count);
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
    case Operation.STEER_TO_GOAL:
      steerToGoal(changetype<SteerToGoal>(request));
      break;
    case Operation.PRIORITISE:
      prioritise(changetype<Prioritise>(request));
      break;
    case Operation.EXECUTE:
      return execute(changetype<Execute>(request));
    case Operation.MOVE:
      return move(changetype<Move>(request));
    case Operation.DRAIN_HEALTH:
      return drainHealth(changetype<DrainHealth>(request));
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
