import fc from "fast-check";
import { expect, test } from "vitest";
import { checkFormula } from "../formula/check.ts";
import { evaluate, plainArithmetic } from "../formula/formula.ts";
import { FUNCTIONS } from "../formula/functions.ts";
import { OPERATORS } from "../formula/operations.ts";
import { formulas, written } from "../scene.testing.ts";
import { Kernel } from "./kernel.ts";
import { LaneArithmetic } from "./lane-arithmetic.ts";
import { LoadedProgram } from "./loaded-program.ts";
import { runScalar } from "./scalar-program.ts";
import { Table } from "./table.ts";

class Columns extends Table {
  a = this.floats();
  b = this.floats();
  x = this.floats();
  y = this.floats();
}

const kernel = new Kernel();
const vocabulary = new Map(
  Object.entries({ a: "number", b: "number", gene: "number", v: "vector" }),
);

/**
 * A formula's x and y for rows of [a, b], from the kernel and from the scalar reference. Rows outside `from` to `to`
 * hold 7.
 */
function bothOf(text, kind, rows, { gene = 0, from = 0, to = rows.length } = {}) {
  const m = new LaneArithmetic(2);
  const read = (name) =>
    name === "gene"
      ? [m.value(name)]
      : name === "v"
        ? [m.column("a"), m.column("b")]
        : [m.column(name)];
  for (const [axis, lanes] of evaluate(
    checkFormula(text, vocabulary, kind).term,
    m,
    read,
  ).entries())
    m.write("xy"[axis], lanes);
  const { tables, calls, request } = kernel.build((memory, calls) => {
    const made = [0, 1].map(() => new Columns(memory, rows.length));
    made[0].resize(rows.length);
    const loaded = new LoadedProgram(memory, m, (name) => made[0][name] ?? gene);
    return { tables: made, calls, request: loaded.over(made[0]) };
  });
  for (const { a, b, x, y } of tables)
    for (const [i, row] of rows.entries()) [a[i], b[i], x[i], y[i]] = [...row, 7, 7];
  request.set("from", from);
  request.set("to", to);
  calls.perform(request.address);
  runScalar(m, (name) => tables[1][name] ?? gene, from, to);
  return tables.map(({ x, y }) => rows.map((_, i) => [x[i], y[i]]));
}

const hostile = fc.oneof(
  fc.integer({ min: -400, max: 400 }).map((n) => n / 8),
  fc.float({ min: Math.fround(-1e17), max: Math.fround(1e17), noNaN: true }),
  fc.constantFrom(0, -0, 1e17, -1e17, 1e-44),
);

test("any formula runs as its scalar reference does, bit for bit, on the rows asked for, and never gives NaN", () => {
  const rows = fc.array(fc.tuple(hostile, hostile), { minLength: 11, maxLength: 11 });
  const property = fc.property(
    formulas("vector", 4),
    rows,
    hostile,
    fc.nat(5),
    fc.nat(6),
    (text, inputs, gene, from, count) => {
      const [found, expected] = bothOf(text, "vector", inputs, { gene, from, to: from + count });
      expect(found).toEqual(expected);
      expect(found.flat().every((value) => Math.abs(value) <= 1.0001e17)).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("each operation agrees with 64-bit arithmetic to rounding", () => {
  const grid = [-7.25, -1, -0.125, 0, 0.5, 1, 3.75];
  const rows = grid.flatMap((a) => grid.map((b) => [a, b]));
  for (const [name, forms] of Object.entries({ ...OPERATORS, ...FUNCTIONS })) {
    for (const { takes, gives } of forms) {
      const text = written(
        name,
        takes.map(
          (kind, i) => (kind === "vector" ? ["v", "vec(b, 2)", "v"] : ["a", "b", "0.5"])[i],
        ),
      );
      const { term } = checkFormula(text, vocabulary, gives);
      const expected = rows.map(([a, b]) =>
        [
          ...evaluate(term, plainArithmetic, (one) => ({ a: [a], b: [b], v: [a, b] })[one]),
          7,
        ].slice(0, 2),
      );
      expect(bothOf(text, gives, rows)[0], text).toEqual(
        expected.map((row) =>
          row.map((value) => expect.closeTo(value, 4 - Math.log10(Math.max(1, Math.abs(value))))),
        ),
      );
    }
  }
});

test.each([
  ["exp(a)", Math.exp, (i) => -80 + 0.119 * i, 3e-7, 0],
  ["log(a)", Math.log, (i) => 1.12 ** (i - 700), 3e-7, 1],
  ["tanh(a)", Math.tanh, (i) => (i - 500) / 50, 3e-7, 1],
  ["atan2(a, 1)", Math.atan, (i) => (i - 500) / 50, 3e-7, 1],
  ["atan2(1, a)", (a) => Math.atan2(1, a), (i) => (i - 500) / 50, 3e-7, 1],
  ["rotate(vec(1, 0), a).y", Math.sin, (i) => (i - 500) / 79, 1e-6, 1],
])(
  "%s is as close to the true function as 32 bits allow",
  (text, oracle, inputAt, tolerance, floor) => {
    const rows = Array.from({ length: 1000 }, (_, i) => [Math.fround(inputAt(i)), 0]);
    const errors = bothOf(text, "number", rows)[0].map(
      ([found], i) =>
        Math.abs(found - oracle(rows[i][0])) / Math.max(floor, Math.abs(oracle(rows[i][0]))),
    );
    expect(Math.max(...errors)).toBeLessThan(tolerance);
  },
);

test("a slot with a misspelt name is an error, and never reads as 0", () => {
  const m = new LaneArithmetic(2);
  m.write("x", m.value("gain"));
  const load = (values) =>
    kernel.build((memory) => {
      const table = new Columns(memory, 1);
      return new LoadedProgram(memory, m, (name) => table.column(name) ?? values[name]);
    });
  expect(() => load({ gian: 1 })).toThrow('nothing to put in the slot "gain"');
  expect(() => load({ gain: 1 }).set("gian", 2)).toThrow('no slot "gian"');
});
