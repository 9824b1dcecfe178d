import fc from "fast-check";
import { expect, test } from "vitest";
import { Kernel } from "../kernel/kernel.ts";
import { scanOf } from "../kernel/scan.ts";
import { KeptTargets } from "../kernel/table.ts";
import { Points } from "../kernel/tables.ts";
import { stream } from "../math/random.ts";
import { senseScalar } from "./scalar-sense.ts";
import { Summary } from "./summary.ts";

const world = { width: 60, height: 37.3, depth: 25.1 };
const spaceOf = (wraps, is3d) => ({ ...world, depth: is3d ? world.depth : 0, wraps });
const real = (min, max) => fc.integer({ min: min * 1e5, max: max * 1e5 }).map((n) => n / 1e5);
// Whole numbers bring ties, coincident points and distances of exactly the range.
const along = (size) => fc.oneof(real(0, size), fc.integer({ min: 0, max: 6 }));
const speed = fc.oneof(real(-4, 4), fc.constant(0));
const point = fc.record({
  x: along(60),
  y: along(37),
  z: along(25),
  vz: speed,
  vx: speed,
  vy: speed,
  sight: real(0, 40),
  cone: real(-1, 1),
});
const points = fc.array(point, { maxLength: 41, size: "max" });
const COLUMNS = "gap seen sumX sumY sumVx sumVy nearest nearestX nearestY pushX pushY".split(" ");
const ALONG_Z = "sumZ sumVz nearestZ pushZ".split(" ");
/** All that decides a summary's program. */
const features = fc.record({
  wanted: fc.oneof(fc.subarray(COLUMNS, { minLength: 1 }), fc.constant(COLUMNS)),
  falloff: fc.constantFrom("none", "unit", "inverse"),
  seenOnly: fc.boolean(),
  self: fc.boolean(),
  wraps: fc.boolean(),
  view: fc.boolean(),
  is3d: fc.boolean(),
});
const range = fc.oneof(fc.constantFrom("own", Number.POSITIVE_INFINITY, 0, 2, 5), real(0, 15));

const kernel = new Kernel();

function fill(points, rows, is3d) {
  points.resize(rows.length);
  for (const [i, row] of rows.entries())
    for (const key in row) if (is3d || !key.endsWith("z")) points[key][i] = row[key];
  return points;
}

function makeScan([own, others, features, range, pushRange], verlet) {
  const { falloff, seenOnly, self, wraps, view, is3d } = features;
  const wanted = [
    ...features.wanted,
    ...ALONG_Z.filter(
      (name) => is3d && features.wanted.includes(name.replace("Z", "X").replace("z", "x")),
    ),
  ];
  return kernel.build((memory, calls) => {
    const observers = fill(new Points(memory, own.length), own, is3d);
    const points = self ? observers : fill(new Points(memory, others.length), others, is3d);
    const ownSight = range === "own";
    const space = spaceOf(wraps, is3d);
    const query = {
      observers,
      targets: { points },
      space,
      view,
      ownSight,
      verlet,
      range: ownSight ? 0 : range,
    };
    const summary = new Summary(memory, query, { range: pushRange, falloff, seenOnly });
    const columns = wanted.map((name) => [name, summary.read(name)]);
    return { calls, summary, columns, request: summary.scan() };
  });
}

/** The summary's columns as the kernel works them out, and as the scalar reference does. */
function bothResults({ calls, summary: { query, push }, columns, request }) {
  calls.perform(request.address);
  const rows = Array.from({ length: query.observers.count }, (_, i) => senseScalar(query, push, i));
  return [(_, column) => rows.map((_, i) => column[i]), (name) => rows.map((row) => row[name])].map(
    (read) => Object.fromEntries(columns.map(([name, column]) => [name, read(name, column)])),
  );
}

test("the kernel senses what its scalar reference does, bit for bit", () => {
  const property = fc.property(points, points, features, range, real(0, 10), (...request) => {
    const [found, expected] = bothResults(makeScan(request));
    expect(found).toEqual(expected);
  });
  fc.assert(property, { seed: 1, numRuns: 1500 });
});

test("Verlet lists change no result while points fly, jump, wrap and die", () => {
  let listed = 0;
  const property = fc.property(
    points,
    points,
    features,
    real(0, 8),
    real(0, 4),
    fc.nat(),
    (own, others, flags, reach, pushRange, seed) => {
      const random = stream(seed, "flight");
      const verlet = { reach: Math.max(reach, pushRange), skin: 5 };
      const made = makeScan([own, others, flags, reach, pushRange], verlet);
      const { observers, targets } = made.summary.query;
      for (let step = 0; step < 20; step++) {
        const [found, expected] = bothResults(made);
        expect(JSON.stringify(found)).toBe(JSON.stringify(expected));
        if (made.request.get("age") > 1) listed++;
        for (const table of new Set([observers, targets.points])) {
          for (let i = 0; i < table.count; i++) {
            const time = random() < 0.001 ? 5 : 0.1;
            table.x[i] = (table.x[i] + time * table.vx[i] + world.width) % world.width;
            table.y[i] = (table.y[i] + time * table.vy[i] + world.height) % world.height;
            table.z[i] = flags.is3d
              ? (table.z[i] + time * table.vz[i] + world.depth) % world.depth
              : 0;
          }
          table.closeUp(() => random() > 0.002);
        }
      }
    },
  );
  fc.assert(property, { seed: 5, numRuns: 400 });
  // Without this, the property could hold although no list was ever reused.
  expect(listed).toBeGreaterThan(1000);
});

/** Enough points for the grid: scattered, piled up near a corner, or on the very edges. */
const crowd = fc
  .tuple(
    fc.nat(),
    fc.integer({ min: 96, max: 260 }),
    fc.constantFrom(0.3, 2, 7, 18),
    fc.boolean(),
    fc.constantFrom(1, 1, 0.4),
  )
  .map(([seed, length, far, alike, share]) => {
    const random = stream(seed, "crowd");
    const place = (size) =>
      [size * random(), size * random(), Math.floor(6 * random()), size - random(), 0, size][
        Math.floor(6 * random())
      ];
    return Array.from({ length }, () => ({
      x: share * place(world.width),
      y: share * place(world.height),
      z: share * place(world.depth),
      vz: random() - 0.5,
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
    features.map((some) => ({ ...some, wanted: COLUMNS })),
    fc.oneof(range, real(10, 40)),
    real(0, 4),
    (...request) => {
      const [found, expected] = bothResults(makeScan(request));
      const { seen, gap, nearest, nearestX, nearestY, nearestZ, ...sums } = expected;
      expect([found.seen, found.gap]).toEqual([seen, gap]);
      // The grid visits targets in another order, which shows in ties and in the rounding of sums.
      const distances = ({ nearestX: xs, nearestY: ys, nearestZ: zs }) =>
        xs.map((x, i) =>
          [x, ys[i], zs?.[i] ?? 0].reduce(
            (sum, part) => Math.fround(sum + Math.fround(part * part)),
            0,
          ),
        );
      expect(distances(found)).toEqual(distances(expected));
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

function floodFill(rows, reach, wraps, is3d) {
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
            is3d ? gap(rows[i].z, rows[j].z, world.depth) : 0,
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
    fc.boolean(),
    (rows, reach, wraps, is3d) => {
      const { calls, request, groups } = kernel.build((memory, calls) => {
        const observers = fill(new Points(memory, rows.length), rows, is3d);
        const search = { observers, targets: observers, space: spaceOf(wraps, is3d), reach };
        const lists = new KeptTargets(memory, rows.length, 1);
        const request = scanOf(memory, { ...search, keep: { lists, nearest: false } });
        return { calls, request, groups: new Int32Array(memory.buffer, lists.ranks[0].byteOffset) };
      });
      calls.linkGroups(request.address);
      const firsts = rows.filter((_, row) => groups[row] === row);
      expect(firsts.length).toBe(floodFill(rows, reach, wraps, is3d));
    },
  );
  fc.assert(property, { seed: 2, numRuns: 300 });
});
