import { FIELDS, HEALTH, VX, VY } from "../matches/replay.ts";
import { placeOf } from "../matches/snapshot.ts";
import { hunts } from "../matches/tallies.ts";
import { type Drawing, flockPaint } from "./drawing.ts";

/** The least size of the world on screen, in pixels, at which boids show their health. */
const DETAILED_FROM = 260;

/** Adds an arrowhead to the path. Its tail is notched the more, the smaller `tail` is. */
function traceBoid(
  drawing: Drawing,
  boids: Float32Array,
  at: number,
  size: number,
  tail: number,
): void {
  const { ctx } = drawing;
  const [x, y] = placeOf(drawing, boids, at);
  const heading = Math.atan2(boids[at + VY], boids[at + VX]);
  const [dx, dy] = [size * Math.cos(heading), size * Math.sin(heading)];
  ctx.moveTo(x + dx, y + dy);
  ctx.lineTo(x - 0.8 * dx - 0.6 * dy, y - 0.8 * dy + 0.6 * dx);
  ctx.lineTo(x - tail * dx, y - tail * dy);
  ctx.lineTo(x - 0.8 * dx + 0.6 * dy, y - 0.8 * dy - 0.6 * dx);
  ctx.lineTo(x + dx, y + dy);
}

/** Half the length of a boid in pixels, for a flock of `count` boids in a world that is `onScreen` pixels across. */
export function boidPixels(count: number, hunter: boolean, onScreen: number): number {
  const least = count > 1000 ? 1.5 : onScreen >= DETAILED_FROM ? 4 : 2.4;
  const plain = Math.max(least, Math.min(8, onScreen / 130, (0.25 * onScreen) / Math.sqrt(count)));
  return hunter ? Math.max(2.2 * least, 1.5 * plain) : plain;
}

/**
 * Draws each boid as an arrowhead along its heading, whose fill fades as it loses health. Hunters are larger. The first
 * flock's boids have a notched tail, so that they can be told apart without colour.
 */
export function drawBoids(drawing: Drawing): void {
  const { ctx, scenario, flocks, frame, pixel } = drawing;
  const onScreen = Math.max(scenario.world.width, scenario.world.height) / pixel;
  const detailed = onScreen >= DETAILED_FROM;
  Object.assign(ctx, { lineWidth: pixel, lineJoin: "round", lineCap: "round" });
  for (const [flock, boids] of frame.flocks.entries()) {
    const { role, scale = 1 } = flocks[flock];
    const { health, size: count } = role.config;
    const size = scale * pixel * boidPixels(count, hunts(role), onScreen);
    const tail = hunts(role) ? 0.1 : flock === 0 && detailed ? 0.3 : 0.8;
    ctx.fillStyle = ctx.strokeStyle = flockPaint(drawing, flock);
    ctx.beginPath();
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] === 0) continue;
      traceBoid(drawing, boids, at, size, tail);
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
