// Draws recorded matches, and finds the boid under a pointer.

import type { Renderer } from "../space/bodies.ts";
import type { Palette } from "../theme.ts";
import { drawCaption } from "./caption.ts";
import { drawInspection } from "./draw-inspection.ts";
import { drawMatch } from "./draw-match.ts";
import { drawDeaths, drawTies, drawTrails } from "./draw-past.ts";
import type { Inspection, Pick } from "./inspector.ts";
import { type Pane, pointOn } from "./layout.ts";
import { FIELDS, frameIndex, HEALTH, type Recording } from "./recording.ts";
import { momentOf, placeOf } from "./scene.ts";

/** How near to a boid, in pixels, a click has to be. */
const REACH = 24;

/** A canvas's context in pixels of CSS, with as many of its own as the screen has. */
export function contextOf(
  canvas: HTMLCanvasElement,
  width: number,
  height: number,
): CanvasRenderingContext2D {
  // Rounding up would leave a last row of pixels that nothing paints over.
  const [across, down] = [width, height].map((length) => Math.floor(length * devicePixelRatio));
  if (canvas.width !== across || canvas.height !== down)
    Object.assign(canvas, { width: across, height: down });
  const ctx = canvas.getContext("2d", { alpha: false }) as CanvasRenderingContext2D;
  ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  return ctx;
}

export interface Staging {
  recordings: Recording[];
  panes: Pane[];
  time: number;
  /** Frames of trail. */
  trails: number;
  inspection: Inspection | null;
  palette: Palette;
  renderer: Renderer;
}

export function drawStage(ctx: CanvasRenderingContext2D, staging: Staging): void {
  const { recordings, panes, time, trails, inspection, palette, renderer } = staging;
  ctx.fillStyle = palette.surface;
  ctx.fillRect(
    0,
    0,
    ctx.canvas.width / devicePixelRatio + 1,
    ctx.canvas.height / devicePixelRatio + 1,
  );
  for (const [panel, recording] of recordings.entries()) {
    drawCaption(ctx, palette, recording, panes[panel]);
    drawMatch(ctx, momentOf(recording, time), panes[panel], {
      palette,
      renderer,
      beneath(scene) {
        if (trails > 0) drawTrails(scene, recording, trails);
        drawDeaths(scene, recording);
        if (recording.tied) drawTies(scene, recording.tied);
        if (inspection?.panel === panel) drawInspection(scene, inspection);
      },
    });
  }
}

/** Every boid that is alive at a moment. */
export function livingAt(recordings: Recording[], time: number): Pick[] {
  return recordings.flatMap((recording, panel) =>
    recording.frames[frameIndex(recording, time)].flocks.flatMap((boids, flock) =>
      Array.from({ length: boids.length / FIELDS }, (_, id) => ({ panel, flock, id })).filter(
        ({ id }) => boids[FIELDS * id + HEALTH] > 0,
      ),
    ),
  );
}

export function placeOfBoid(
  recordings: Recording[],
  time: number,
  { panel, flock, id }: Pick,
): number[] {
  const moment = momentOf(recordings[panel], time);
  return placeOf(moment, moment.frame.flocks[flock], FIELDS * id);
}

/** The boid nearest to a point of the canvas, if any is in reach. */
export function boidAt({ recordings, panes, time }: Staging, x: number, y: number): Pick | null {
  let [nearest, least]: [Pick | null, number] = [null, REACH];
  for (const pick of livingAt(recordings, time)) {
    const { left, top, width, height } = panes[pick.panel];
    const point = pointOn(panes[pick.panel], placeOfBoid(recordings, time, pick));
    const distance = point ? Math.hypot(point[0] - x, point[1] - y) : Infinity;
    const inPane = x >= left && x <= left + width && y >= top && y <= top + height;
    if (inPane && distance < least) [nearest, least] = [pick, distance];
  }
  return nearest;
}
