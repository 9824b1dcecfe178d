// Which flock of a model each group of the tracks is.

import type { FlockName, Tracks, TracksConfig } from "@flockwork/core";
import { InputError } from "../errors/errors.ts";
import { isFlockName } from "../checks/flocks.ts";
import { quoted, suggest } from "../errors/suggest.ts";

/** Refuses a group that the user names and the tracks lack. */
export function checkGroups({ groups }: Tracks, given: TracksConfig["flocks"]): void {
  const names = groups.map(({ name }) => name);
  const unknown = Object.keys(given).find((group) => !names.includes(group));
  if (unknown !== undefined)
    throw new InputError(
      `tracks.flocks names the group ${quoted(unknown)}, which the tracks do not have. ${suggest(unknown, names)}`,
    );
  if (names.every((name) => given[name] === null))
    throw new InputError("tracks.flocks leaves out every group of the tracks.");
}

/** Unless the user says otherwise, a group keeps its own name, and the largest one that the model has no flock for is blue. */
export function castGroups(
  tracks: Tracks,
  given: TracksConfig["flocks"],
  known: FlockName[],
): TracksConfig["flocks"] {
  checkGroups(tracks, given);
  const cast = new Map(Object.entries(given));
  const open = (): Tracks["groups"] =>
    tracks.groups.filter(({ name }) => !cast.has(name)).sort((a, b) => b.count - a.count);
  for (const { name } of open()) if (known.includes(name)) cast.set(name, name);
  if (![...cast.values()].includes("blue")) {
    const largest =
      open()[0] ??
      tracks.groups
        .filter(({ name }) => !Object.hasOwn(given, name))
        .sort((a, b) => b.count - a.count)[0];
    if (!largest)
      throw new InputError("tracks.flocks makes no group the flock blue, which every model has.");
    cast.set(largest.name, "blue");
  }
  for (const { name } of open()) if (isFlockName(name)) cast.set(name, name);
  let number = 1;
  for (const { name } of open()) {
    while ([...known, ...cast.values()].includes(`group${number}`)) number++;
    cast.set(name, `group${number}`);
  }
  return Object.fromEntries(tracks.groups.map(({ name }) => [name, cast.get(name) ?? null]));
}

/** The groups of each flock, blue's first. */
export function groupsByFlock(cast: TracksConfig["flocks"]): Map<FlockName, string[]> {
  const flocks = new Set(["blue", ...Object.values(cast)].filter((flock) => flock !== null));
  const groupsOf = (flock: FlockName): string[] =>
    Object.keys(cast).filter((group) => cast[group] === flock);
  return new Map(
    [...flocks]
      .map((flock): [FlockName, string[]] => [flock, groupsOf(flock)])
      .filter(([, groups]) => groups.length > 0),
  );
}
