// Draws the end of a match as an SVG file: each boid as a dot with a tail.

import { writeFileSync } from "node:fs";
import { type Flock, type Scenario, stepsOf, World } from "@flockwork/core";
import { COLOURS } from "./study.ts";

const [WIDTH, HEIGHT, MARGIN] = [480, 280, 14];

const NAMED: Record<string, string> = { green: COLOURS[2], violet: COLOURS[3], gold: COLOURS[4] };

export interface Picture {
  scenario: Scenario;
  /** 1 by default. */
  seed?: number;
  /** The steps that a tail covers. */
  tail: number;
  /** Whether a boid is drawn in the second colour. */
  marked?(flock: Flock, row: number): boolean;
}

/** Each boid's last places, flock by flock. A tail that crosses an edge of the torus is drawn unbroken. */
function tailsIn(world: World, steps: number): { flock: Flock; row: number; places: number[][] }[] {
  const { space } = world.terrain;
  const frames: { id: Int32Array; x: Float32Array; y: Float32Array }[][] = [];
  while (!world.over) {
    world.advance();
    if (world.step >= stepsOf(world.scenario.world) - steps)
      frames.push(
        world.flocks.map(({ id, x, y }) => ({ id: id.slice(), x: x.slice(), y: y.slice() })),
      );
  }
  const [blue] = world.flocks;
  return world.flocks.flatMap((flock) =>
    Array.from({ length: flock.count }, (_, row) => {
      const head = [space.offsetX(blue.x[0], flock.x[row]), space.offsetY(blue.y[0], flock.y[row])];
      const places = frames.map(({ [flock.index]: { id, x, y } }) => {
        const then = id.indexOf(flock.id[row]);
        return [
          head[0] + space.offsetX(flock.x[row], x[then]),
          head[1] + space.offsetY(flock.y[row], y[then]),
        ];
      });
      return { flock, row, places };
    }),
  );
}

/** Writes the picture into docs/images, and returns the Markdown that shows it. */
export function drawn(
  name: string,
  description: string,
  { scenario, seed = 1, tail, marked }: Picture,
): string {
  const world = new World(scenario, { seed });
  const tails = tailsIn(world, tail);
  const [across, down] = [0, 1].map((axis) => {
    const values = tails.flatMap(({ places }) => places).map((place) => place[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const scale = Math.min((WIDTH - 2 * MARGIN) / across.span, (HEIGHT - 2 * MARGIN) / down.span);
  const boids = tails.map(({ flock, row, places }) => {
    const points = places
      .filter((_, i) => (places.length - 1 - i) % Math.ceil(tail / 5) === 0)
      .map(([x, y]) =>
        [WIDTH / 2 + scale * (x - across.middle), HEIGHT / 2 + scale * (y - down.middle)].map(
          (part) => part.toFixed(1),
        ),
      );
    const [[cx, cy], colour] = [
      points[points.length - 1],
      NAMED[flock.name] ?? COLOURS[marked?.(flock, row) ? 1 : flock.index],
    ];
    return `<polyline points="${points.join(" ")}" fill="none" stroke="${colour}" opacity=".5"/><circle cx="${cx}" cy="${cy}" r="2.5" fill="${colour}"/>`;
  });
  const svg = [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${HEIGHT}"><title>${description}</title>`,
    `<rect width="100%" height="100%" rx="8" fill="#f4f6f8"/>`,
    ...boids,
    "</svg>\n",
  ];
  writeFileSync(`docs/images/${name}.svg`, svg.join("\n"));
  return `![${description}](images/${name}.svg)`;
}
