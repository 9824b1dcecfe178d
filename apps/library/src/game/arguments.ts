// Checks of what a game passes in. They make nothing unless they throw, since a game calls them every frame.

import { quoted, suggest } from "@flockwork/lab/browser";

/** The bound of a coordinate in an experiment file. */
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
    most < least ? "none, as this world has none" : `a whole number from ${least} to ${most}`,
  );
}

/**
 * For an object whose keys may all be left out, where a misspelt one would do nothing. It may repeat
 * whatever else the `item` that it changes has, so that a changed copy will do.
 */
export function onlyKeys(
  what: string,
  given: unknown,
  keys: readonly string[],
  item?: object,
): void {
  if (typeof given !== "object" || given === null)
    refuse(what, given, `an object with ${keys.join(", ")}`);
  for (const key in given)
    if (!keys.includes(key) && !(item && key in item && Object(item)[key] === Object(given)[key]))
      throw new TypeError(`${what}: unknown key ${quoted(key)}. ${suggest(key, keys)}`);
}
