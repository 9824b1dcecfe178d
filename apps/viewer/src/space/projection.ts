// The perspective projection of a camera that orbits a point of a three-dimensional world.

import { clamp, type WorldConfig } from "@flockwork/core";
import { cross, dot, plus, UP, unit, type Vec3 } from "./vector.ts";

/** The camera's two angles, in radians. With both at 0 it looks along z, and x and y appear as in a flat world. */
export interface Orbit {
  /** How far the camera has circled round the world's vertical axis. */
  yaw: number;
  /** How far the camera looks down. */
  pitch: number;
}

export const FIRST_ORBIT: Orbit = { yaw: 0.45, pitch: 0.35 };

/** The greatest pitch, in radians. Looking straight up or down, the camera would have no defined up direction. */
const STEEPEST = 1.5;
/** The tangent of half the angle of view, along the shorter side of the picture. */
const SPREAD = 0.32;
const PIXELS_PER_RADIAN = 160;

export function turned({ yaw, pitch }: Orbit, across: number, down: number): Orbit {
  return { yaw: yaw + across, pitch: clamp(pitch + down, -STEEPEST, STEEPEST) };
}

/** The orbit after the pointer has been dragged by some pixels. */
export function dragged(orbit: Orbit, dx: number, dy: number): Orbit {
  return turned(orbit, dx / PIXELS_PER_RADIAN, dy / PIXELS_PER_RADIAN);
}

export interface Projection {
  eye: Vec3;
  /** Unit vectors along the line of sight, and along the picture's two axes. */
  forward: Vec3;
  right: Vec3;
  down: Vec3;
  /** The distance from the eye to the point that it looks at. */
  distance: number;
  /** The near plane: nothing closer to the eye than this is shown. */
  nearest: number;
  /** The radius of a ball that holds the world. */
  extent: number;
  /** The focal length: the pixels that a length of 1 covers at a distance of 1. */
  focal: number;
  /** The picture's place on the canvas, in pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
}

/**
 * At a zoom of 1, the whole world fits the picture from any side. The camera looks at `x`, `y` and `z`, which are
 * shares of the world's width, height and depth.
 */
export function projectionOf(
  world: WorldConfig,
  { zoom, x, y, z }: Record<"zoom" | "x" | "y" | "z", number>,
  { yaw, pitch }: Orbit,
  picture: Pick<Projection, "left" | "top" | "width" | "height">,
): Projection {
  const sides = [world.width, world.height, world.depth ?? 0];
  const extent = (world.shape === "round" ? Math.min(...sides) : 0.94 * Math.hypot(...sides)) / 2;
  const distance = (1.03 * extent * Math.hypot(1, SPREAD)) / SPREAD / zoom;
  const level = Math.cos(pitch);
  const forward = [level * Math.sin(yaw), Math.sin(pitch), level * Math.cos(yaw)];
  // A low, wide box needs less of the picture's height than a ball round it would.
  const tall = (sides[1] * level + Math.hypot(sides[0], sides[2]) * Math.abs(Math.sin(pitch))) / 2;
  const share = world.shape === "round" ? 1 : Math.min(1, (1.1 * tall) / extent);
  const right = unit(cross(forward, UP), [1, 0, 0]);
  return {
    ...picture,
    eye: plus([x * sides[0], y * sides[1], z * sides[2]], forward, -distance),
    forward,
    right,
    down: cross(forward, right),
    distance,
    nearest: distance / 3,
    extent,
    focal: Math.min(picture.width, picture.height / share) / 2 / SPREAD,
  };
}

/**
 * Projects a position to its x and y on the canvas, and the pixels that a length of 1 covers there. It returns null if
 * the position is too close to the eye, or behind it.
 */
export function projected(projection: Projection, place: Vec3): Vec3 | null {
  const offset = plus(place, projection.eye, -1);
  const away = dot(offset, projection.forward);
  if (away < projection.nearest) return null;
  const scale = projection.focal / away;
  return [
    projection.left + projection.width / 2 + scale * dot(offset, projection.right),
    projection.top + projection.height / 2 + scale * dot(offset, projection.down),
    scale,
  ];
}
