// The pictures, in the world's own units. Each is drawn once.

import type { FlockWorld } from "flockwork/browser";
import { FillGradient, Graphics, GraphicsContext } from "pixi.js";

/** A bird that faces along x, with a span of about 2. It is white, to be tinted. */
export const BIRD = new GraphicsContext()
  .poly([
    0.75, 0, 0.35, 0.16, 0.25, 0.55, -0.45, 1.1, -0.15, 0.45, -0.2, 0.14, -0.85, 0.26, -0.65, 0,
    -0.85, -0.26, -0.2, -0.14, -0.15, -0.45, -0.45, -1.1, 0.25, -0.55, 0.35, -0.16,
  ])
  .fill("white");

export const FEATHER = new GraphicsContext()
  .poly([0.6, 0, 0, 0.18, -0.6, 0, 0, -0.18])
  .fill("white");

/**
 * PixiJS approximates a small curve with only a few straight lines, so shapes are drawn this much larger and scaled
 * down.
 */
const FINE = 10;

export function meadow({ width, height }: FlockWorld): Graphics {
  const dusk = new FillGradient({
    start: { x: 0, y: 0 },
    end: { x: 0.6, y: 1 },
    colorStops: [
      { offset: 0, color: "#4a7c66" },
      { offset: 1, color: "#24505a" },
    ],
  });
  const ground = new Graphics().roundRect(0, 0, FINE * width, FINE * height, 20).fill(dusk);
  for (let i = 0; i < 500; i++)
    ground
      .circle(
        FINE * (1 + (width - 2) * Math.random()),
        FINE * (1 + (height - 2) * Math.random()),
        1 + 2 * Math.random(),
      )
      .fill({ color: i % 9 === 0 ? "#ffe9a8" : "#8fbf8a", alpha: i % 9 === 0 ? 0.6 : 0.16 });
  ground.scale.set(1 / FINE);
  return ground;
}

/** A tree for each round obstacle. */
export function trees({ obstacles }: FlockWorld): Graphics {
  const wood = new Graphics();
  for (const obstacle of obstacles) {
    if (obstacle.kind !== "circle") continue;
    const [x, y, radius] = [obstacle.x, obstacle.y, obstacle.radius].map((length) => FINE * length);
    wood.circle(x + 0.25 * radius, y + 0.35 * radius, radius).fill({ color: "black", alpha: 0.22 });
    for (const [color, reach, size, shift] of [
      ["#173d33", 0.6, 0.45, 0],
      ["#23573f", 0.42, 0.4, 0.1],
      ["#39784c", 0.2, 0.28, 0.22],
    ] as const) {
      for (let angle = x; angle < x + 6.2; angle += 0.785)
        wood
          .circle(
            x + radius * (reach * Math.cos(angle) - shift),
            y + radius * (reach * Math.sin(angle) - shift),
            radius * size,
          )
          .fill(color);
    }
  }
  wood.scale.set(1 / FINE);
  return wood;
}
