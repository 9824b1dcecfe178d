import fc from "fast-check";
import { expect, test } from "vitest";
import { cosTurns, exp, log, sinTurns } from "./portable-math.ts";
import { normal, stream } from "./random.ts";

test.each([
  ["exp", exp, Math.exp, -700, 700],
  ["log", log, Math.log, 1e-300, 1e300],
  ["sin", sinTurns, (turns) => Math.sin(2 * Math.PI * turns), -2, 2],
  ["cos", cosTurns, (turns) => Math.cos(2 * Math.PI * turns), -2, 2],
])("portable %s agrees with the engine's own to 14 digits", (name, own, builtIn, min, max) => {
  const property = fc.property(fc.double({ min, max, noNaN: true }), (x) => {
    const scale = name === "exp" ? builtIn(x) : Math.max(1, Math.abs(builtIn(x)));
    expect(Math.abs(own(x) - builtIn(x)) / scale).toBeLessThan(1e-14);
  });
  fc.assert(property, { seed: 1, numRuns: 1000 });
});

test("the first draws of neighbouring streams are standard normal, and uniform ones are not", () => {
  const passes = (draw) => {
    const values = Array.from({ length: 20_000 }, (_, i) => draw(stream(1, "test", i)));
    const moment = (power) =>
      values.reduce((sum, value) => sum + value ** power, 0) / values.length;
    // Four standard errors of each moment: their variances are 1, 2 and 96.
    const within = (found, expected, variance) =>
      Math.abs(found - expected) < 4 * Math.sqrt(variance / values.length);
    return within(moment(1), 0, 1) && within(moment(2), 1, 2) && within(moment(4), 3, 96);
  };
  expect(passes(normal)).toBe(true);
  expect(passes((random) => (random() - 0.5) * Math.sqrt(12))).toBe(false);
});
