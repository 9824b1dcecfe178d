// Draws the background of a three-dimensional match: the arena's outline, and the birds' shadows on its floor.

import { faded } from "../browser/theme.ts";
import type { Instances } from "../space/instances.ts";
import { traceOutline } from "../space/painter.ts";
import { type Projection, projected } from "../space/projection.ts";
import { plus, type Vec3 } from "../space/vector.ts";
import type { Drawing } from "./drawing.ts";

/** A curve is drawn as this many segments, so that any segment that is out of sight can be left out. */
const PIECES = 48;
/** The number of squares along each side of the floor's grid. */
const SQUARES = 8;
/** With more birds than this, no shadows are drawn, since they would merge into a smudge. */
const MOST_SHADOWS = 2000;

/** The places along a curve, from a function of the share of the way. */
function curve(at: (share: number) => Vec3, pieces = PIECES): Vec3[] {
  return Array.from({ length: pieces + 1 }, (_, i) => at(i / pieces));
}

function straight(from: Vec3, to: Vec3): Vec3[] {
  return curve((share) => plus(from, plus(to, from, -1), share), PIECES / 4);
}

/** A circle in the plane that is perpendicular to an axis. */
function ring(centre: Vec3, radius: number, axis: number): Vec3[] {
  const round = (share: number): Vec3 => [
    Math.cos(2 * Math.PI * share),
    Math.sin(2 * Math.PI * share),
  ];
  return curve((share) => plus(centre, round(share).toSpliced(axis, 0, 0), radius));
}

function outlineOf({ terrain: { space } }: Drawing): Vec3[][] {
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
function groundUnder({ terrain: { space } }: Drawing, [x, , z]: Vec3): Vec3 {
  const { width, height, depth, radius } = space;
  const out = Math.hypot(x - width / 2, z - depth / 2);
  const drop = Math.sqrt(Math.max(0, radius * radius - out * out));
  return [x, radius > 0 ? height / 2 + drop : height, z];
}

export function drawBackdrop(drawing: Drawing, projection: Projection, { birds }: Instances): void {
  const { ctx, palette } = drawing;
  ctx.fillStyle = palette.field;
  ctx.fillRect(projection.left, projection.top, projection.width, projection.height);
  Object.assign(ctx, { strokeStyle: faded(palette.wall, 0.4), lineWidth: 1 });
  ctx.beginPath();
  for (const line of outlineOf(drawing)) {
    const points = line.map((place) => projected(projection, place));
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
      projection,
      corners.map((corner) => groundUnder(drawing, corner)),
    );
    ctx.fill();
  }
}
