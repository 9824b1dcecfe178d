// Chooses the size and the edges of the world in which a model is fitted to some tracks.

import { figure } from "@flockwork/analysis";
import { AXES, type Point, type Scenario, SIDES, type Tracks } from "@flockwork/core";
import type { Section } from "../input/source.ts";
import type { NoteListener } from "../tracks/track-file.ts";

export interface WorldOptions {
  /** The model states the size of its world, or the tracks were made in it. */
  sized: boolean;
  /** The model states that its edges turn, bounce or are solid. */
  walled: boolean;
  /** How far an animal may get within one forecast. */
  travel: number;
}

function liesInside({ world }: Scenario, { origin, extent }: Tracks, shift: number[]): boolean {
  return origin.every((least, axis) => {
    const [side, from] = [world[SIDES[axis]] ?? 0, least + shift[axis]];
    return from >= 0 && from + extent[axis] <= side * (1 + 1e-6);
  });
}

/**
 * The keys that make a model's world contain the tracks, and the `shift` that moves the tracks into it. A world that
 * contains them already is kept. Otherwise a model with walls gets them close round the tracks, and any other gets a
 * torus so wide that nothing reaches across its edges.
 */
export function worldFor(
  model: Scenario,
  tracks: Tracks,
  { sized, walled, travel }: WorldOptions,
  tell: NoteListener,
): { keys: Section; shift: number[] } {
  const before = tracks.origin.map((_, axis) => model.tracks?.data?.shift[axis] ?? 0);
  if (sized && liesInside(model, tracks, before)) {
    tell("The tracks lie inside the model's own world, so that is kept, with its edges.");
    return { keys: {}, shift: before };
  }
  const { obstacles, goal, beacons } = model;
  const margin = walled
    ? Math.max(...tracks.extent) / 100
    : Math.max(...tracks.extent) / 2 + travel;
  const step = 10 ** Math.floor(Math.log10(margin || 1));
  const roundUp = (value: number): number =>
    Number((step * Math.ceil(value / step)).toPrecision(12));
  // The model's obstacles, goal and beacons are given in the tracks' coordinates, so they are shifted with the tracks.
  const things: Partial<Record<"x" | "y" | "z", number | null>>[] = [
    ...obstacles.circles,
    ...obstacles.walls,
    goal,
    ...beacons,
  ];
  const spans = tracks.origin.map((least, axis) => {
    const own = things
      .flatMap((thing) => thing[AXES[axis]] ?? [])
      .map((part) => part - before[axis]);
    return [Math.min(least, ...own), Math.max(least + tracks.extent[axis], ...own)];
  });
  const shift = spans.map(([least]) => roundUp(margin - least) + 0);
  const sides = spans.map(([, most], axis) => roundUp(most + shift[axis] + margin) || step);
  const moved = <Thing extends Partial<Record<keyof Point, number | null>>>(
    thing: Thing,
  ): Thing => ({
    ...thing,
    ...Object.fromEntries(
      shift.flatMap((by, axis) => {
        const part = thing[AXES[axis]];
        return typeof part === "number" ? [[AXES[axis], part + by - before[axis]]] : [];
      }),
    ),
  });
  const readsPosition = /\bposition\b/.test(JSON.stringify(model.define));
  tell(
    `The world is taken from the tracks. It is ${sides.map(figure).join(" × ")}, ${walled ? "with the model's edges close round them" : "with its edges far from every animal"}.${readsPosition ? ` In a formula, position is the recorded position plus (${shift.join(", ")}).` : ""}`,
  );
  if (obstacles.map.length > 0)
    tell("The model's map is left out, since it was drawn for another world.");
  return {
    shift,
    keys: {
      world: {
        ...Object.fromEntries(sides.map((side, axis) => [SIDES[axis], side])),
        ...(!walled && { edges: "wrap", shape: "box" }),
      },
      obstacles: {
        circles: obstacles.circles.map(moved),
        walls: obstacles.walls.map(moved),
        map: [],
      },
      goal: moved(goal),
      beacons: beacons.map(moved),
    },
  };
}
