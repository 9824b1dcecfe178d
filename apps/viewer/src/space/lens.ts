// A perspective camera that circles a point of a world in space.

import { clamp, type WorldConfig } from "@flockwork/core";
import { cross, dot, plus, UP, unit, type Vector } from "./vector.ts";

/** In radians. With both at 0 the camera looks along z, and shows x and y as the plane does. */
export interface Orbit {
  /** How far the camera has circled round the world's vertical axis. */
  yaw: number;
  /** How far the camera looks down. */
  pitch: number;
}

export const FIRST_ORBIT: Orbit = { yaw: 0.45, pitch: 0.35 };

/** Straight above or below, the camera would have no upright. */
const STEEPEST = 1.5;
/** The tangent of half the angle of view, along the shorter side of the picture. */
const SPREAD = 0.32;

export function turned({ yaw, pitch }: Orbit, across: number, down: number): Orbit {
  return { yaw: yaw + across, pitch: clamp(pitch + down, -STEEPEST, STEEPEST) };
}

export interface Lens {
  eye: Vector;
  /** Unit vectors along the line of sight, and along the picture's two axes. */
  forward: Vector;
  right: Vector;
  down: Vector;
  /** To the point that it looks at. */
  distance: number;
  /** Nothing closer than this is shown. */
  nearest: number;
  /** The radius of a ball that holds the world. */
  extent: number;
  /** The pixels that a length of 1 covers at a distance of 1. */
  focal: number;
  /** The picture's place on the canvas, in pixels. */
  left: number;
  top: number;
  width: number;
  height: number;
}

/** At a zoom of 1, the whole world fits the picture from any side. `x`, `y` and `z` are shares of the world's sides. */
export function lensOf(
  world: WorldConfig,
  { zoom, x, y, z }: Record<"zoom" | "x" | "y" | "z", number>,
  { yaw, pitch }: Orbit,
  picture: Pick<Lens, "left" | "top" | "width" | "height">,
): Lens {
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

/** A place's x and y on the canvas, and the pixels that a length of 1 covers there. Null if it is too close, or behind. */
export function projected(lens: Lens, place: Vector): Vector | null {
  const offset = plus(place, lens.eye, -1);
  const away = dot(offset, lens.forward);
  if (away < lens.nearest) return null;
  const scale = lens.focal / away;
  return [
    lens.left + lens.width / 2 + scale * dot(offset, lens.right),
    lens.top + lens.height / 2 + scale * dot(offset, lens.down),
    scale,
  ];
}
