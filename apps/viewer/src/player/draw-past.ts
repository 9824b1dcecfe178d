// What has happened so far in a recorded match.

import { faded } from "../theme.ts";
import { FIELDS, frameIndex, HEALTH, type Recording, X, Y, Z } from "./recording.ts";
import { colourOf, placeOf, type Scene } from "./scene.ts";

/** The last `length` frames of every path. */
export function drawTrails(scene: Scene, recording: Recording, length: number): void {
  const {
    ctx,
    frame: { step: time },
    pixel,
  } = scene;
  const { frames, scenario } = recording;
  const sides = [scenario.world.width, scenario.world.height, scenario.world.depth ?? 0];
  const now = frameIndex(recording, time);
  const skip = Math.max(2, Math.ceil(Math.min(length, now) / 200));
  ctx.lineWidth = pixel;
  for (const [flock, { length: size }] of frames[0].flocks.entries()) {
    ctx.strokeStyle = faded(colourOf(scene, flock), 0.28);
    ctx.beginPath();
    for (let at = 0; at < size; at += FIELDS) {
      let [last, seen]: (number[] | null)[] = [null, null];
      const reach = (place: number[]): void => {
        const from = last;
        const wrapped =
          !from || sides.some((side, axis) => Math.abs(place[axis] - from[axis]) > side / 2);
        const point = scene.shown(place);
        if (point) ctx[wrapped || !seen ? "moveTo" : "lineTo"](point[0], point[1]);
        [last, seen] = [place, point];
      };
      if (frames[now].flocks[flock][at + HEALTH] > 0)
        reach(placeOf(scene, frames[now].flocks[flock], at));
      for (let i = Math.floor((now - 1) / skip) * skip; i >= Math.max(0, now - length); i -= skip) {
        const boids = frames[i].flocks[flock];
        if (boids[at + HEALTH] > 0) reach([boids[at + X], boids[at + Y], boids[at + Z]]);
      }
    }
    ctx.stroke();
  }
}

export function drawDeaths(scene: Scene, recording: Recording): void {
  const {
    ctx,
    frame: { step: time },
    pixel,
  } = scene;
  ctx.lineWidth = 1.5 * pixel;
  for (const { step, flock, place } of recording.deaths) {
    if (step > time) break;
    const point = scene.shown(place);
    if (!point) continue;
    const [x, y] = point;
    const fresh = Math.max(0, Math.min(1, 1 - (time - step) / 30));
    const arm = (2.5 + 3 * fresh) * pixel;
    ctx.strokeStyle = faded(colourOf(scene, flock), 0.35 + 0.65 * fresh);
    ctx.beginPath();
    for (const side of [arm, -arm]) {
      ctx.moveTo(x - arm, y - side);
      ctx.lineTo(x + arm, y + side);
    }
    ctx.stroke();
  }
}

/** A line from each boid of one flock to the boid with the same id in another. */
export function drawTies(scene: Scene, [first, second]: number[]): void {
  const { ctx, frame, pixel, palette } = scene;
  const both = [frame.flocks[first], frame.flocks[second]];
  Object.assign(ctx, { lineWidth: 1.5 * pixel, strokeStyle: faded(palette.text, 0.55) });
  ctx.beginPath();
  for (let at = 0; at < both[0].length; at += FIELDS) {
    const [from, to] = both.map(
      (boids) => boids[at + HEALTH] > 0 && scene.shown(placeOf(scene, boids, at)),
    );
    if (!from || !to) continue;
    ctx.moveTo(from[0], from[1]);
    ctx.lineTo(to[0], to[1]);
  }
  ctx.stroke();
}
