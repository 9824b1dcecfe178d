// The senses of obstacles and edges, and the line ahead, against searches that know only which points are solid.

import fc from "fast-check";
import { expect, test } from "vitest";
import { force, scene } from "../scene.testing.ts";

const SIZE = 40;
const real = (min, max) =>
  fc.integer({ min: min * 100, max: max * 100 }).map((n) => n / 100 + 0.003);
const place = { x: real(1, 39), y: real(1, 39) };
const layout = fc.record({
  circles: fc.array(fc.record({ ...place, radius: real(1, 5) }), { maxLength: 3 }),
  walls: fc.array(fc.record({ ...place, width: real(1, 9), height: real(1, 9) }), { maxLength: 3 }),
  boid: fc.record({ ...place, turn: real(0, 6) }),
  wraps: fc.boolean(),
});

function offsetOf(direct, wraps) {
  return wraps ? direct - SIZE * Math.round(direct / SIZE) : direct;
}

/** How far a point is outside an obstacle. It is not above 0 inside. */
function outside(solid, x, y, wraps) {
  const [dx, dy] = [offsetOf(x - solid.x, wraps), offsetOf(y - solid.y, wraps)];
  if (solid.radius) return Math.hypot(dx, dy) - solid.radius;
  return Math.hypot(
    Math.max(0, Math.abs(dx) - solid.width / 2),
    Math.max(0, Math.abs(dy) - solid.height / 2),
  );
}

function felt(text, { circles, walls, boid, wraps }) {
  const world = scene(
    { blue: [[boid.x, boid.y, Math.cos(boid.turn), Math.sin(boid.turn)]] },
    {
      world: { width: SIZE, height: SIZE, edges: wraps ? "wrap" : "turn" },
      obstacles: { circles, walls },
      define: { forces: { own: { force: text } } },
      flocks: { blue: { forces: ["own"] } },
    },
  );
  return force(world, "own");
}

function check(test) {
  const property = fc.property(layout, (given) => {
    const solids = [...given.circles, ...given.walls];
    const gapsAt = (x, y) => solids.map((solid) => outside(solid, x, y, given.wraps));
    fc.pre(Math.min(...gapsAt(given.boid.x, given.boid.y)) > 0.01);
    test(given, gapsAt);
  });
  fc.assert(property, { seed: 2, numRuns: 200 });
}

const total = (values) => values.reduce((a, b) => a + b, 0);

test("a boid senses the nearest point of each obstacle and each edge within its sight", () => {
  check((given, gapsAt) => {
    const { x, y } = given.boid;
    const [gaps, edges] = [gapsAt(x, y), given.wraps ? [] : [x, y, SIZE - x, SIZE - y]].map((all) =>
      all.filter((gap) => gap < 12),
    );
    expect(felt("vec(sum(obstacles, other.distance), sum(edges, other.distance))", given)).toEqual(
      [gaps, edges].map((some) => expect.closeTo(total(some), 3)),
    );
    const [dx, dy] = felt("obstacles.nearest", given);
    if (gaps.length > 0) expect(Math.min(...gapsAt(x + dx, y + dy))).toBeCloseTo(0, 3);
  });
});

test("a ball is sensed as soon as its surface is within sight, however far away its centre is", () => {
  for (const radius of [0.5, 9]) {
    const countAt = (gap) => {
      const circles = [{ x: 5 + gap + radius, y: 20, radius }];
      const given = { circles, walls: [], boid: { x: 5, y: 20, turn: 2 }, wraps: false };
      return felt("vec(sum(obstacles, 1), 0)", given)[0];
    };
    expect([countAt(11.999), countAt(12.001)]).toEqual([1, 0]);
  }
});

test("the line ahead ends where marching along the heading first meets something, and the normal points out of that", () => {
  let hits = 0;
  check((given, gapsAt) => {
    const { boid, wraps } = given;
    const [hx, hy] = [Math.cos(boid.turn), Math.sin(boid.turn)];
    const room = (x, y) => Math.min(...gapsAt(x, y), ...(wraps ? [1] : [x, y, SIZE - x, SIZE - y]));
    const at = (distance) => [boid.x + distance * hx, boid.y + distance * hy];
    const lap = wraps ? SIZE / Math.max(Math.abs(hx), Math.abs(hy)) : Infinity;
    let distance = 0;
    while (distance < lap && room(...at(distance)) > 1e-7) distance += room(...at(distance));
    const expected = distance < lap ? [1, distance] : [0, 0];
    expect(felt("vec(ahead.count, ahead.distance)", given)).toEqual(
      expected.map((value) => expect.closeTo(value, 2)),
    );
    if (distance >= lap) return;
    hits++;
    const [[x, y], [nx, ny]] = [at(distance), felt("ahead.normal", given)];
    expect(room(x + 1e-3 * nx, y + 1e-3 * ny)).toBeCloseTo(1e-3, 5);
  });
  expect(hits).toBeGreaterThan(100);
});
