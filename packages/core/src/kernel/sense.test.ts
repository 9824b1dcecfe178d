import fc from "fast-check";
import { expect, test } from "vitest";
import { stream } from "../random.ts";
import { Points } from "../senses/points.ts";
import { OWN_SIGHT, Scan } from "../senses/scan.ts";
import * as Feature from "./features.ts";
import { Kernel } from "./kernel.ts";
import { dot, senseScalar } from "./scalar-sense.ts";

const world = { width: 60, height: 37.3 };
const real = (min, max) => fc.integer({ min: min * 1e5, max: max * 1e5 }).map((n) => n / 1e5);
// Whole numbers bring ties, coincident points and distances of exactly the range.
const along = (size) => fc.oneof(real(0, size), fc.integer({ min: 0, max: 6 }));
const speed = fc.oneof(real(-4, 4), fc.constant(0));
const point = fc.record({
  x: along(60),
  y: along(37),
  vx: speed,
  vy: speed,
  sight: real(0, 40),
  cone: real(-1, 1),
});
const points = fc.array(point, { maxLength: 41, size: "max" });
const features = fc.oneof(
  fc.integer({ min: 0, max: 1023 }),
  fc.constantFrom(Feature.FLOCKMATES, Feature.OFFSETS, Feature.NEAREST),
);
const range = fc.oneof(fc.constantFrom(OWN_SIGHT, Number.POSITIVE_INFINITY, 0, 2, 5), real(0, 15));

const COLUMNS = {
  [Feature.OFFSETS]: ["count", "sumX", "sumY"],
  [Feature.VELOCITIES]: ["sumVx", "sumVy"],
  [Feature.NEAREST]: ["nearest", "nearestX", "nearestY"],
  [Feature.PUSH]: ["pushX", "pushY"],
};

const kernel = new Kernel();

function table(rows) {
  const made = new Points(kernel, rows.length);
  made.count = rows.length;
  for (const [i, row] of rows.entries()) for (const key in row) made[key][i] = row[key];
  return made;
}

function scanOf(own, others, flags, reach, pushRange) {
  const rows = Math.max(own.length, others.length);
  kernel.reset({ cells: 30 * (rows + 4), requests: 1, rows });
  const observers = table(own);
  return new Scan(
    kernel,
    observers,
    flags & Feature.SELF ? observers : table(others),
    world,
    flags,
    reach,
    pushRange,
  );
}

function answers(scan) {
  const names = Object.entries(COLUMNS).flatMap(([flag, columns]) =>
    scan.features & flag ? columns : [],
  );
  return Object.fromEntries(
    ["gap", ...names].map((name) => [name, [...scan[name].subarray(0, scan.observers.count)]]),
  );
}

test("the kernel senses what its scalar twin does, bit for bit", () => {
  const property = fc.property(points, points, features, range, real(0, 10), (...request) => {
    const scan = scanOf(...request);
    kernel.sense(scan);
    const found = answers(scan);
    senseScalar(scan);
    expect(found).toEqual(answers(scan));
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

/** Enough points for the grid: scattered, piled up near a corner, or on the very edges. */
const crowd = fc
  .tuple(fc.nat(), fc.integer({ min: 96, max: 260 }), fc.constantFrom(0.3, 2, 7, 18), fc.boolean())
  .map(([seed, length, far, alike]) => {
    const random = stream(seed, "crowd");
    const place = (size) =>
      [size * random(), size * random(), Math.floor(6 * random()), size - random(), 0, size][
        Math.floor(6 * random())
      ];
    return Array.from({ length }, () => ({
      x: place(world.width),
      y: place(world.height),
      vx: random() - 0.5,
      vy: random() - 0.5,
      sight: alike ? far : far * random(),
      cone: 2 * random() - 1,
    }));
  });

test("the grid senses exactly the targets that testing all pairs does", () => {
  const property = fc.property(
    crowd,
    crowd,
    features,
    fc.oneof(range, real(10, 40)),
    real(0, 4),
    (...request) => {
      const scan = scanOf(...request);
      kernel.sense(scan);
      const found = answers(scan);
      senseScalar(scan);
      const { count, gap, nearest, nearestX, nearestY, ...sums } = answers(scan);
      expect([found.count, found.gap]).toEqual([count, gap]);
      // The grid visits targets in another order, which shows in ties and in the rounding of sums.
      const distances = (xs, ys) => xs?.map((x, i) => dot(x, ys[i], x, ys[i]));
      expect(distances(found.nearestX, found.nearestY)).toEqual(distances(nearestX, nearestY));
      expect(found.nearest?.map((row) => row < 0)).toEqual(nearest?.map((row) => row < 0));
      for (const [name, column] of Object.entries(sums)) {
        expect(
          Math.max(
            ...column.map((value, i) => Math.abs(value - found[name][i]) / (100 + Math.abs(value))),
          ),
        ).toBeLessThan(1e-4);
      }
    },
  );
  fc.assert(property, { seed: 3, numRuns: 400 });
});

function floodFill(rows, reach, wraps) {
  const gap = (a, b, size) => (wraps ? Math.min(Math.abs(a - b), size - Math.abs(a - b)) : a - b);
  const left = new Set(rows.keys());
  let groups = 0;
  for (const first of left) {
    groups++;
    const group = new Set([first]);
    for (const i of group) {
      left.delete(i);
      for (const j of left) {
        if (
          Math.hypot(
            gap(rows[i].x, rows[j].x, world.width),
            gap(rows[i].y, rows[j].y, world.height),
          ) < reach
        )
          group.add(j);
      }
    }
  }
  return groups;
}

test("the kernel counts the groups that a flood fill finds", () => {
  const property = fc.property(
    fc.oneof(points, crowd),
    fc.constantFrom(1.1, 4.3, 9.7, 25.1),
    fc.boolean(),
    (rows, reach, wraps) => {
      const scan = scanOf(rows, [], Feature.SELF | (wraps ? Feature.WRAP : 0), reach, 0);
      expect(kernel.countGroups(scan)).toBe(floodFill(rows, reach, wraps));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});
