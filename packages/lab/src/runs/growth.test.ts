import { expect, test } from "vitest";
import { growthText } from "./growth.ts";

const from = { generations: 1, seconds: 1, bytes: 100e3 };
/** 66 KB a generation, and a generation a second. */
const after = (more) => ({ generations: 1 + more, seconds: 1 + more, bytes: 100e3 + 66e3 * more });
const open = { generations: null, seconds: null };

test.each([
  [{ ...open, seconds: 8 * 3600 }, 50e9, "grow to about 1.9 GB. The disk has 50 GB free."],
  [
    { generations: 10_000, seconds: 8 * 3600 },
    5e8,
    "grow to about 660 MB. The disk has only 500 MB",
  ],
  [open, 50e9, "grows by about 240 MB an hour."],
])("a long run says how large it will grow: %j", (goal, free, words) => {
  expect(growthText(from, after(4), goal, () => free)).toContain(words);
});

test("a short run says nothing, and none says anything before it can tell", () => {
  expect(growthText(from, after(4), { ...open, generations: 40 }, () => 0)).toBe("");
  expect(growthText(from, after(2), open, () => 0)).toBeUndefined();
});
