import type { Point } from "@flockwork/core";
import { faded, seriesColour } from "../browser/theme.ts";
import type { Inspection } from "../matches/inspector.ts";
import { FIELDS, VX, VY } from "../matches/replay.ts";
import { placeOf } from "../matches/snapshot.ts";
import { plus } from "../space/vector.ts";
import type { Drawing } from "./drawing.ts";

/**
 * Draws the picked boid's field of view, a line to each neighbour, and an arrow for each force. An arrow's length grows
 * with the square root of its force, so that weak forces stay visible.
 */
export function drawInspection(
  drawing: Drawing,
  { flock, id, sight, view, neighbours, forces }: Inspection,
): void {
  const { ctx, palette, frame, pixel } = drawing;
  const boids = frame.flocks[flock];
  const place = placeOf(drawing, boids, FIELDS * id);
  const point = drawing.shown(place);
  if (!point) return;
  // In three dimensions, a third number gives the pixels that a length of 1 covers at that depth.
  const [x, y, scale = 1] = point;
  const inSpace = drawing.scenario.world.depth !== null;
  const beside = (offset: Required<Point>, times = 1): number[] =>
    drawing.shown(plus(place, [offset.x, offset.y, offset.z], times)) ?? point;
  const heading = Math.atan2(boids[FIELDS * id + VY], boids[FIELDS * id + VX]);
  Object.assign(ctx, {
    fillStyle: faded(palette.text, 0.06),
    strokeStyle: faded(palette.text, 0.35),
    lineWidth: pixel,
  });
  ctx.beginPath();
  const fan = inSpace ? Math.PI : view;
  if (fan < Math.PI) ctx.moveTo(x, y);
  ctx.arc(x, y, scale * sight, heading - fan, heading + fan);
  ctx.closePath();
  ctx.fill();
  for (const offset of neighbours) {
    ctx.moveTo(x, y);
    const [toX, toY] = beside(offset);
    ctx.lineTo(toX, toY);
  }
  ctx.stroke();

  const strongest = Math.max(...forces.map((force) => Math.hypot(force.x, force.y, force.z)));
  ctx.lineWidth = 2.5 * pixel;
  for (const [i, force] of forces.entries()) {
    const size = Math.hypot(force.x, force.y, force.z);
    if (size === 0) continue;
    // An arrow that points towards the viewer, or away, looks shorter.
    const [tipX, tipY] = beside(
      force,
      (pixel * (12 + 55 * Math.sqrt(size / strongest))) / scale / size,
    );
    const length = Math.hypot(tipX - x, tipY - y);
    ctx.save();
    ctx.translate(x, y);
    ctx.rotate(Math.atan2(tipY - y, tipX - x));
    ctx.strokeStyle = palette[seriesColour(i)];
    ctx.beginPath();
    for (const [fromX, fromY] of [
      [0, 0],
      [length - 7 * pixel, 4 * pixel],
      [length - 7 * pixel, -4 * pixel],
    ]) {
      ctx.moveTo(fromX, fromY);
      ctx.lineTo(length, 0);
    }
    ctx.stroke();
    ctx.restore();
  }
}
