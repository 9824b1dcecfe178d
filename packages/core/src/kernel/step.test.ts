import fc from "fast-check";
import { expect, test } from "vitest";
import { scenario } from "../scene.testing.ts";
import { World } from "../world.ts";
import { Kernel } from "./kernel.ts";
import { Pull } from "./pull.ts";
import { moveScalar, pullScalar, tireScalar } from "./scalar-step.ts";

const real = (min, max) => fc.integer({ min: min * 1e4, max: max * 1e4 }).map((n) => n / 1e4);
const kernels = [new Kernel(), new Kernel()];

/** Two equal worlds, a few steps into a match: one for the kernel and one for its twin. */
const twins = fc
  .record({
    seed: fc.nat(),
    size: fc.integer({ min: 1, max: 23 }),
    spread: fc.constantFrom(0, 3, 40),
    edges: fc.constantFrom("turn", "wrap", "bounce"),
    maxForce: fc.constantFrom(null, 0, 6),
    start: fc.constantFrom(0, 2),
    steps: fc.nat(3),
  })
  .map(({ seed, size, spread, edges, maxForce, start, steps }) => () => {
    const blue = {
      size,
      maxForce,
      speed: { start },
      start: { width: spread, height: spread },
      health: { max: 0.9 },
    };
    const made = scenario({ world: { width: 40, height: 30, edges }, flocks: { blue } });
    return kernels.map((kernel) => {
      const world = new World(made, { seed }, kernel);
      for (let step = 0; step < steps; step++) world.advance();
      return world.flocks[0];
    });
  });

function state(flock) {
  return ["x", "y", "vx", "vy", "ax", "ay", "health"].map((name) => [
    ...flock[name].subarray(0, flock.count),
  ]);
}

test("the kernel pulls as its scalar twin does, bit for bit, and only the rows asked for", () => {
  const vector = fc.constantFrom("centre", "velocity", "relativeVelocity", "nearest");
  const shape = fc.record(
    { along: vector, distance: vector, crowded: fc.boolean() },
    { requiredKeys: ["along"] },
  );
  const factor = fc.oneof(real(-50, 50), fc.constant(1e30));
  const weight = fc.dictionary(
    fc.constantFrom("squared", "linear", "constant", "inverse", "inverseSquared"),
    factor,
  );
  const property = fc.property(
    twins,
    shape,
    weight,
    fc.nat(),
    fc.nat(),
    (make, form, terms, a, b) => {
      const flocks = make();
      const [from, to] = [a, b].map((n) => n % (flocks[0].count + 1)).sort((p, q) => p - q);
      const pulls = flocks.map((flock, i) => new Pull(kernels[i], flock, flock.neighbours, form));
      for (const pull of pulls) pull.weigh(terms);
      expect(kernels[0].pull(pulls[0], from, to)).toBe(pullScalar(pulls[1], from, to));
      expect(state(flocks[0])).toEqual(state(flocks[1]));
    },
  );
  fc.assert(property, { seed: 3, numRuns: 500 });
});

test("the kernel moves and tires as its scalar twin does, bit for bit", () => {
  const pushes = fc.array(fc.oneof(real(-20, 20), fc.constant(0)), {
    minLength: 46,
    maxLength: 46,
  });
  const property = fc.property(twins, pushes, (make, forces) => {
    const [own, twin] = make();
    for (const { ax, ay, count } of [own, twin]) {
      ax.set(forces.slice(0, count));
      ay.set(forces.slice(23, 23 + count));
    }
    const strays = kernels[0].move(own.body);
    expect([...kernels[0].scratch.subarray(0, strays)]).toEqual(moveScalar(twin.body));
    expect(kernels[0].tire(own.body)).toEqual(tireScalar(twin.body));
    expect(state(own)).toEqual(state(twin));
  });
  fc.assert(property, { seed: 4, numRuns: 500 });
});
