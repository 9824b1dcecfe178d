// Assigns each group of animals in the tracks, such as a species, to a flock of the model.

import type { FlockName, Tracks, TracksConfig } from "@flockwork/core";
import { isFlockName } from "../checks/flocks.ts";
import { InputError } from "../errors/errors.ts";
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

/**
 * Maps each group to a flock. The user's choices in `given` come first. Otherwise a group becomes the flock of its own
 * name, and the largest group that the model has no flock for becomes blue.
 */
export function assignGroups(
  tracks: Tracks,
  given: TracksConfig["flocks"],
  known: FlockName[],
): TracksConfig["flocks"] {
  checkGroups(tracks, given);
  const assigned = new Map(Object.entries(given));
  const open = (): Tracks["groups"] =>
    tracks.groups.filter(({ name }) => !assigned.has(name)).sort((a, b) => b.count - a.count);
  for (const { name } of open()) if (known.includes(name)) assigned.set(name, name);
  if (![...assigned.values()].includes("blue")) {
    const largest =
      open()[0] ??
      tracks.groups
        .filter(({ name }) => !Object.hasOwn(given, name))
        .sort((a, b) => b.count - a.count)[0];
    if (!largest)
      throw new InputError(
        "tracks.flocks assigns no group to the flock blue, which every model needs. Set one group to blue.",
      );
    assigned.set(largest.name, "blue");
  }
  for (const { name } of open()) if (isFlockName(name)) assigned.set(name, name);
  let number = 1;
  for (const { name } of open()) {
    while ([...known, ...assigned.values()].includes(`group${number}`)) number++;
    assigned.set(name, `group${number}`);
  }
  return Object.fromEntries(tracks.groups.map(({ name }) => [name, assigned.get(name) ?? null]));
}

/** The groups of each flock, blue's first. */
export function groupsByFlock(assigned: TracksConfig["flocks"]): Map<FlockName, string[]> {
  const flocks = new Set(["blue", ...Object.values(assigned)].filter((flock) => flock !== null));
  const groupsOf = (flock: FlockName): string[] =>
    Object.keys(assigned).filter((group) => assigned[group] === flock);
  return new Map(
    [...flocks]
      .map((flock): [FlockName, string[]] => [flock, groupsOf(flock)])
      .filter(([, groups]) => groups.length > 0),
  );
}
