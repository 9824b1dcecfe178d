import { type Circle, isDuring } from "@flockwork/core";
import { faded } from "../browser/theme.ts";
import type { Drawing } from "./drawing.ts";

function circle({ ctx }: Drawing, x: number, y: number, radius: number): void {
  ctx.beginPath();
  ctx.arc(x, y, radius, 0, 2 * Math.PI);
}

/** A ring shows how far a patch of food reaches. The area of the disc inside it shows how much food is left. */
function drawFood(drawing: Drawing): void {
  const { ctx, palette, scenario, frame, pixel } = drawing;
  const { radius, stock: full } = scenario.food;
  Object.assign(ctx, {
    fillStyle: faded(palette.food, 0.35),
    strokeStyle: faded(palette.food, 0.6),
    lineWidth: pixel,
  });
  for (const { x, y, stock } of frame.food) {
    circle(drawing, x, y, radius);
    ctx.stroke();
    circle(drawing, x, y, radius * Math.sqrt(stock / full));
    ctx.fill();
  }
}

function drawObstacles(drawing: Drawing): void {
  const { ctx, palette, scenario, terrain } = drawing;
  const { width, height, edges } = scenario.world;
  const laps = edges === "wrap" ? [-1, 0, 1] : [0];
  ctx.fillStyle = palette.wall;
  ctx.beginPath();
  for (const { x, y, halfWidth, halfHeight, radius, edge } of terrain.obstacles.all) {
    if (edge) continue;
    const [across, down] = [halfWidth + radius, halfHeight + radius];
    for (const i of laps) {
      for (const j of laps)
        ctx.roundRect(x + i * width - across, y + j * height - down, 2 * across, 2 * down, radius);
    }
  }
  ctx.fill();
}

/**
 * The least width of the world on screen, in pixels, at which markers are labelled. Below it, labels hide the boids.
 */
const LEAST_FOR_WORDS = 280;

/** A ring with a word over it. */
function drawMarker(
  drawing: Drawing,
  { x, y, radius }: Circle,
  colour: string,
  word: string,
): void {
  const { ctx, pixel } = drawing;
  Object.assign(ctx, {
    fillStyle: faded(colour, 0.15),
    strokeStyle: colour,
    lineWidth: 1.5 * pixel,
  });
  circle(drawing, x, y, radius);
  ctx.fill();
  ctx.stroke();
  if (drawing.scenario.world.width / pixel < LEAST_FOR_WORDS) return;
  ctx.save();
  ctx.translate(x, y - radius);
  ctx.scale(pixel, pixel);
  Object.assign(ctx, {
    fillStyle: colour,
    textAlign: "center",
    font: "11px Inter, system-ui, sans-serif",
  });
  ctx.fillText(word, 0, -5);
  ctx.restore();
}

/** Draws everything but the boids: the ground, perches, food, obstacles, the goal and beacons. */
export function drawWorld(drawing: Drawing): void {
  const { ctx, palette, scenario, terrain, flocks } = drawing;
  const { world, beacons } = scenario;
  const { goal } = terrain;
  ctx.fillStyle = palette.field;
  if (terrain.space.radius > 0) {
    circle(drawing, world.width / 2, world.height / 2, terrain.space.radius);
    ctx.fill();
  } else ctx.fillRect(0, 0, world.width, world.height);
  ctx.fillStyle = faded(palette.wall, 0.25);
  const perches = flocks
    .map(({ role }) => role.config.perch)
    .filter(({ duration }) => duration > 0);
  for (const height of new Set(perches.map((perch) => perch.height)))
    ctx.fillRect(0, world.height - height, world.width, height);
  drawFood(drawing);
  drawObstacles(drawing);
  if (goal) drawMarker(drawing, goal, palette.gold, "goal");
  for (const beacon of beacons.filter((one) => isDuring(one, drawing.frame.step, world))) {
    const ring = { ...beacon, radius: beacon.range ?? 8 * drawing.pixel };
    drawMarker(drawing, ring, palette.purple, beacon.strength < 0 ? "repels" : "attracts");
  }
}
