import type { Point } from "@flockwork/core";
import { plus } from "../space/vector.ts";
import { faded, seriesColour } from "../theme.ts";
import type { Inspection } from "./inspector.ts";
import { FIELDS, VX, VY } from "./recording.ts";
import { placeOf, type Scene } from "./scene.ts";

/** Sight, neighbours and forces. An arrow's length goes with the root of its force. */
export function drawInspection(
  scene: Scene,
  { flock, id, sight, view, neighbours, forces }: Inspection,
): void {
  const { ctx, palette, frame, pixel } = scene;
  const boids = frame.flocks[flock];
  const place = placeOf(scene, boids, FIELDS * id);
  const point = scene.shown(place);
  if (!point) return;
  // In space, a third number says how large things there are drawn.
  const [x, y, scale = 1] = point;
  const inSpace = scene.scenario.world.depth !== null;
  const beside = (offset: Required<Point>, times = 1): number[] =>
    scene.shown(plus(place, [offset.x, offset.y, offset.z], times)) ?? point;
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
