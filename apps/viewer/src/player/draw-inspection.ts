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
  const [x, y] = placeOf(scene, boids, FIELDS * id);
  const heading = Math.atan2(boids[FIELDS * id + VY], boids[FIELDS * id + VX]);
  Object.assign(ctx, {
    fillStyle: faded(palette.text, 0.06),
    strokeStyle: faded(palette.text, 0.35),
    lineWidth: pixel,
  });
  ctx.beginPath();
  if (view < Math.PI) ctx.moveTo(x, y);
  ctx.arc(x, y, sight, heading - view, heading + view);
  ctx.closePath();
  ctx.fill();
  for (const offset of neighbours) {
    ctx.moveTo(x, y);
    ctx.lineTo(x + offset.x, y + offset.y);
  }
  ctx.stroke();

  const strongest = Math.max(...forces.map((force) => Math.hypot(force.x, force.y)));
  ctx.lineWidth = 2.5 * pixel;
  for (const [i, force] of forces.entries()) {
    if (force.x === 0 && force.y === 0) continue;
    const length = pixel * (12 + 55 * Math.sqrt(Math.hypot(force.x, force.y) / strongest));
    ctx.save();
    ctx.translate(x, y);
    ctx.rotate(Math.atan2(force.y, force.x));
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
