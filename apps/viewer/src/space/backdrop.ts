// What lies behind the bodies in a picture of space: the arena's outline, and shadows on a floor beneath it.

import type { Scene } from "../player/scene.ts";
import { faded } from "../theme.ts";
import type { Bodies } from "./bodies.ts";
import { type Lens, projected } from "./lens.ts";
import { traceOutline } from "./painter.ts";
import { plus, type Vector } from "./vector.ts";

/** Lines are drawn in so many pieces, and a piece that is out of sight is left out. */
const PIECES = 48;
/** The floor's grid has so many squares along a side. */
const SQUARES = 8;
/** More birds than this cast no shadows, which would only be a smudge. */
const MOST_SHADOWS = 2000;

/** The places along a curve, from a function of the share of the way. */
function curve(at: (share: number) => Vector, pieces = PIECES): Vector[] {
  return Array.from({ length: pieces + 1 }, (_, i) => at(i / pieces));
}

function straight(from: Vector, to: Vector): Vector[] {
  return curve((share) => plus(from, plus(to, from, -1), share), PIECES / 4);
}

/** A circle that is square to an axis. */
function ring(centre: Vector, radius: number, axis: number): Vector[] {
  const round = (share: number): Vector => [
    Math.cos(2 * Math.PI * share),
    Math.sin(2 * Math.PI * share),
  ];
  return curve((share) => plus(centre, round(share).toSpliced(axis, 0, 0), radius));
}

function outlineOf({ terrain: { space } }: Scene): Vector[][] {
  const { width, height, depth, radius } = space;
  const middle = [width / 2, height / 2, depth / 2];
  if (radius > 0) {
    const parallels = [-2, -1, 0, 1, 2].map((i) =>
      ring(
        plus(middle, [0, radius, 0], Math.sin((i * Math.PI) / 6)),
        radius * Math.cos((i * Math.PI) / 6),
        1,
      ),
    );
    return [...parallels, ring(middle, radius, 0), ring(middle, radius, 2)];
  }
  const grid = curve((share) => [share], SQUARES).flatMap(([share]) => [
    straight([share * width, height, 0], [share * width, height, depth]),
    straight([0, height, share * depth], [width, height, share * depth]),
  ]);
  const corners = [
    [0, 0, 0],
    [width, 0, 0],
    [width, 0, depth],
    [0, 0, depth],
  ];
  const edges = corners.flatMap((corner, i) => [
    straight(corner, corners[(i + 1) % corners.length]),
    straight(corner, corner.with(1, height)),
  ]);
  return [...grid, ...edges];
}

/** The ground under a place: the floor of a box, or the lower half of a ball. */
function groundUnder({ terrain: { space } }: Scene, [x, , z]: Vector): Vector {
  const { width, height, depth, radius } = space;
  const out = Math.hypot(x - width / 2, z - depth / 2);
  const drop = Math.sqrt(Math.max(0, radius * radius - out * out));
  return [x, radius > 0 ? height / 2 + drop : height, z];
}

export function drawBackdrop(scene: Scene, lens: Lens, { birds }: Bodies): void {
  const { ctx, palette } = scene;
  ctx.fillStyle = palette.field;
  ctx.fillRect(lens.left, lens.top, lens.width, lens.height);
  Object.assign(ctx, { strokeStyle: faded(palette.wall, 0.4), lineWidth: 1 });
  ctx.beginPath();
  for (const line of outlineOf(scene)) {
    const points = line.map((place) => projected(lens, place));
    for (const [i, point] of points.entries())
      if (point) ctx[points[i - 1] ? "lineTo" : "moveTo"](point[0], point[1]);
  }
  ctx.stroke();
  ctx.fillStyle = faded(palette.wall, 0.3);
  for (const { place, axes } of birds.length <= MOST_SHADOWS ? birds : []) {
    const [side, , forward] = axes;
    const tail = plus(place, forward, -0.75);
    const corners = [plus(place, forward), plus(tail, side, 0.85), plus(tail, side, -0.85)];
    traceOutline(
      ctx,
      lens,
      corners.map((corner) => groundUnder(scene, corner)),
    );
    ctx.fill();
  }
}
