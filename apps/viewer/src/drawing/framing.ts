// Chooses the camera for a match. Boids that would be a speck in a large, empty world are shown close up.

import type { Scenario } from "@flockwork/core";
import { FIELDS, HEALTH, type Replay } from "../matches/replay.ts";
import { placeOf, type Snapshot, snapshotOf } from "../matches/snapshot.ts";
import { goalInReach } from "../matches/tallies.ts";
import { type Camera, WHOLE_WORLD } from "./layout.ts";

/**
 * The share of the view that the boids fill. The less is known about where they will go, the more room is left: `start`
 * is for when only their start is known, `moving` for a camera that follows them, and `known` for when their whole path
 * is known.
 */
const FILLED = { start: 0.55, moving: 0.7, known: 0.9 };
/** If the boids need less zoom than this, the whole world is shown instead. */
const LEAST_ZOOM = 2;
/** The camera for a replay is chosen from this many snapshots, evenly spaced in time. */
const SNAPSHOTS = 21;

/** Whether the world wraps round and holds no food, obstacles or beacons, so that zooming in hides nothing. */
export function isEmpty({ world, food, obstacles, beacons }: Scenario): boolean {
  const { count, circles, walls, map } = obstacles;
  const things = food.patches + count + [...circles, ...walls, ...map, ...beacons].length;
  return world.edges === "wrap" && things === 0;
}

/** The places of the living boids and, if it can be reached, two corners of a box round the goal. */
function placesIn(snapshot: Snapshot): number[][] {
  const { goal } = snapshot.terrain;
  const places =
    goal && goalInReach(snapshot.scenario)
      ? [-goal.radius, goal.radius].map((by) => [goal.x + by, goal.y + by, (goal.z ?? 0) + by])
      : [];
  for (const boids of snapshot.frame.flocks)
    for (let at = 0; at < boids.length; at += FIELDS)
      if (boids[at + HEALTH] > 0) places.push(placeOf(snapshot, boids, at));
  return places;
}

/** The camera with the most zoom that still shows all the boids of some snapshots. */
export function cameraAround(snapshots: Snapshot[], filled = FILLED.moving): Camera {
  const { width, height, depth } = snapshots[0].scenario.world;
  const places = snapshots.flatMap(placesIn);
  const [x, y, z = { middle: 0.5, span: 0 }] = [width, height, ...(depth ? [depth] : [])].map(
    (side, axis) => {
      const least = places.reduce((end, place) => Math.min(end, place[axis]), side);
      const most = places.reduce((end, place) => Math.max(end, place[axis]), 0);
      return { middle: (least + most) / 2 / side, span: Math.abs(most - least) / side };
    },
  );
  // In three dimensions, a zoom of 1 fits the world's diagonal, so a side of the world fills only part of the picture.
  const zoom = (depth ? 1.4 * filled : filled) / Math.max(x.span, y.span, z.span);
  return { zoom, x: x.middle, y: y.middle, z: z.middle };
}

/**
 * A fixed camera, chosen from a match's start alone. It zooms in on the boids and the goal if the world is empty and
 * the goal can be reached, or if the match is a window of a recording. Otherwise it shows the whole world.
 */
export function startView(start: Snapshot, mostZoom: number): Camera {
  const { scenario } = start;
  if (!scenario.tracks?.data && !(isEmpty(scenario) && goalInReach(scenario))) return WHOLE_WORLD;
  const view = cameraAround([start], FILLED.start);
  return view.zoom < LEAST_ZOOM ? WHOLE_WORLD : { ...view, zoom: Math.min(mostZoom, view.zoom) };
}

/**
 * The default camera for some replays, as a function of time. It stands still if there is a goal to reach, and
 * otherwise follows the boids at a fixed zoom.
 */
export function framingOf(replays: Replay[], mostZoom: number): (time: number) => Camera {
  const [{ scenario }] = replays;
  if (!isEmpty(scenario)) return () => WHOLE_WORLD;
  const steps = Math.max(...replays.map((replay) => replay.steps));
  const at = (time: number): Snapshot[] => replays.map((replay) => snapshotOf(replay, time));
  const sampled = Array.from({ length: SNAPSHOTS }, (_, i) => at((i * steps) / (SNAPSHOTS - 1)));
  if (goalInReach(scenario)) {
    // If some boids stray far, the camera frames the start instead, so that the way to the goal stays large enough to
    // see.
    const whole = cameraAround(sampled.flat(), FILLED.known);
    const still =
      whole.zoom < LEAST_ZOOM
        ? startView(sampled[0][0], mostZoom)
        : { ...whole, zoom: Math.min(mostZoom, whole.zoom) };
    return () => still;
  }
  const zoom = Math.min(mostZoom, ...sampled.map((snapshots) => cameraAround(snapshots).zoom));
  return (time) => (zoom < LEAST_ZOOM ? WHOLE_WORLD : { ...cameraAround(at(time)), zoom });
}
