import { stream } from "@flockwork/core";
import { expect, test } from "vitest";
import { experiment, genes } from "../toy.testing.ts";
import { adapt, sample, startAt } from "./cma.ts";
import { cmaEs } from "./cma-es.ts";

const total = (x, term) => x.reduce((sum, value, i) => sum + term(value, i), 0);
const sphere = (x) => total(x, (value) => value ** 2);
const ellipsoid = (x) => total(x, (value, i) => (1000 ** (i / (x.length - 1)) * value) ** 2);
const rosenbrock = (x) =>
  total(x.slice(1), (next, i) => 100 * (next - x[i] ** 2) ** 2 + (x[i] - 1) ** 2);

function evaluationsTo(target, cost, start, sigma, limit, seed, diagonal) {
  const random = stream(seed, "cma");
  const lambda = 4 + Math.floor(3 * Math.log(start.length));
  let state = startAt(start, sigma, diagonal);
  for (let spent = lambda; spent < limit; spent += lambda) {
    const scored = Array.from({ length: lambda }, () => sample(state, random))
      .map((x) => [cost(x), x])
      .sort((a, b) => a[0] - b[0]);
    if (scored[0][0] <= target) return spent;
    state = adapt(
      state,
      scored.map(([, x]) => x),
    );
  }
  return limit;
}

// Sphere and ellipsoid: the runs that PyPop7 publishes in _repeat_cmaes.py. Rosenbrock: the example
// in the documentation of `fmin` in Hansen's cma.py. Each is one run, hence the 25 % allowed.
test.each([
  ["sphere", sphere, Array(40).fill(3), 2, 4.8e-10, 6000, [1, 2, 3]],
  ["ellipsoid", ellipsoid, Array(40).fill(3), 2, 4.3e-11, 48_000, [1]],
  ["Rosenbrock", rosenbrock, Array(10).fill(0.1), 0.5, 6.9e-11, 6000, [1, 2, 3, 4, 5]],
])(
  "CMA-ES takes the published number of evaluations on the %s function",
  (_, cost, start, sigma, target, published, seeds) => {
    const counts = seeds
      .map((seed) => evaluationsTo(target, cost, start, sigma, 2 * published, seed))
      .sort((a, b) => a - b);

    expect(Math.abs(counts[counts.length >> 1] / published - 1)).toBeLessThan(0.25);
  },
);

test.each([
  ["pure noise", (_genome, random) => random()],
  ["a slope into the bounds", (genome) => genome[0]],
])("thousands of generations of %s leave the genomes sound", (_, worth) => {
  const context = { genes: genes.slice(0, 4), config: experiment({ population: 8 }).ga };
  const random = stream(1, "long");
  let state = cmaEs.init(context);
  for (let generation = 0; generation < 3000; generation++) {
    const scored = cmaEs
      .ask(state, context, random)
      .map(({ genome }) => ({ genome, fitness: worth(genome, random) }));
    state = cmaEs.tell(state, scored, context);
  }
  expect(Object.values(state).flat(2).every(Number.isFinite)).toBe(true);
});

test("with a diagonal covariance it learns the scales of an ellipsoid sooner than with a full one", () => {
  const [diagonal, full] = [true, false].map((kind) =>
    evaluationsTo(1e-9, ellipsoid, Array(20).fill(1), 1, 40_000, 1, kind),
  );
  expect(full).toBeLessThan(40_000);
  expect(diagonal).toBeLessThan(full / 2);
});

test("with thousands of genes its state stays in proportion to their number", () => {
  const context = { genes: Array(2352).fill(genes[0]), config: experiment({ population: 8 }).ga };
  const first = cmaEs.init(context);
  const scored = cmaEs
    .ask(first, context, stream(1, "many"))
    .map(({ genome }) => ({ genome, fitness: genome[0] }));
  // The mean, the scales and the two paths, and then sigma and the count of updates.
  expect(Object.values(cmaEs.tell(first, scored, context)).flat(2)).toHaveLength(4 * 2352 + 2);
});
