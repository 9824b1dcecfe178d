import { FIELDS, HEALTH, VX, VY } from "./recording.ts";
import { colourOf, placeOf, type Scene } from "./scene.ts";
import { hunts } from "./tallies.ts";

/** In pixels across the world. A smaller picture has no room to show health. */
const DETAILED_FROM = 260;

/** Adds an arrowhead to the path. Its tail is notched the more, the smaller `tail` is. */
function traceFlyer(
  scene: Scene,
  flyers: Float32Array,
  at: number,
  size: number,
  tail: number,
): void {
  const { ctx } = scene;
  const [x, y] = placeOf(scene, flyers, at);
  const heading = Math.atan2(flyers[at + VY], flyers[at + VX]);
  const [dx, dy] = [size * Math.cos(heading), size * Math.sin(heading)];
  ctx.moveTo(x + dx, y + dy);
  ctx.lineTo(x - 0.8 * dx - 0.6 * dy, y - 0.8 * dy + 0.6 * dx);
  ctx.lineTo(x - tail * dx, y - tail * dy);
  ctx.lineTo(x - 0.8 * dx + 0.6 * dy, y - 0.8 * dy - 0.6 * dx);
  ctx.lineTo(x + dx, y + dy);
}

/** Half the length of a boid of a flock of so many, in a world that is so many pixels across. */
export function flyerPixels(count: number, hunter: boolean, onScreen: number): number {
  const least = count > 1000 ? 1.5 : onScreen >= DETAILED_FROM ? 4 : 2.4;
  const plain = Math.max(least, Math.min(8, onScreen / 130, (0.25 * onScreen) / Math.sqrt(count)));
  return hunter ? Math.max(2.2 * least, 1.5 * plain) : plain;
}

/** A boid points along its heading and empties as it starves. A hunter is a larger arrow, and the first flock's has a notched tail. */
export function drawFlyers(scene: Scene): void {
  const { ctx, scenario, flocks, frame, pixel } = scene;
  const onScreen = Math.max(scenario.world.width, scenario.world.height) / pixel;
  const detailed = onScreen >= DETAILED_FROM;
  Object.assign(ctx, { lineWidth: pixel, lineJoin: "round", lineCap: "round" });
  for (const [flock, boids] of frame.flocks.entries()) {
    const { role } = flocks[flock];
    const { health, size: count } = role.config;
    const size = pixel * flyerPixels(count, hunts(role), onScreen);
    const tail = hunts(role) ? 0.1 : flock === 0 && detailed ? 0.3 : 0.8;
    ctx.fillStyle = ctx.strokeStyle = colourOf(scene, flock);
    ctx.beginPath();
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] === 0) continue;
      traceFlyer(scene, boids, at, size, tail);
      if (!detailed) continue;
      ctx.stroke();
      ctx.globalAlpha = Math.min(1, boids[at + HEALTH] / health.max);
      ctx.fill();
      ctx.globalAlpha = 1;
      ctx.beginPath();
    }
    ctx.fill();
  }
}
