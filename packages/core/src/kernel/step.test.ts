import fc from "fast-check";
import { expect, test } from "vitest";
import { stream } from "../math/random.ts";
import { Kernel } from "./kernel.ts";
import { Request } from "./request.ts";
import {
  drainHealthScalar,
  moveScalar,
  prioritiseScalar,
  steerToGoalScalar,
} from "./scalar-step.ts";
import { KeptTargets, Rows } from "./table.ts";
import { Boids } from "./tables.ts";

const real = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
const kernel = new Kernel();
const cap = fc.oneof(real(0, 20), fc.constantFrom(0, Number.POSITIVE_INFINITY));

/** The number of boids, the rows to act on, and the seed of their state. */
const crowd = fc
  .tuple(fc.integer({ min: 1, max: 23 }), fc.nat(), fc.nat(), fc.nat(), fc.nat(1))
  .map(([size, a, b, seed, is3d]) => {
    const [from, to] = [a, b].map((n) => n % (size + 1)).sort((p, q) => p - q);
    return { size, rows: { from, to }, seed, is3d };
  });

/** Boids and what they sensed, with zeros, tiny numbers and positions exactly on the edge among them. */
function tablesOf(memory, { size, seed, is3d }) {
  const [boids, chosen] = [Boids, Rows].map((Kind) => new Kind(memory, size));
  const [gaps] = new KeptTargets(memory, size, 1).ranks;
  const random = stream(seed, "bodies");
  const draw = (least, most) =>
    random() < 0.15 ? 0 : (least + (most - least) * random()) * (random() < 0.1 ? 1e-3 : 1);
  boids.resize(size);
  for (let i = 0; i < size; i++) {
    const still = random() < 0.2;
    [boids.x[i], boids.y[i]] = [draw(0, 40), draw(0, 30)];
    for (const name of ["vx", "vy", "ax", "ay", "acceptedX", "acceptedY"])
      boids[name][i] = still ? 0 : draw(-9, 9);
    if (is3d) boids.z[i] = draw(0, 20);
    for (const name of is3d && !still ? ["vz", "az", "acceptedZ"] : [])
      boids[name][i] = draw(-9, 9);
    for (const name of ["sight", "topSpeed", "health"]) boids[name][i] = draw(0, 4);
    [gaps[i], chosen.row[i]] = [draw(0, 3), draw(0, 5)];
  }
  return { boids, gaps, chosen };
}

/**
 * Has the kernel perform a request and `reference` do the same to equal tables, and expects equal columns. Returns
 * what each of them returned.
 */
function compare(made, name, valuesOf, reference) {
  const { calls, own, other, request } = kernel.build((memory, calls) => {
    const [own, other] = [tablesOf(memory, made), tablesOf(memory, made)];
    return { calls, own, other, request: new Request(memory, name, valuesOf(own)) };
  });
  const followsUp = calls.perform(request.address) !== 0;
  const expected = reference(other, valuesOf(other));
  const [found, wanted] = [own, other].map(({ boids }) =>
    Object.entries(boids).flatMap(([column, values]) =>
      values instanceof Float32Array ? [[column, [...values.subarray(0, made.size)]]] : [],
    ),
  );
  expect(found).toEqual(wanted);
  return { followsUp, expected, request, ...own };
}

test("the kernel steers to the goal as its scalar reference does, bit for bit", () => {
  const steering = fc.record({
    x: fc.oneof(real(0, 40), fc.constant(0)),
    y: fc.oneof(real(0, 30), fc.constant(0)),
    eagerness: real(0, 3),
    slowsFrom: fc.oneof(real(2, 30), fc.constant(0)),
    restsWithin: real(0.5, 2),
    cap,
    gain: fc.oneof(real(0, 9), fc.constant(1e30)),
  });
  const property = fc.property(crowd, steering, fc.boolean(), (made, values, wraps) => {
    compare(
      made,
      "steerToGoal",
      ({ boids, chosen }) => ({
        ...values,
        ...made.rows,
        boids,
        chosen: chosen.row.byteOffset,
        width: wraps ? 40 : 0,
        height: wraps ? 30 : 0,
        depth: wraps ? 20 * made.is3d : 0,
        is3d: made.is3d,
        z: 7.3 * made.is3d,
      }),
      ({ boids, chosen }, all) => steerToGoalScalar(boids, chosen.row, all),
    );
  });
  fc.assert(property, { seed: 6, numRuns: 400 });
});

test("the kernel prioritises forces as its scalar reference does, bit for bit", () => {
  const property = fc.property(crowd, cap, fc.nat(1), (made, most, first) => {
    compare(
      made,
      "prioritise",
      ({ boids }) => ({ boids, cap: most, first, is3d: made.is3d }),
      ({ boids }, values) => prioritiseScalar(boids, values),
    );
  });
  fc.assert(property, { seed: 7, numRuns: 200 });
});

test("the kernel moves as its scalar reference does, bit for bit, and lists the same strays", () => {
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
    const { followsUp, expected, chosen } = compare(
      made,
      "move",
      ({ boids, chosen: strays }) => ({
        ...values,
        boids,
        strays,
        dt: 0.1,
        width: 40,
        height: 30,
        depth: 20 * made.is3d,
      }),
      ({ boids }, all) => moveScalar(boids, all),
    );
    expect([followsUp, ...chosen.row.subarray(0, chosen.listed)]).toEqual([
      expected.length > 0,
      ...expected,
    ]);
  });
  fc.assert(property, { seed: 4, numRuns: 400 });
});

test("the kernel drains health as its scalar reference does, bit for bit", () => {
  const health = fc.record({
    maxHealth: real(1, 4),
    drain: real(0, 1),
    collisionDrain: real(0, 1),
    collisionDistance: real(0, 3),
  });
  const property = fc.property(crowd, health, (made, values) => {
    const { followsUp, expected, request } = compare(
      made,
      "drainHealth",
      ({ boids, gaps }) => ({ ...values, boids, gaps: gaps.byteOffset }),
      ({ boids, gaps }, all) => drainHealthScalar(boids, gaps, all),
    );
    expect({ starved: followsUp, collisions: request.get("collisions") }).toEqual(expected);
  });
  fc.assert(property, { seed: 8, numRuns: 200 });
});
