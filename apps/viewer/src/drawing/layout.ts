// Lays one or two matches out on one canvas, so that a picture or a video holds them both.

import { clamp, type WorldConfig } from "@flockwork/core";
import { FIRST_ORBIT, type Projection, projected, projectionOf } from "../space/projection.ts";

/** The gap between two matches, in pixels. */
const GAP = 10;

/** `x`, `y` and `z` are the middle of the view, as shares of the world's width, height and depth. */
export interface Camera {
  zoom: number;
  x: number;
  y: number;
  z: number;
}

export const WHOLE_WORLD: Camera = { zoom: 1, x: 0.5, y: 0.5, z: 0.5 };

/**
 * The rectangle of the canvas that shows one match. In two dimensions, a position is drawn at `origin` + `scale` × that
 * position.
 */
export interface Pane {
  left: number;
  top: number;
  width: number;
  height: number;
  scale: number;
  origin: { x: number; y: number };
  /** The column of the canvas that the pane is centred in. */
  column: { left: number; width: number };
  /** A three-dimensional world is drawn through this projection, and `origin` and `scale` are not used for it. */
  projection?: Projection;
}

/** Where a place is on the canvas, or null if it is out of sight. */
export function pointOn({ projection, origin, scale }: Pane, place: number[]): number[] | null {
  return projection
    ? projected(projection, place)
    : [origin.x + scale * place[0], origin.y + scale * place[1]];
}

/** The proportions of a world's picture. That of a three-dimensional world is square, whatever the world's shape. */
export function shapeOf({ width, height, depth }: WorldConfig): { width: number; height: number } {
  return depth === null ? { width, height } : { width: 1, height: 1 };
}

/**
 * Lays the worlds out side by side or one above the other, whichever shows them larger. `captionAt` gives the height of
 * the caption above a match, for a column of some width.
 */
export function panesOf(
  room: { width: number; height: number },
  worlds: WorldConfig[],
  camera: Camera,
  captionAt: (width: number) => number,
  orbit = FIRST_ORBIT,
): Pane[] {
  const { zoom, x, y } = camera;
  const columnOf = (columns: number): { across: number; down: number; caption: number } => {
    const across = (room.width + GAP) / columns - GAP;
    const caption = captionAt(across);
    return { across, down: (room.height * columns) / worlds.length - caption, caption };
  };
  const fitted = (columns: number, world: WorldConfig): number =>
    Math.min(
      columnOf(columns).across / shapeOf(world).width,
      columnOf(columns).down / shapeOf(world).height,
    );
  const columns = fitted(worlds.length, worlds[0]) >= fitted(1, worlds[0]) ? worlds.length : 1;
  const { across, down, caption } = columnOf(columns);
  return worlds.map((world, i) => {
    const scale = zoom * fitted(columns, world);
    const [wide, high] = [scale * world.width, scale * world.height];
    const inSpace = world.depth !== null;
    const [width, height] = inSpace
      ? [across, down]
      : [Math.min(across, wide), Math.min(down, high)];
    const column = { left: (i % columns) * (across + GAP), width: across };
    const left = column.left + (across - width) / 2;
    const top = Math.floor(i / columns) * (down + caption) + caption + (down - height) / 2;
    const origin = {
      x: left - clamp(x * wide - width / 2, 0, wide - width),
      y: top - clamp(y * high - height / 2, 0, high - height),
    };
    const picture = { left, top, width, height };
    const projection = inSpace ? projectionOf(world, camera, orbit, picture) : undefined;
    return { ...picture, scale, origin, column, projection };
  });
}

/**
 * The camera that a pane really uses. In two dimensions it is shifted, if need be, to stay within the world's edges.
 */
export function cameraOf(pane: Pane, world: WorldConfig, camera: Camera): Camera {
  if (pane.projection) return camera;
  const { left, top, width, height, scale, origin } = pane;
  return {
    ...camera,
    x: (left + width / 2 - origin.x) / scale / world.width,
    y: (top + height / 2 - origin.y) / scale / world.height,
  };
}
