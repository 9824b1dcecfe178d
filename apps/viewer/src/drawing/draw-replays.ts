// Draws replays, and finds the boid under a pointer.

import type { Palette } from "../browser/theme.ts";
import type { Inspection, PickedBoid } from "../matches/inspector.ts";
import { FIELDS, frameIndex, HEALTH, type Replay } from "../matches/replay.ts";
import { placeOf, snapshotOf } from "../matches/snapshot.ts";
import type { Renderer } from "../space/instances.ts";
import { drawCaption } from "./caption.ts";
import { drawInspection } from "./draw-inspection.ts";
import { drawMatch } from "./draw-match.ts";
import { drawDeaths, drawTies, drawTrails } from "./draw-past.ts";
import { type Pane, pointOn } from "./layout.ts";

/** How near to a boid, in pixels, a click has to be. */
const REACH = 24;

export interface ReplayScreen {
  replays: Replay[];
  panes: Pane[];
  time: number;
  /** The length of the boids' trails, in frames. */
  trails: number;
  inspection: Inspection | null;
  palette: Palette;
  renderer: Renderer;
}

export function drawReplays(ctx: CanvasRenderingContext2D, view: ReplayScreen): void {
  const { replays, panes, time, trails, inspection, palette, renderer } = view;
  ctx.fillStyle = palette.surface;
  ctx.fillRect(
    0,
    0,
    ctx.canvas.width / devicePixelRatio + 1,
    ctx.canvas.height / devicePixelRatio + 1,
  );
  for (const [panel, replay] of replays.entries()) {
    drawCaption(ctx, palette, replay, panes[panel]);
    drawMatch(ctx, snapshotOf(replay, time), panes[panel], {
      palette,
      renderer,
      beneath(drawing) {
        if (trails > 0) drawTrails(drawing, replay, trails);
        drawDeaths(drawing, replay);
        if (replay.tied) drawTies(drawing, replay.tied);
        if (inspection?.panel === panel) drawInspection(drawing, inspection);
      },
    });
  }
}

/** Every boid that is alive at a moment. */
export function livingAt(replays: Replay[], time: number): PickedBoid[] {
  return replays.flatMap((replay, panel) =>
    replay.frames[frameIndex(replay, time)].flocks.flatMap((boids, flock) =>
      Array.from({ length: boids.length / FIELDS }, (_, id) => ({ panel, flock, id })).filter(
        ({ id }) => boids[FIELDS * id + HEALTH] > 0,
      ),
    ),
  );
}

export function placeOfBoid(
  replays: Replay[],
  time: number,
  { panel, flock, id }: PickedBoid,
): number[] {
  const snapshot = snapshotOf(replays[panel], time);
  return placeOf(snapshot, snapshot.frame.flocks[flock], FIELDS * id);
}

/** The boid nearest to a point of the canvas, if any is in reach. */
export function boidAt(
  { replays, panes, time }: ReplayScreen,
  x: number,
  y: number,
): PickedBoid | null {
  let [nearest, least]: [PickedBoid | null, number] = [null, REACH];
  for (const pick of livingAt(replays, time)) {
    const { left, top, width, height } = panes[pick.panel];
    const point = pointOn(panes[pick.panel], placeOfBoid(replays, time, pick));
    const distance = point ? Math.hypot(point[0] - x, point[1] - y) : Infinity;
    const inPane = x >= left && x <= left + width && y >= top && y <= top + height;
    if (inPane && distance < least) [nearest, least] = [pick, distance];
  }
  return nearest;
}
