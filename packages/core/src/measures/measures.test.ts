import { expect, test } from "vitest";
import { near, scene } from "../scene.testing.ts";
import { statisticsOf } from "./flock-statistics.ts";
import { measures } from "./registry.ts";

function measured(blue, changes, ...names) {
  const world = scene({ blue }, changes);
  const statistics = statisticsOf(world)[0];
  return names.map((name) =>
    measures.find((measure) => measure.name === name).of(world.flocks[0], world, statistics),
  );
}

const row = [10, 12, 14, 19, 21, 60].map((x) => [x, 50]);

test.each([
  [{}, [2, 1 / 6, 1 / 6]],
  [{ sight: 1 }, [6, 1, 5 / 6]],
  [{ link: 3 }, [3, 1 / 6, 3 / 6]],
  [{ link: 3, sight: 1 }, [3, 1 / 6, 3 / 6]],
  [{ link: 3, sight: 50 }, [3, 1 / 6, 3 / 6]],
])("groups, alone and stragglers go by the link, or else the sight: %j", (blue, expected) => {
  expect(measured(row, { flocks: { blue } }, "groups", "alone", "stragglers")).toEqual(
    near(...expected),
  );
});

test("groups have their sizes on the grid too", () => {
  const boids = Array.from({ length: 150 }, (_, i) => [i % 3 ? 20 + i / 10 : 120 + i / 10, 50]);
  expect(measured(boids, { flocks: { blue: { link: 1 } } }, "groups", "stragglers")).toEqual(
    near(2, 1 / 3),
  );
});

/** Eight boids on an ellipse round (x, 50), each flying along `heading(cos, sin)`. */
function ring(x, across, heading) {
  return Array.from({ length: 8 }, (_, i) => {
    const [cos, sin] = [Math.cos((i * Math.PI) / 4), Math.sin((i * Math.PI) / 4)];
    return [(x + across * cos + 160) % 160, 50 + 10 * sin, ...heading(cos, sin, i)];
  });
}

test.each([
  ["all going round", (cos, sin) => [-3 * sin, 3 * cos], 1],
  ["all going round the other way", (cos, sin) => [sin, -cos], 1],
  ["two of eight going against", (cos, sin, i) => (i < 2 ? [sin, -cos] : [-sin, cos]), 0.5],
  ["all flying one way", () => [2, 1], 0],
  ["all flying outwards", (cos, sin) => [cos, sin], 0],
])("milling of a ring, %s, also across a wrapping edge", (_, heading, expected) => {
  for (const x of [80, 2]) {
    const [milling] = measured(ring(x, 10, heading), { world: { edges: "wrap" } }, "milling");
    expect(milling).toBeCloseTo(expected, 5);
  }
});

test("roundness is the ratio of the axes, whichever way the flock lies", () => {
  const still = () => [2, 0];
  const slanted = [0, 1, 2].map((i) => [50 + i, 50 + 2 * i]);
  expect(measured(ring(80, 10, still), {}, "roundness")).toEqual(near(1));
  expect(measured(ring(80, 40, still), {}, "roundness")).toEqual(near(0.25));
  expect(measured(slanted, {}, "roundness")[0]).toBeCloseTo(0, 6);
});

test("near misses count the boids within collision distance of an obstacle", () => {
  const obstacles = { walls: [{ x: 13, y: 50, width: 1.2, height: 9 }] };
  expect(measured(row, { obstacles }, "nearMisses")).toEqual(near(2 / 6));
});
