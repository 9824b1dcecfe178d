// Lays one or two matches out on one canvas, so that a picture or a video holds them both.

import { clamp, type WorldConfig } from "@flockwork/core";

/** In pixels, between two matches. */
const GAP = 10;

/** `x` and `y` are the middle of the view, as shares of the world's width and height. */
export interface Camera {
  zoom: number;
  x: number;
  y: number;
}

export const WHOLE_WORLD: Camera = { zoom: 1, x: 0.5, y: 0.5 };

/** A match's window on the canvas. A place in the world is drawn at `origin` + `scale` × that place. */
export interface Pane {
  left: number;
  top: number;
  width: number;
  height: number;
  scale: number;
  origin: { x: number; y: number };
  /** The part of the canvas's width that it stands in the middle of. */
  cell: { left: number; width: number };
}

/** Side by side or one above the other, whichever shows them larger. `captionAt` is the height of the names above a match in a cell of some width. */
export function panesOf(
  room: { width: number; height: number },
  worlds: WorldConfig[],
  { zoom, x, y }: Camera,
  captionAt: (width: number) => number,
): Pane[] {
  const cellOf = (columns: number): { across: number; down: number; caption: number } => {
    const across = (room.width + GAP) / columns - GAP;
    const caption = captionAt(across);
    return { across, down: (room.height * columns) / worlds.length - caption, caption };
  };
  const fitted = (columns: number, { width, height }: WorldConfig): number =>
    Math.min(cellOf(columns).across / width, cellOf(columns).down / height);
  const columns = fitted(worlds.length, worlds[0]) >= fitted(1, worlds[0]) ? worlds.length : 1;
  const { across, down, caption } = cellOf(columns);
  return worlds.map((world, i) => {
    const scale = zoom * fitted(columns, world);
    const [wide, high] = [scale * world.width, scale * world.height];
    const [width, height] = [Math.min(across, wide), Math.min(down, high)];
    const cell = { left: (i % columns) * (across + GAP), width: across };
    const left = cell.left + (across - width) / 2;
    const top = Math.floor(i / columns) * (down + caption) + caption + (down - height) / 2;
    const origin = {
      x: left - clamp(x * wide - width / 2, 0, wide - width),
      y: top - clamp(y * high - height / 2, 0, high - height),
    };
    return { left, top, width, height, scale, origin, cell };
  });
}

/** The camera that a pane really has, which never looks past the world's edge. */
export function cameraOf(pane: Pane, world: WorldConfig, zoom: number): Camera {
  const { left, top, width, height, scale, origin } = pane;
  return {
    zoom,
    x: (left + width / 2 - origin.x) / scale / world.width,
    y: (top + height / 2 - origin.y) / scale / world.height,
  };
}
