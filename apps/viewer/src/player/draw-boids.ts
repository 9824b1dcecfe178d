import { flockNames } from "@flockwork/core";
import { faded, type Palette, seriesColour } from "../theme.ts";
import type { Inspection } from "./inspector.ts";
import { FIELDS, frameIndex, HEALTH, type Recording, VX, VY, X, Y } from "./recording.ts";

/** One match at one moment, on a context that is scaled to the world. */
export interface Scene {
  ctx: CanvasRenderingContext2D;
  palette: Palette;
  recording: Recording;
  /** In steps, and between them while playing. */
  time: number;
  /** A screen pixel in the world's units. */
  pixel: number;
}

function colourOf({ palette, recording }: Scene, flock: number): string {
  return palette[flockNames(recording.scenario)[flock]];
}

type Moment = Pick<Scene, "recording" | "time">;

/** Where the flyer at offset `at` is between steps: short of its next frame, along its velocity. */
function between({ recording, time }: Moment, flyers: Float32Array, at: number): number[] {
  const { step } = recording.frames[frameIndex(recording, time)];
  const early = recording.stride === 1 ? Math.max(0, step - time) * recording.scenario.world.dt : 0;
  return [flyers[at + X] - early * flyers[at + VX], flyers[at + Y] - early * flyers[at + VY]];
}

export function placeOf(moment: Moment, flock: number, at: number): number[] {
  const { recording, time } = moment;
  return between(moment, recording.frames[frameIndex(recording, time)].flocks[flock], at);
}

/** The last `length` frames of every path. */
export function drawTrails(scene: Scene, length: number): void {
  const { ctx, recording, time, pixel } = scene;
  const { frames, scenario } = recording;
  const now = frameIndex(recording, time);
  const skip = Math.max(2, Math.ceil(Math.min(length, now) / 200));
  ctx.lineWidth = pixel;
  for (const [flock, { length: size }] of frames[0].flocks.entries()) {
    ctx.strokeStyle = faded(colourOf(scene, flock), 0.28);
    ctx.beginPath();
    for (let at = 0; at < size; at += FIELDS) {
      let last: number[] | null =
        frames[now].flocks[flock][at + HEALTH] > 0 ? placeOf(scene, flock, at) : null;
      if (last) ctx.moveTo(last[0], last[1]);
      for (let i = Math.floor((now - 1) / skip) * skip; i >= Math.max(0, now - length); i -= skip) {
        const boids = frames[i].flocks[flock];
        if (boids[at + HEALTH] === 0) continue;
        const [x, y] = [boids[at + X], boids[at + Y]];
        const wrapped =
          !last ||
          Math.abs(x - last[0]) > scenario.world.width / 2 ||
          Math.abs(y - last[1]) > scenario.world.height / 2;
        ctx[wrapped ? "moveTo" : "lineTo"](x, y);
        last = [x, y];
      }
    }
    ctx.stroke();
  }
}

export function drawDeaths(scene: Scene): void {
  const { ctx, recording, time, pixel } = scene;
  ctx.lineWidth = 1.5 * pixel;
  for (const { step, flock, x, y } of recording.deaths) {
    if (step > Math.ceil(time)) break;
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

/** An arrowhead, whose tail is notched the more, the smaller `tail` is. */
function traceFlyer(
  ctx: CanvasRenderingContext2D,
  [x, y]: number[],
  heading: number,
  size: number,
  tail: number,
): void {
  const [dx, dy] = [size * Math.cos(heading), size * Math.sin(heading)];
  ctx.beginPath();
  ctx.moveTo(x + dx, y + dy);
  ctx.lineTo(x - 0.8 * dx - 0.6 * dy, y - 0.8 * dy + 0.6 * dx);
  ctx.lineTo(x - tail * dx, y - tail * dy);
  ctx.lineTo(x - 0.8 * dx + 0.6 * dy, y - 0.8 * dy - 0.6 * dx);
  ctx.closePath();
}

export function drawPredators(scene: Scene): void {
  const { ctx, palette, recording, time, pixel } = scene;
  const { predators } = recording.frames[frameIndex(recording, time)];
  ctx.fillStyle = palette.text;
  for (let at = 0; predators && at < predators.length; at += FIELDS) {
    traceFlyer(
      ctx,
      between(scene, predators, at),
      Math.atan2(predators[at + VY], predators[at + VX]),
      10 * pixel,
      0.1,
    );
    ctx.fill();
  }
}

/** A boid points along its heading and empties as it starves. Blue has a notched tail. */
export function drawBoids(scene: Scene): void {
  const { ctx, recording, time, pixel } = scene;
  const { scenario } = recording;
  const onScreen = Math.max(scenario.world.width, scenario.world.height) / pixel;
  ctx.lineWidth = pixel;
  for (const [flock, boids] of recording.frames[frameIndex(recording, time)].flocks.entries()) {
    const { health, size: count } = scenario.flocks[flockNames(scenario)[flock]];
    const size =
      pixel *
      Math.max(
        count > 1000 ? 1.5 : 4,
        Math.min(7, onScreen / 130, (0.25 * onScreen) / Math.sqrt(count)),
      );
    const tail = flock === 0 ? 0.3 : 0.8;
    ctx.fillStyle = ctx.strokeStyle = colourOf(scene, flock);
    for (let at = 0; at < boids.length; at += FIELDS) {
      if (boids[at + HEALTH] === 0) continue;
      traceFlyer(
        ctx,
        placeOf(scene, flock, at),
        Math.atan2(boids[at + VY], boids[at + VX]),
        size,
        tail,
      );
      ctx.stroke();
      ctx.globalAlpha = Math.min(1, boids[at + HEALTH] / health.max);
      ctx.fill();
      ctx.globalAlpha = 1;
    }
  }
}

/** Sight, neighbours and forces. An arrow's length goes with the root of its force. */
export function drawInspection(
  scene: Scene,
  { flock, id, sight, view, neighbours, forces }: Inspection,
): void {
  const { ctx, palette, recording, time, pixel } = scene;
  const [x, y] = placeOf(scene, flock, FIELDS * id);
  const boids = recording.frames[frameIndex(recording, time)].flocks[flock];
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
    ctx.strokeStyle = seriesColour(palette, i);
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
