// Draws instances without WebGL, by the painter's algorithm: the furthest first, and each nearer one over it.

import { clamp } from "@flockwork/core";
import { BIRD, hazeOf, type Instance, type Instances, OPACITY } from "./instances.ts";
import { type Projection, projected } from "./projection.ts";
import { cross, dot, plus, UP, unit, type Vec3 } from "./vector.ts";

/** The six faces of a box, each by its corners. */
const BOX: Vec3[][] = [0, 1, 2].flatMap((axis) =>
  [-1, 1].map((side) =>
    [
      [-1, -1],
      [-1, 1],
      [1, 1],
      [1, -1],
    ].map((corner) => corner.toSpliced(axis, 0, side)),
  ),
);

/** Starts a path round some places. It stays empty if any is out of sight. */
export function traceOutline(
  ctx: CanvasRenderingContext2D,
  projection: Projection,
  places: Vec3[],
): void {
  const corners = places.map((place) => projected(projection, place));
  ctx.beginPath();
  if (corners.every((corner) => corner !== null)) for (const [x, y] of corners) ctx.lineTo(x, y);
}

function shaded(colour: string, light: number): string {
  const parts = [1, 3, 5].map((at) => light * Number.parseInt(colour.slice(at, at + 2), 16));
  return `rgb(${parts.map(Math.round)})`;
}

function paintFaces(
  ctx: CanvasRenderingContext2D,
  projection: Projection,
  instance: Instance,
  faces: Vec3[][],
): void {
  for (const face of faces) {
    const corners = face.map((corner) =>
      instance.axes.reduce((sum, axis, i) => plus(sum, axis, corner[i]), instance.place),
    );
    const [a, b, c] = corners;
    const normal = unit(cross(plus(b, a, -1), plus(c, a, -1)), UP);
    ctx.fillStyle = shaded(instance.colour, 0.7 + 0.35 * Math.abs(dot(normal, UP)));
    traceOutline(ctx, projection, corners);
    ctx.fill();
  }
}

function paintBall(
  ctx: CanvasRenderingContext2D,
  projection: Projection,
  { place, axes, colour }: Instance,
): void {
  const seen = projected(projection, place);
  if (!seen) return;
  const [x, y, radius] = [seen[0], seen[1], seen[2] * axes[0][0]];
  const light = ctx.createRadialGradient(x - 0.3 * radius, y - 0.5 * radius, 0, x, y, radius);
  light.addColorStop(0, shaded(colour, 1.2));
  light.addColorStop(1, shaded(colour, 0.65));
  ctx.fillStyle = light;
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
  ctx.fill();
}

export function paint(
  ctx: CanvasRenderingContext2D,
  projection: Projection,
  instances: Instances,
): void {
  const [from, to] = hazeOf(projection);
  const all = (["birds", "balls", "boxes"] as const).flatMap((kind) =>
    instances[kind].map((instance) => ({
      kind,
      instance,
      away: dot(plus(instance.place, projection.eye, -1), projection.forward),
    })),
  );
  for (const { kind, instance, away } of all.sort((a, b) => b.away - a.away)) {
    // A box shows its back faces too, so each face has half the opacity.
    const opacity = { birds: 1, balls: OPACITY, boxes: OPACITY / 2 }[kind];
    ctx.globalAlpha = opacity * clamp((to - away) / (to - from), 0, 1);
    if (kind === "balls") paintBall(ctx, projection, instance);
    else paintFaces(ctx, projection, instance, kind === "birds" ? BIRD : BOX);
  }
  ctx.globalAlpha = 1;
}
