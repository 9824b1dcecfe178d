import { further, scenario } from "@flockwork/core/testing";
import { expect, test } from "vitest";
import { withoutForce } from "./report.ts";

test("removing a flock's force keeps the randomised keys of a flock whose name begins alike", () => {
  const kept = { "flocks.blues.settings.flee.range": [1, 2] };
  const experiment = {
    ...scenario({ flocks: { blues: further() } }),
    randomise: { "flocks.blue.settings.flee.range": [1, 2], ...kept },
  };
  expect(withoutForce(experiment, "blue", "flee").randomise).toEqual(kept);
});
