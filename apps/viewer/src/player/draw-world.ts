import { faded } from "../theme.ts";
import type { Scene } from "./draw-boids.ts";
import { frameIndex } from "./recording.ts";

function circle({ ctx }: Scene, x: number, y: number, radius: number): void {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
}

/** A ring shows a patch's reach, and the area of the disc inside it the stock that is left. */
function drawFood(scene: Scene): void {
  const { ctx, palette, recording, time, pixel } = scene;
  const { radius, stock: full } = recording.scenario.food;
  Object.assign(ctx, {
    fillStyle: faded(palette.food, 0.35),
    strokeStyle: faded(palette.food, 0.6),
    lineWidth: pixel,
  });
  for (const { x, y, stock } of recording.frames[frameIndex(recording, time)].food) {
    circle(scene, x, y, radius);
    ctx.stroke();
    circle(scene, x, y, radius * Math.sqrt(stock / full));
    ctx.fill();
  }
}

/** Everything that is not a boid. */
export function drawWorld(scene: Scene): void {
  const { ctx, palette, recording } = scene;
  const { world } = recording.scenario;
  ctx.fillStyle = palette.field;
  ctx.fillRect(0, 0, world.width, world.height);
  drawFood(scene);
}
