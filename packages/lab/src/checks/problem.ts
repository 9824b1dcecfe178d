import { type FlockName, keyOf } from "@flockwork/core";
import type { Path, Problem } from "../input/source.ts";

/** A problem at a path, which may be dotted text, unless the rule holds. */
export function rule(
  holds: boolean,
  path: string | Path,
  found: unknown,
  allowed: string,
): Problem[] {
  const at = typeof path === "string" ? path.split(".") : path;
  return holds ? [] : [{ path: at, message: `found ${found}; allowed: ${allowed}.` }];
}

/** The path of a key in a flock's section. */
export function pathIn(flock: FlockName, ...keys: Path): Path {
  return [...keyOf(flock).split("."), ...keys];
}
