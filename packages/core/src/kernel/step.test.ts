import fc from "fast-check";
import { expect, test } from "vitest";
import { stream } from "../math/random.ts";
import { Kernel } from "./kernel.ts";
import { Request } from "./request.ts";
import { allotScalar, homeScalar, moveScalar, tireScalar } from "./scalar-step.ts";
import { Rows, Sheet } from "./table.ts";
import { Bodies } from "./tables.ts";

const real = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
const kernel = new Kernel();
const cap = fc.oneof(real(0, 20), fc.constantFrom(0, Number.POSITIVE_INFINITY));

/** The number of boids, the rows to act on, and the seed of their state. */
const crowd = fc
  .tuple(fc.integer({ min: 1, max: 23 }), fc.nat(), fc.nat(), fc.nat(), fc.nat(1))
  .map(([size, a, b, seed, deep]) => {
    const [from, to] = [a, b].map((n) => n % (size + 1)).sort((p, q) => p - q);
    return { size, rows: { from, to }, seed, deep };
  });

/** Boids and what they sensed, with zeros, tiny numbers and positions exactly on the edge among them. */
function tablesOf(memory, { size, seed, deep }) {
  const [bodies, chosen] = [Bodies, Rows].map((Kind) => new Kind(memory, size));
  const [gaps] = new Sheet(memory, size, 1).cells;
  const random = stream(seed, "bodies");
  const draw = (least, most) =>
    random() < 0.15 ? 0 : (least + (most - least) * random()) * (random() < 0.1 ? 1e-3 : 1);
  bodies.resize(size);
  for (let i = 0; i < size; i++) {
    const still = random() < 0.2;
    [bodies.x[i], bodies.y[i]] = [draw(0, 40), draw(0, 30)];
    for (const name of ["vx", "vy", "ax", "ay", "heardX", "heardY"])
      bodies[name][i] = still ? 0 : draw(-9, 9);
    if (deep) bodies.z[i] = draw(0, 20);
    for (const name of deep && !still ? ["vz", "az", "heardZ"] : []) bodies[name][i] = draw(-9, 9);
    for (const name of ["sight", "topSpeed", "health"]) bodies[name][i] = draw(0, 4);
    [gaps[i], chosen.row[i]] = [draw(0, 3), draw(0, 5)];
  }
  return { bodies, gaps, chosen };
}

/**
 * Has the kernel perform a request and `reference` do the same to equal tables, and expects equal columns. Returns
 * what each of them returned.
 */
function compare(made, name, valuesOf, twin) {
  const { calls, own, other, request } = kernel.allot((memory, calls) => {
    const [own, other] = [tablesOf(memory, made), tablesOf(memory, made)];
    return { calls, own, other, request: new Request(memory, name, valuesOf(own)) };
  });
  const attention = calls.perform(request.address) !== 0;
  const expected = twin(other, valuesOf(other));
  const [found, wanted] = [own, other].map(({ bodies }) =>
    Object.entries(bodies).flatMap(([column, values]) =>
      values instanceof Float32Array ? [[column, [...values.subarray(0, made.size)]]] : [],
    ),
  );
  expect(found).toEqual(wanted);
  return { attention, expected, request, ...own };
}

test("the kernel steers home as its scalar twin does, bit for bit", () => {
  const homing = fc.record({
    x: fc.oneof(real(0, 40), fc.constant(0)),
    y: fc.oneof(real(0, 30), fc.constant(0)),
    eagerness: real(0, 3),
    slowsFrom: fc.oneof(real(2, 30), fc.constant(0)),
    restsWithin: real(0.5, 2),
    cap,
    gain: fc.oneof(real(0, 9), fc.constant(1e30)),
  });
  const property = fc.property(crowd, homing, fc.boolean(), (made, values, wraps) => {
    compare(
      made,
      "home",
      ({ bodies, chosen }) => ({
        ...values,
        ...made.rows,
        bodies,
        chosen: chosen.row.byteOffset,
        width: wraps ? 40 : 0,
        height: wraps ? 30 : 0,
        depth: wraps ? 20 * made.deep : 0,
        deep: made.deep,
        z: 7.3 * made.deep,
      }),
      ({ bodies, chosen }, all) => homeScalar(bodies, chosen.row, all),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
});

test("the kernel allots force as its scalar twin does, bit for bit", () => {
  const property = fc.property(crowd, cap, fc.nat(1), (made, most, first) => {
    compare(
      made,
      "allot",
      ({ bodies }) => ({ bodies, cap: most, first, deep: made.deep }),
      ({ bodies }, values) => allotScalar(bodies, values),
    );
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test("the kernel moves as its scalar twin does, bit for bit, and lists the same strays", () => {
  const motion = fc.record({
    kick: real(0, 1),
    maxForce: cap,
    minSpeed: real(0, 2),
    margin: real(0, 8),
    radius: fc.constantFrom(0, 0, 5, 10),
    shrink: fc.constantFrom(1, 2 ** -64),
    pushRate: fc.oneof(real(0, 3), fc.constant(0)),
  });
  const property = fc.property(crowd, motion, (made, values) => {
    const { attention, expected, chosen } = compare(
      made,
      "move",
      ({ bodies, chosen: strays }) => ({
        ...values,
        bodies,
        strays,
        dt: 0.1,
        width: 40,
        height: 30,
        depth: 20 * made.deep,
      }),
      ({ bodies }, all) => moveScalar(bodies, all),
    );
    expect([attention, ...chosen.row.subarray(0, chosen.listed)]).toEqual([
      expected.length > 0,
      ...expected,
    ]);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("the kernel tires as its scalar twin does, bit for bit", () => {
  const health = fc.record({
    maxHealth: real(1, 4),
    drain: real(0, 1),
    collisionDrain: real(0, 1),
    collisionDistance: real(0, 3),
  });
  const property = fc.property(crowd, health, (made, values) => {
    const { attention, expected, request } = compare(
      made,
      "tire",
      ({ bodies, gaps }) => ({ ...values, bodies, gaps: gaps.byteOffset }),
      ({ bodies, gaps }, all) => tireScalar(bodies, gaps, all),
    );
    expect({ starved: attention, collisions: request.get("collisions") }).toEqual(expected);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});
