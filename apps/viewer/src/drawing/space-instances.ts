// Turns a snapshot of a three-dimensional match into the birds, balls and boxes that a renderer draws.

import { isDuring } from "@flockwork/core";
import { FIELDS, HEALTH, VX, VZ } from "../matches/replay.ts";
import { placeOf } from "../matches/snapshot.ts";
import { hunts } from "../matches/tallies.ts";
import type { Instance, Instances } from "../space/instances.ts";
import type { Projection } from "../space/projection.ts";
import { cross, dot, plus, UP, unit, type Vec3 } from "../space/vector.ts";
import { boidPixels } from "./draw-boids.ts";
import { type Drawing, flockPaint } from "./drawing.ts";

/** A bird banks by 45° in a turn whose radius is this many times its own size. */
const BANKING = 14;
const [ORIGIN, ALONG_X]: Vec3[] = [
  [0, 0, 0],
  [1, 0, 0],
];

/**
 * The axes of a bird's mesh. The bird banks into the turn that changed its velocity from `before` to `now` in
 * `seconds`.
 */
function attitudeOf(before: Vec3, now: Vec3, seconds: number, size: number): Vec3[] {
  const forward = unit(now, ALONG_X);
  const turn = plus(forward, unit(before, forward), -1);
  const flown = seconds * Math.sqrt(dot(now, now));
  const level = unit(cross(UP, forward), ALONG_X);
  const lean = flown > 0 ? (BANKING * size * dot(turn, level)) / flown : 0;
  const up = unit(plus(cross(forward, level), level, 2.5 * Math.tanh(lean / 2.5)), UP);
  return [cross(up, forward), up, forward].map((axis) => plus(ORIGIN, axis, size));
}

function birdsOf(drawing: Drawing, projection: Projection): Instance[] {
  const { flocks, frame, before, scenario } = drawing;
  const seconds = (frame.step - before.step) * scenario.world.dt;
  const pixel = projection.distance / projection.focal;
  return frame.flocks.flatMap((boids, flock) => {
    const { role, scale = 1 } = flocks[flock];
    const full =
      1.35 *
      scale *
      pixel *
      boidPixels(role.config.size, hunts(role), (2 * projection.extent) / pixel);
    const birds: Instance[] = [];
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] === 0) continue;
      const size = full * (0.5 + 0.5 * Math.min(1, boids[at + HEALTH] / role.config.health.max));
      const [then, now] = [before.flocks[flock], boids].map((all) => [
        ...all.subarray(at + VX, at + VZ + 1),
      ]);
      birds.push({
        place: placeOf(drawing, boids, at),
        axes: attitudeOf(then, now, seconds, size),
        colour: flockPaint(drawing, flock),
      });
    }
    return birds;
  });
}

function upright(place: Vec3, halves: Vec3, colour: string): Instance {
  return { place, axes: halves.map((half, axis) => ORIGIN.with(axis, half)), colour };
}

export function instancesOf(drawing: Drawing, projection: Projection): Instances {
  const { palette, terrain, scenario, frame } = drawing;
  const { world, food } = scenario;
  const ball = (
    { x, y, z = 0 }: { x: number; y: number; z?: number },
    radius: number,
    colour: string,
  ): Instance => upright([x, y, z], [radius, radius, radius], colour);
  const solids = terrain.obstacles.all.filter(({ edge }) => !edge);
  const lit = terrain.beacons.filter((beacon) => isDuring(beacon, frame.step, world));
  return {
    birds: birdsOf(drawing, projection),
    balls: [
      ...solids.flatMap((solid) =>
        solid.radius > 0 ? ball(solid, solid.radius, palette.wall) : [],
      ),
      ...frame.food.map((patch) =>
        ball(patch, food.radius * Math.cbrt(patch.stock / food.stock), palette.food),
      ),
      ...(terrain.goal ? [ball(terrain.goal, terrain.goal.radius, palette.gold)] : []),
      ...lit.map((beacon) => ball(beacon, beacon.range ?? projection.extent / 40, palette.purple)),
    ],
    boxes: solids.flatMap(({ x, y, z, halfWidth, halfHeight, halfDepth, radius }) =>
      // A wall that was given no depth reaches far past the world, so its box is cut to the world's depth.
      radius === 0
        ? upright(
            [x, y, z],
            [halfWidth, halfHeight, Math.min(halfDepth, terrain.space.depth / 2)],
            palette.wall,
          )
        : [],
    ),
    haze: palette.field,
  };
}
