// Draws one snapshot of a match into its pane, in two dimensions or in three.

import type { Palette } from "../browser/theme.ts";
import type { Snapshot } from "../matches/snapshot.ts";
import type { Renderer } from "../space/instances.ts";
import { drawBackdrop } from "./draw-backdrop.ts";
import { drawBoids } from "./draw-boids.ts";
import { drawWorld } from "./draw-world.ts";
import type { Drawing } from "./drawing.ts";
import { type Pane, pointOn } from "./layout.ts";
import { instancesOf } from "./space-instances.ts";

export interface DrawOptions {
  palette: Palette;
  renderer: Renderer;
  /** Draws whatever lies over the ground and under the boids, such as trails. */
  beneath?(drawing: Drawing): void;
}

export function drawMatch(
  ctx: CanvasRenderingContext2D,
  snapshot: Snapshot,
  pane: Pane,
  { palette, renderer, beneath }: DrawOptions,
): void {
  const { left, top, width, height, scale, origin, projection } = pane;
  ctx.save();
  ctx.beginPath();
  ctx.rect(left, top, width, height);
  ctx.clip();
  if (projection) {
    const drawing: Drawing = {
      ...snapshot,
      ctx,
      palette,
      pixel: 1,
      shown: (place) => pointOn(pane, place),
    };
    const instances = instancesOf(drawing, projection);
    drawBackdrop(drawing, projection, instances);
    beneath?.(drawing);
    renderer(ctx, projection, instances);
  } else {
    ctx.translate(origin.x, origin.y);
    ctx.scale(scale, scale);
    const drawing: Drawing = {
      ...snapshot,
      ctx,
      palette,
      pixel: 1 / scale,
      shown: ([x, y]) => [x, y],
    };
    drawWorld(drawing);
    beneath?.(drawing);
    drawBoids(drawing);
  }
  ctx.restore();
}
