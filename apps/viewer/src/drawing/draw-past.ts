// Draws what lies on top of the ground in a replay: trails, the places of deaths, and a forecast's errors.

import { faded } from "../browser/theme.ts";
import { FIELDS, frameIndex, HEALTH, type Replay, X, Y, Z } from "../matches/replay.ts";
import { placeOf } from "../matches/snapshot.ts";
import { type Drawing, flockPaint } from "./drawing.ts";

/** Draws the last `length` frames of every boid's path. */
export function drawTrails(drawing: Drawing, replay: Replay, length: number): void {
  const {
    ctx,
    frame: { step: time },
    pixel,
  } = drawing;
  const { frames, scenario } = replay;
  const sides = [scenario.world.width, scenario.world.height, scenario.world.depth ?? 0];
  const now = frameIndex(replay, time);
  const skip = Math.max(2, Math.ceil(Math.min(length, now) / 200));
  ctx.lineWidth = pixel;
  for (const [flock, { length: size }] of frames[0].flocks.entries()) {
    ctx.strokeStyle = faded(flockPaint(drawing, flock), 0.28);
    ctx.beginPath();
    for (let at = 0; at < size; at += FIELDS) {
      let [last, seen]: (number[] | null)[] = [null, null];
      const reach = (place: number[]): void => {
        const from = last;
        const wrapped =
          !from || sides.some((side, axis) => Math.abs(place[axis] - from[axis]) > side / 2);
        const point = drawing.shown(place);
        if (point) ctx[wrapped || !seen ? "moveTo" : "lineTo"](point[0], point[1]);
        [last, seen] = [place, point];
      };
      if (frames[now].flocks[flock][at + HEALTH] > 0)
        reach(placeOf(drawing, frames[now].flocks[flock], at));
      for (let i = Math.floor((now - 1) / skip) * skip; i >= Math.max(0, now - length); i -= skip) {
        const boids = frames[i].flocks[flock];
        if (boids[at + HEALTH] > 0) reach([boids[at + X], boids[at + Y], boids[at + Z]]);
      }
    }
    ctx.stroke();
  }
}

export function drawDeaths(drawing: Drawing, replay: Replay): void {
  const {
    ctx,
    frame: { step: time },
    pixel,
  } = drawing;
  ctx.lineWidth = 1.5 * pixel;
  for (const { step, flock, place } of replay.deaths) {
    if (step > time) break;
    const point = drawing.shown(place);
    if (!point) continue;
    const [x, y] = point;
    const fresh = Math.max(0, Math.min(1, 1 - (time - step) / 30));
    const arm = (2.5 + 3 * fresh) * pixel;
    ctx.strokeStyle = faded(flockPaint(drawing, flock), 0.35 + 0.65 * fresh);
    ctx.beginPath();
    for (const side of [arm, -arm]) {
      ctx.moveTo(x - arm, y - side);
      ctx.lineTo(x + arm, y + side);
    }
    ctx.stroke();
  }
}

/** A line from each boid of one flock to the boid with the same id in another. */
export function drawTies(drawing: Drawing, [first, second]: number[]): void {
  const { ctx, frame, pixel, palette } = drawing;
  const both = [frame.flocks[first], frame.flocks[second]];
  Object.assign(ctx, { lineWidth: 1.5 * pixel, strokeStyle: faded(palette.text, 0.55) });
  ctx.beginPath();
  for (let at = 0; at < both[0].length; at += FIELDS) {
    const [from, to] = both.map(
      (boids) => boids[at + HEALTH] > 0 && drawing.shown(placeOf(drawing, boids, at)),
    );
    if (!from || !to) continue;
    ctx.moveTo(from[0], from[1]);
    ctx.lineTo(to[0], to[1]);
  }
  ctx.stroke();
}
