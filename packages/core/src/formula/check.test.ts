import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFormula } from "./check.ts";
import { evaluate, plainArithmetic } from "./formula.ts";
import { FUNCTIONS } from "./functions.ts";
import { OPERATORS } from "./operations.ts";
import { FormulaError } from "./parse.ts";

const values = { n: [2], v: [3, 4], "near.count": [5], "near.centre": [0, -1] };
const vocabulary = new Map(
  Object.entries(values).map(([name, { length }]) => [name, length > 1 ? "vector" : "number"]),
);

const resultOf = (text, kind) =>
  evaluate(checkFormula(text, vocabulary, kind).term, plainArithmetic, (name) => values[name]);

function errorOf(text) {
  try {
    checkFormula(text, vocabulary, "number");
  } catch (error) {
    return error;
  }
}

test.each([
  ["1 + n * 3 - 4 / n", 5],
  ["-n * -(1 + n)", 6],
  ["(n < 2) + 2 * (n <= 2) + 4 * (n > 1) + 8 * (n >= 3) + 16 * (n == 2) + 32 * (n != 2)", 22],
  ["(n && 7) + 2 * (0 && n) + 4 * (0 || n) + 8 * (0 || 0)", 5],
  ["n > 2 ? 1 : n > 1 ? 2 : 3", 2],
  ["length(v) + v.x * near.centre.y + (2 * v).y", 10],
  ["dot(v, near.centre) + near.count", 1],
  ["min(n, 1) + max(n, 1) + abs(-4) + sqrt(9) + clamp(7, 0, 5)", 15],
  ["log(exp(n))", 2],
  ["pow(-n, 3) + pow(-3, 2) + pow(0, 2) + pow(0, 0) + pow(9, 0.5)", 5],
  ["sin(pi / 6) + cos(pi)", -0.5],
  ["(1 < n) < 2", 1],
  ["ramp(n, 1, 5) + ramp(n, 6, 1) + ramp(9, 0, 1) + ramp(-9, 0, 1) + ramp(n, 2, 2)", 3.05],
  ["1 / 0 + 0 / 0 + sqrt(-1) + log(0) + log(-1)", 0],
  ["1e17 * 1e17 - exp(1000)", 0],
  ["-n^2", -4],
  ["-n² + n³", 4],
  ["2^n^3 + n ** -1", 256.5],
  ["6 ÷ n × 3 − n · π", 9 - 2 * Math.PI],
  ["v · v", 25],
  ["(n ≤ 2) + 2 * (n ≥ 3) + 4 * (n ≠ 1)", 5],
  ["not n > 3 and n or 0", 1],
  ["(not n < 3) + 2 * (!n < 3)", 2],
  ["unit(v)", 0.6, 0.8],
  ["unit(0 * v) + v / 0", 0, 0],
  ["limit(v, 2.5) + limit(v, 9) + limit(v, -1)", 4.5, 6],
  ["rotate(v, pi / 2)", -4, 3],
  ["n ? v - vec(1, n) : -v", 2, 2],
])("%s has its value", (text, ...expected) => {
  expect(resultOf(text, expected.length > 1 ? "vector" : "number")).toEqual(
    expected.map((part) => expect.closeTo(part, 12)),
  );
});

test.each([
  ["n + v", 2, /"\+" takes \(number, number\) or \(vector, vector\), but found \(number, vector\)/],
  ["1 + length(v * v)", 13, /use dot/],
  ["length(n ? v : 0)", 9, /vec\(0, 0\)/],
  ["2 * ramp(n, 1)", 4, /takes \(number, number, number\)/],
  ["1 + m", 4, /unknown name "m"/],
  ["1 + near.center", 4, /unknown name "near.center"/],
  ["near", 0, /near.count, near.centre/],
  ["1 + v.w", 4, /only .x, .y and .z/],
  ["tan(n)", 0, /unknown function "tan". Write sin\(x\) \/ cos\(x\)/],
  ["n % 2", 2, /mod\(/],
  ["2 * |n|", 4, /abs\(x\)/],
  ["n ^", 3, /expected a value/],
  ["v ^ 2", 2, /length\(v\)/],
  ["n and v", 2, /found \(number, vector\)/],
  ["sum(near, n)", 0, /works only in a force, a cue or a measure/],
  ["sqrt", 0, /needs brackets/],
  ["1 < n < 2", 6, /cannot be chained/],
  ["count", 0, /whose it is: near.count/],
  ["2n", 1, /a \* is missing/],
  ["n n", 2, /operator is missing/],
  ["max(2 n)", 6, /a comma or an operator is missing/],
  ["1 + clamp(n, 1 (2))", 15, /a comma or an operator is missing/],
  ["max(2(n))", 5, /a comma or an operator is missing/],
  ["(1, 2)", 4, /vec\(x, y\)/],
  ["(n + 1", 6, /unclosed/],
  ["n +", 3, /expected/],
  ["n ∑ 2", 2, /"∑" cannot/],
  ["n;", 1, /";" cannot/],
  ["n,", 1, /"," cannot/],
  ["", 0, /empty/],
  ["1e99", 0, /up to/],
  ["v", 0, /gives a vector, but a number/],
  [`${"(".repeat(33)}1${")".repeat(33)}`, 33, /limit of 32 levels/],
  [`1${"+1".repeat(1000)}`, 1000, /limit of 1000 characters/],
])("the mistake in formula %# is placed and explained", (text, offset, message) => {
  expect(errorOf(text)).toMatchObject({
    name: "FormulaError",
    offset,
    message: expect.stringMatching(message),
  });
});

test("no name of JavaScript means anything", () => {
  const names = [
    "constructor",
    "__proto__",
    "toString",
    "hasOwnProperty",
    "this",
    "globalThis",
    "process",
    "true",
    "null",
  ];
  for (const name of names) {
    for (const text of [
      name,
      `${name}(n)`,
      `v.${name}`,
      `near.${name}`,
      `${name}.x`,
      `v["${name}"]`,
      `length.${name}(n)`,
    ])
      expect(errorOf(text), text).toBeInstanceOf(FormulaError);
  }
});

test("any text gives a finite value or a placed error, and nothing else", () => {
  const words = [
    ...Object.keys({ ...values, ...FUNCTIONS, ...OPERATORS }),
    ..."(((())),,?:.!'[]\n 0",
    "1.5",
    "1e17",
    "1e",
    ..."−×·÷²³π≤≥^|%",
    " and ",
    " or ",
    "not ",
    "near",
    "this",
  ];
  const soup = fc.array(fc.constantFrom(...words), { maxLength: 9 }).map((parts) => parts.join(""));
  const long = fc
    .tuple(fc.constantFrom("-", "n+", "(", "abs(", "n?n:", "v."), fc.nat(999))
    .map(([part, times]) => `${part.repeat(times)}n`);
  let accepted = 0;
  const property = fc.property(
    fc.oneof(
      { arbitrary: soup, weight: 80 },
      { arbitrary: fc.string({ unit: "binary" }), weight: 5 },
      long,
    ),
    (text) => {
      const error = errorOf(text);
      if (!error) {
        accepted++;
        return resultOf(text, "number").every(Number.isFinite);
      }
      return error instanceof FormulaError && error.offset >= 0 && error.offset <= text.length;
    },
  );
  fc.assert(property, { seed: 1, numRuns: 20_000 });
  expect(accepted).toBeGreaterThan(100);
});
