// Turns a moment of a match in space into bodies.

import { isDuring } from "@flockwork/core";
import { flyerPixels } from "../player/draw-boids.ts";
import { FIELDS, HEALTH, VX, VZ } from "../player/recording.ts";
import { colourOf, placeOf, type Scene } from "../player/scene.ts";
import { hunts } from "../player/tallies.ts";
import type { Bodies, Body } from "./bodies.ts";
import type { Lens } from "./lens.ts";
import { cross, dot, plus, UP, unit, type Vector } from "./vector.ts";

/** A bird banks by 45° in a turn whose radius is this many times its own size. */
const BANKING = 14;
const [ORIGIN, ALONG_X]: Vector[] = [
  [0, 0, 0],
  [1, 0, 0],
];

/** A bird's axes. It leans into the turn that took it from one velocity to the next, in so many seconds. */
export function attitudeOf(before: Vector, now: Vector, seconds: number, size: number): Vector[] {
  const forward = unit(now, ALONG_X);
  const turn = plus(forward, unit(before, forward), -1);
  const flown = seconds * Math.sqrt(dot(now, now));
  const level = unit(cross(UP, forward), ALONG_X);
  const lean = flown > 0 ? (BANKING * size * dot(turn, level)) / flown : 0;
  const up = unit(plus(cross(forward, level), level, 2.5 * Math.tanh(lean / 2.5)), UP);
  return [cross(up, forward), up, forward].map((axis) => plus(ORIGIN, axis, size));
}

function birdsOf(scene: Scene, lens: Lens): Body[] {
  const { flocks, frame, before, scenario } = scene;
  const seconds = (frame.step - before.step) * scenario.world.dt;
  const pixel = lens.distance / lens.focal;
  return frame.flocks.flatMap((boids, flock) => {
    const { role } = flocks[flock];
    const full =
      1.35 * pixel * flyerPixels(role.config.size, hunts(role), (2 * lens.extent) / pixel);
    const birds: Body[] = [];
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] === 0) continue;
      const size = full * (0.5 + 0.5 * Math.min(1, boids[at + HEALTH] / role.config.health.max));
      const [then, now] = [before.flocks[flock], boids].map((all) => [
        ...all.subarray(at + VX, at + VZ + 1),
      ]);
      birds.push({
        place: placeOf(scene, boids, at),
        axes: attitudeOf(then, now, seconds, size),
        colour: colourOf(scene, flock),
      });
    }
    return birds;
  });
}

function upright(place: Vector, halves: Vector, colour: string): Body {
  return { place, axes: halves.map((half, axis) => ORIGIN.with(axis, half)), colour };
}

export function bodiesOf(scene: Scene, lens: Lens): Bodies {
  const { palette, terrain, scenario, frame } = scene;
  const { world, food } = scenario;
  const ball = (
    { x, y, z = 0 }: { x: number; y: number; z?: number },
    radius: number,
    colour: string,
  ): Body => upright([x, y, z], [radius, radius, radius], colour);
  const solids = terrain.obstacles.all.filter(({ edge }) => !edge);
  const lit = terrain.beacons.filter((beacon) => isDuring(beacon, frame.step, world));
  return {
    birds: birdsOf(scene, lens),
    balls: [
      ...solids.flatMap((solid) =>
        solid.radius > 0 ? ball(solid, solid.radius, palette.wall) : [],
      ),
      ...frame.food.map((patch) =>
        ball(patch, food.radius * Math.cbrt(patch.stock / food.stock), palette.food),
      ),
      ...(terrain.goal ? [ball(terrain.goal, terrain.goal.radius, palette.gold)] : []),
      ...lit.map((beacon) => ball(beacon, beacon.range ?? lens.extent / 40, palette.purple)),
    ],
    boxes: solids.flatMap(({ x, y, z, halfWidth, halfHeight, halfDepth, radius }) =>
      // A wall with no depth of its own reaches far past the world.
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
