// Draws the end of a match as an SVG file: each boid as a dot with a tail.

import { writeFileSync } from "node:fs";
import { type Flock, mean, type Point, type Scenario, stepsOf, World } from "@flockwork/core";
import { COLOURS } from "./study.ts";

const [HEIGHT, MARGIN] = [280, 14];

const NAMED: Record<string, string> = { green: COLOURS[2], violet: COLOURS[3], gold: COLOURS[4] };

export interface Picture {
  scenario: Scenario;
  /** 1 by default. */
  seed?: number;
  /** The steps that a tail covers. */
  tail: number;
  /** In pixels. 480 by default. */
  width?: number;
  /** Whether a boid is drawn in the second colour. */
  marked?(flock: Flock, row: number): boolean;
}

interface Tail {
  flock: Flock;
  row: number;
  places: number[][];
}

/** Each boid's last places, flock by flock. A tail that crosses an edge of the torus is drawn unbroken. */
function tailsIn(world: World, steps: number): Tail[] {
  const { space } = world.terrain;
  const frames: Map<number, Required<Point>>[][] = [];
  const placesIn = (flock: Flock): Map<number, Required<Point>> =>
    new Map(Array.from(flock.id.subarray(0, flock.count), (id, row) => [id, flock.placeOf(row)]));
  const offset = (from: Required<Point>, to = from): number[] => [
    space.offsetX(from.x, to.x),
    space.offsetY(from.y, to.y),
    space.offsetZ(from.z, to.z),
  ];
  while (!world.over) {
    world.advance();
    if (world.step >= stepsOf(world.scenario.world) - steps)
      frames.push(world.flocks.map(placesIn));
  }
  return world.flocks.flatMap((flock) =>
    Array.from({ length: flock.count }, (_, row) => {
      const head = offset(world.flocks[0].placeOf(0), flock.placeOf(row));
      const places = frames.map((frame) =>
        offset(flock.placeOf(row), frame[flock.index].get(flock.id[row])).map(
          (part, axis) => head[axis] + part,
        ),
      );
      return { flock, row, places };
    }),
  );
}

/** Tails in space, as seen from the side on which they look longest. A ring is then seen face on. */
function flattened(tails: Tail[]): Tail[] {
  const seen = ([x, y, z]: number[], yaw: number, pitch: number): number[] => [
    x * Math.cos(yaw) - z * Math.sin(yaw),
    y * Math.cos(pitch) - (x * Math.sin(yaw) + z * Math.cos(yaw)) * Math.sin(pitch),
  ];
  const views = Array.from({ length: 18 * 18 }, (_, i) => {
    const [yaw, pitch] = [i % 18, Math.floor(i / 18)].map((step) => (step * Math.PI) / 18);
    const lengths = tails.map(({ places }) => {
      const [from, to] = [places[0], places[places.length - 1]].map((place) =>
        seen(place, yaw, pitch),
      );
      return Math.hypot(to[0] - from[0], to[1] - from[1]);
    });
    return { yaw, pitch, length: mean(lengths) };
  });
  const { yaw, pitch } = views.reduce((best, view) => (view.length > best.length ? view : best));
  return tails.map((tail) => ({
    ...tail,
    places: tail.places.map((place) => seen(place, yaw, pitch)),
  }));
}

/** Writes the picture into docs/images, and returns the Markdown that shows it. */
export function drawn(
  name: string,
  description: string,
  { scenario, seed = 1, tail, width = 480, marked }: Picture,
): string {
  const world = new World(scenario, { seed });
  const whole = tailsIn(world, tail);
  const tails = scenario.world.depth === null ? whole : flattened(whole);
  const [across, down] = [0, 1].map((axis) => {
    const values = tails.flatMap(({ places }) => places).map((place) => place[axis]);
    const [least, most] = [Math.min(...values), Math.max(...values)];
    return { middle: (least + most) / 2, span: most - least };
  });
  const scale = Math.min((width - 2 * MARGIN) / across.span, (HEIGHT - 2 * MARGIN) / down.span);
  const boids = tails.map(({ flock, row, places }) => {
    const points = places
      .filter((_, i) => (places.length - 1 - i) % Math.ceil(tail / 5) === 0)
      .map(([x, y]) =>
        [width / 2 + scale * (x - across.middle), HEIGHT / 2 + scale * (y - down.middle)].map(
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
    `<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${HEIGHT}"><title>${description}</title>`,
    `<rect width="100%" height="100%" rx="8" fill="#f4f6f8"/>`,
    ...boids,
    "</svg>\n",
  ];
  writeFileSync(`docs/images/${name}.svg`, svg.join("\n"));
  return `![${description}](../images/${name}.svg)`;
}
