// Draws one moment of a match into its pane, in the plane or in space.

import { drawBackdrop } from "../space/backdrop.ts";
import type { Renderer } from "../space/bodies.ts";
import { bodiesOf } from "../space/staging.ts";
import type { Palette } from "../theme.ts";
import { drawFlyers } from "./draw-boids.ts";
import { drawWorld } from "./draw-world.ts";
import { type Pane, pointOn } from "./layout.ts";
import type { Moment, Scene } from "./scene.ts";

export interface Drawing {
  palette: Palette;
  renderer: Renderer;
  /** Draws whatever lies over the ground and under the boids, such as trails. */
  beneath?(scene: Scene): void;
}

export function drawMatch(
  ctx: CanvasRenderingContext2D,
  moment: Moment,
  pane: Pane,
  { palette, renderer, beneath }: Drawing,
): void {
  const { left, top, width, height, scale, origin, lens } = pane;
  ctx.save();
  ctx.beginPath();
  ctx.rect(left, top, width, height);
  ctx.clip();
  if (lens) {
    const scene: Scene = {
      ...moment,
      ctx,
      palette,
      pixel: 1,
      shown: (place) => pointOn(pane, place),
    };
    const bodies = bodiesOf(scene, lens);
    drawBackdrop(scene, lens, bodies);
    beneath?.(scene);
    renderer(ctx, lens, bodies);
  } else {
    ctx.translate(origin.x, origin.y);
    ctx.scale(scale, scale);
    const scene: Scene = { ...moment, ctx, palette, pixel: 1 / scale, shown: ([x, y]) => [x, y] };
    drawWorld(scene);
    beneath?.(scene);
    drawFlyers(scene);
  }
  ctx.restore();
}
