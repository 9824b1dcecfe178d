import fc from "fast-check";
import { expect, test } from "vitest";
import { formulas } from "../scene.testing.ts";
import { boundsOfMeasureFormula } from "../senses/scope.ts";
import { boundsOfTerm } from "./bounds.ts";
import { checkFormula } from "./check.ts";
import { evaluate, plainArithmetic } from "./formula.ts";

test.each([
  ["speed > 1", 0, 1],
  ["ramp(speed, 1, 2) * ramp(speed, 5, 3)", 0, 1],
  ["3 - 2 * age", 1, 3],
  ["length(neighbours.nearest) / speed", 0, Infinity],
  ["mean(neighbours, other.age < age)", 0, 1],
  ["sum(neighbours, other.age)", 0, Infinity],
  ["uniform() - 1", -1, 0],
  ["velocity.x", -Infinity, Infinity],
])("%s lies from %d to %d", (text, least, most) => {
  expect(boundsOfMeasureFormula({ forces: {} }, text).map((end) => end + 0)).toEqual([least, most]);
});

test("no formula gives a value outside its bounds", () => {
  const kinds = new Map(Object.entries({ a: "number", b: "number", gene: "number", v: "vector" }));
  const three = fc.array(fc.integer({ min: -24, max: 24 }), { minLength: 3, maxLength: 3 });
  const sorted = three.map((values) => values.map((n) => n / 4).sort((x, y) => x - y));
  const property = fc.property(formulas("number", 3), sorted, sorted, (text, a, b) => {
    const { term } = checkFormula(text.replaceAll("1e17", "9"), kinds, "number");
    const of = (name) => ({ a: [a], b: [b], gene: [a], v: [a, b] })[name];
    const ends = (name) => [of(name)[0][0], of(name)[0][2]];
    const [least, most] = boundsOfTerm(term, ends, 2);
    const [value] = evaluate(term, plainArithmetic, (name) => of(name).map(([, middle]) => middle));
    const slack = 1e-9 * Math.abs(value);
    return Math.abs(value) === 1e17 || (value >= least - slack && value <= most + slack);
  });
  fc.assert(property, { seed: 1, numRuns: 3000 });
});
