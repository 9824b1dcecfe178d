// Checks the arguments that a game passes in. A game calls these in every frame, so they allocate nothing unless they
// throw.

import { quoted, suggest } from "@flockwork/lab/browser";

/** The same limit as for a coordinate in an experiment file. */
const LARGEST = 1e7;

export function refuse(what: string, found: unknown, allowed: string): never {
  throw new TypeError(`${what}: found ${quoted(found)}; allowed: ${allowed}.`);
}

export function number(what: string, value: unknown, least = -LARGEST, most = LARGEST): number {
  if (typeof value === "number" && value >= least && value <= most) return value;
  return refuse(what, value, `a number from ${least} to ${most}`);
}

export function whole(what: string, value: unknown, least: number, most: number): number {
  if (Number.isInteger(value) && Number(value) >= least && Number(value) <= most)
    return Number(value);
  return refuse(
    what,
    value,
    most < least
      ? "none, as this world has none. Add one to its experiment first"
      : `a whole number from ${least} to ${most}`,
  );
}

/**
 * Rejects unknown keys, because a misspelt optional key would otherwise be ignored. Any other key of `item`, the
 * thing being changed, is allowed if its value is unchanged. That lets a game pass `{ ...item, x: 5 }`.
 */
export function onlyKeys(
  what: string,
  given: unknown,
  keys: readonly string[],
  item?: object,
): void {
  if (typeof given !== "object" || given === null)
    refuse(what, given, `an object with ${keys.join(", ")}`);
  // Inherited keys are allowed, so that a three.js vector can stand for a point.
  for (const key in given)
    if (
      Object.hasOwn(given, key) &&
      !keys.includes(key) &&
      !(item && key in item && Object(item)[key] === Object(given)[key])
    )
      throw new TypeError(`${what}: unknown key ${quoted(key)}. ${suggest(key, keys)}`);
}
