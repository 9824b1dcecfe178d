// Boids that are a speck in an empty world are shown close up.

import type { Scenario } from "@flockwork/core";
import { type Camera, WHOLE_WORLD } from "./layout.ts";
import { FIELDS, HEALTH, type Recording } from "./recording.ts";
import { type Moment, momentOf, placeOf } from "./scene.ts";
import { goalInReach } from "./tallies.ts";

/** The share of the view that the boids fill at their widest. The less of their way is known, the more room is left. */
const FILLED = { start: 0.55, moving: 0.7, known: 0.9 };
/** The least zoom that is worth losing the whole world for. */
const LEAST_ZOOM = 2;
/** A match is framed by so many of its moments, evenly spaced. */
const MOMENTS = 21;

export function isEmpty({ world, food, obstacles, beacons }: Scenario): boolean {
  const { count, circles, walls, map } = obstacles;
  const things = food.patches + count + [...circles, ...walls, ...map, ...beacons].length;
  return world.edges === "wrap" && things === 0;
}

/** The places of the living boids and, if it can be reached, two corners of a box round the goal. */
function placesIn(moment: Moment): number[][] {
  const { goal } = moment.terrain;
  const places =
    goal && goalInReach(moment.scenario)
      ? [-goal.radius, goal.radius].map((by) => [goal.x + by, goal.y + by, (goal.z ?? 0) + by])
      : [];
  for (const boids of moment.frame.flocks)
    for (let at = 0; at < boids.length; at += FIELDS)
      if (boids[at + HEALTH] > 0) places.push(placeOf(moment, boids, at));
  return places;
}

/** The closest view that holds all of some moments. */
export function viewOf(moments: Moment[], filled = FILLED.moving): Camera {
  const { width, height, depth } = moments[0].scenario.world;
  const places = moments.flatMap(placesIn);
  const [x, y, z = { middle: 0.5, span: 0 }] = [width, height, ...(depth ? [depth] : [])].map(
    (side, axis) => {
      const least = places.reduce((end, place) => Math.min(end, place[axis]), side);
      const most = places.reduce((end, place) => Math.max(end, place[axis]), 0);
      return { middle: (least + most) / 2 / side, span: Math.abs(most - least) / side };
    },
  );
  // In space the picture holds the world's diagonal, so a side takes up only part of it.
  const zoom = (depth ? 1.4 * filled : filled) / Math.max(x.span, y.span, z.span);
  return { zoom, x: x.middle, y: y.middle, z: z.middle };
}

/** A view that stands still, with the goal and the boids' start in it. Without a goal to reach, it is the whole world, unless the match is a short window of a recording. */
export function startView(start: Moment, mostZoom: number): Camera {
  const { scenario } = start;
  if (!scenario.tracks?.data && !(isEmpty(scenario) && goalInReach(scenario))) return WHOLE_WORLD;
  const view = viewOf([start], FILLED.start);
  return view.zoom < LEAST_ZOOM ? WHOLE_WORLD : { ...view, zoom: Math.min(mostZoom, view.zoom) };
}

/** The view that matches open with. It stands still if they have a goal to reach, and otherwise follows the boids at one zoom. */
export function framingOf(recordings: Recording[], mostZoom: number): (time: number) => Camera {
  const [{ scenario }] = recordings;
  if (!isEmpty(scenario)) return () => WHOLE_WORLD;
  const steps = Math.max(...recordings.map((recording) => recording.steps));
  const at = (time: number): Moment[] => recordings.map((recording) => momentOf(recording, time));
  const sampled = Array.from({ length: MOMENTS }, (_, i) => at((i * steps) / (MOMENTS - 1)));
  if (goalInReach(scenario)) {
    // Boids that stray far are let go, so that the way to the goal stays large enough to see.
    const whole = viewOf(sampled.flat(), FILLED.known);
    const still =
      whole.zoom < LEAST_ZOOM
        ? startView(sampled[0][0], mostZoom)
        : { ...whole, zoom: Math.min(mostZoom, whole.zoom) };
    return () => still;
  }
  const zoom = Math.min(mostZoom, ...sampled.map((moments) => viewOf(moments).zoom));
  return (time) => (zoom < LEAST_ZOOM ? WHOLE_WORLD : { ...viewOf(at(time)), zoom });
}
