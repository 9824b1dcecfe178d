// A flock that is a speck in an empty world is shown close up, and followed.

import type { Scenario } from "@flockwork/core";
import { type Camera, WHOLE_WORLD } from "./layout.ts";
import { FIELDS, HEALTH, type Recording } from "./recording.ts";
import { momentOf, placeOf } from "./scene.ts";

/** The share of the view that the flock fills at its widest, and the least zoom that is worth losing the whole world for. */
const FILLED = 0.7;
const LEAST_ZOOM = 2;

function isEmpty({ world, food, predators, obstacles, beacons }: Scenario): boolean {
  const { count, circles, walls, map } = obstacles;
  const things =
    food.patches + predators.count + count + [...circles, ...walls, ...map, ...beacons].length;
  return world.edges === "wrap" && things === 0;
}

/** The middle and the size of the living boids along each axis, as shares of the world's. */
function boxOf(recording: Recording, time: number): { middle: number; span: number }[] {
  const moment = momentOf(recording, time);
  const { width, height } = recording.scenario.world;
  const ends = [width, height].map((side) => ({ side, least: side, most: 0 }));
  for (const boids of moment.frame.flocks)
    for (let at = 0; at < boids.length; at += FIELDS)
      for (const [axis, part] of boids[at + HEALTH] > 0
        ? placeOf(moment, boids, at).entries()
        : []) {
        ends[axis].least = Math.min(ends[axis].least, part);
        ends[axis].most = Math.max(ends[axis].most, part);
      }
  return ends.map(({ side, least, most }) => ({
    middle: (least + most) / 2 / side,
    span: Math.abs(most - least) / side,
  }));
}

/** The view that a match opens with. One zoom serves the whole match. */
export function framingOf(recordings: Recording[], mostZoom: number): (time: number) => Camera {
  const [recording] = recordings;
  if (recordings.length > 1 || !isEmpty(recording.scenario)) return () => WHOLE_WORLD;
  const spans = [0, 0.25, 0.5, 0.75, 1].flatMap((share) =>
    boxOf(recording, share * recording.steps).map(({ span }) => span),
  );
  const zoom = Math.min(mostZoom, FILLED / Math.max(...spans));
  if (zoom < LEAST_ZOOM) return () => WHOLE_WORLD;
  return (time) => {
    const [x, y] = boxOf(recording, time);
    return { zoom, x: x.middle, y: y.middle };
  };
}
