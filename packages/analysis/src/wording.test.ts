import { expect, test } from "vitest";
import { figure } from "./wording.ts";

test.each([
  [0.000097, "9.7e-5"],
  [0.00004, "4e-5"],
  [0.00001234, "1.23e-5"],
  [-25_000_000, "-2.5e+7"],
  [0.5, "0.5"],
  [1234.5, "1235"],
])("the figure of %d is %s, with no digit that it does not have", (value, text) => {
  expect(figure(value)).toBe(text);
});
