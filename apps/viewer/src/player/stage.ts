// Lays one or two matches out on one canvas, so that a picture or a video holds them both.

import type { Palette } from "../theme.ts";
import {
  drawBoids,
  drawDeaths,
  drawInspection,
  drawPredators,
  drawTrails,
  placeOf,
} from "./draw-boids.ts";
import { drawWorld } from "./draw-world.ts";
import type { Inspection, Pick } from "./inspector.ts";
import { FIELDS, frameIndex, HEALTH, type Recording } from "./recording.ts";

const CAPTION = 26;
const GAP = 12;
const SIDE_BY_SIDE_FROM = 700;
/** How near to a boid, in pixels, a click has to be. */
const REACH = 24;

interface Layout {
  height: number;
  /** Pixels to a unit of the world. */
  scale: number;
  corners: { x: number; y: number }[];
}

function layoutOf(canvas: HTMLCanvasElement, recordings: Recording[]): Layout {
  const { world } = recordings[0].scenario;
  const columns = canvas.clientWidth >= SIDE_BY_SIDE_FROM ? recordings.length : 1;
  const tallest = Math.max(300, 0.62 * innerHeight);
  const scale = Math.min(
    (canvas.clientWidth - GAP * (columns - 1)) / columns / world.width,
    tallest / world.height,
  );
  const [across, down] = [scale * world.width + GAP, scale * world.height + CAPTION];
  const left = (canvas.clientWidth - columns * across + GAP) / 2;
  const corners = recordings.map((_, i) => ({
    x: left + (i % columns) * across,
    y: CAPTION + Math.floor(i / columns) * down,
  }));
  return { height: Math.ceil((down * recordings.length) / columns), scale, corners };
}

export interface Moment {
  recordings: Recording[];
  time: number;
  /** Frames of trail. */
  trails: number;
  inspection: Inspection | null;
  palette: Palette;
}

export function drawStage(
  canvas: HTMLCanvasElement,
  { recordings, time, trails, inspection, palette }: Moment,
): void {
  const ctx = canvas.getContext("2d", { alpha: false });
  const { height, scale, corners } = layoutOf(canvas, recordings);
  if (!ctx || !(scale > 0)) return;
  const [pixelsWide, pixelsHigh] = [canvas.clientWidth, height].map((length) =>
    Math.round(length * devicePixelRatio),
  );
  if (canvas.width !== pixelsWide || canvas.height !== pixelsHigh)
    Object.assign(canvas, { width: pixelsWide, height: pixelsHigh });
  ctx.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  ctx.fillStyle = palette.surface;
  ctx.fillRect(0, 0, canvas.clientWidth + 1, height + 1);

  for (const [panel, recording] of recordings.entries()) {
    const { world } = recording.scenario;
    const { x, y } = corners[panel];
    Object.assign(ctx, {
      fillStyle: palette.text,
      font: "600 13px Inter, system-ui, sans-serif",
      lineJoin: "round",
      lineCap: "round",
    });
    ctx.fillText(recording.title, x, y - 9);
    ctx.save();
    ctx.translate(x, y);
    ctx.scale(scale, scale);
    ctx.beginPath();
    ctx.rect(0, 0, world.width, world.height);
    ctx.clip();
    const scene = {
      ctx,
      palette,
      recording,
      time: Math.min(time, recording.steps),
      pixel: 1 / scale,
    };
    drawWorld(scene);
    if (trails > 0) drawTrails(scene, trails);
    drawDeaths(scene);
    if (inspection?.panel === panel) drawInspection(scene, inspection);
    drawBoids(scene);
    drawPredators(scene);
    ctx.restore();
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

/** The boid nearest to a point of the canvas, if any is in reach. */
export function boidAt(
  canvas: HTMLCanvasElement,
  recordings: Recording[],
  time: number,
  x: number,
  y: number,
): Pick | null {
  const { scale, corners } = layoutOf(canvas, recordings);
  let [nearest, least]: [Pick | null, number] = [null, REACH];
  for (const pick of livingAt(recordings, time)) {
    const place = placeOf(
      { recording: recordings[pick.panel], time },
      pick.flock,
      FIELDS * pick.id,
    );
    const distance = Math.hypot(
      corners[pick.panel].x + scale * place[0] - x,
      corners[pick.panel].y + scale * place[1] - y,
    );
    if (distance < least) [nearest, least] = [pick, distance];
  }
  return nearest;
}
