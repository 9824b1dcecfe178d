import { type FlockName, keyOf } from "@flockwork/core";
import type { KeyPath, Problem } from "../input/source.ts";

/**
 * No problems if the condition holds, and otherwise one that reads "found …; allowed: …". `path` may be dotted text.
 */
export function problemUnless(
  holds: boolean,
  path: string | KeyPath,
  found: unknown,
  allowed: string,
): Problem[] {
  const at = typeof path === "string" ? path.split(".") : path;
  return holds ? [] : [{ path: at, message: `found ${found}; allowed: ${allowed}.` }];
}

/** The path of a key in a flock's section. */
export function pathIn(flock: FlockName, ...keys: KeyPath): KeyPath {
  return [...keyOf(flock).split("."), ...keys];
}
