import { expect, test } from "vitest";
import { lossWords } from "./explanation.ts";

test("a clear loss of under a hundredth of the margin is called small", () => {
  const words = (high, mean) =>
    lossWords({ value: 2, handTuned: 1, verdict: "matters", loss: { low: 0.1, high } }, { mean });
  expect([words(0.79, 80), words(0.79, -80), words(0.81, 80)]).toEqual([
    "only a small loss",
    "only a small loss",
    "matters",
  ]);
});
