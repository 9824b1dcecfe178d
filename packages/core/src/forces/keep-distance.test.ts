import { expect, test } from "vitest";
import { force, near, only, scene } from "../scene.testing.ts";

test("keepDistance sums the offsets from flockmates inside the critical radius", () => {
  const blue = [
    [50, 50],
    [51, 52],
    [48, 50],
    [53, 50],
  ];
  expect(force(scene({ blue }, only("keepDistance", { gain: 3 })), "keepDistance")).toEqual(
    near(3, -6),
  );
});

test("two pushes on one flock each keep their own range and falloff", () => {
  const flocks = { blue: { forces: ["keepDistance", "repulsion"] } };
  const world = scene(
    {
      blue: [
        [50, 50],
        [52, 50],
        [50, 80],
      ],
    },
    { flocks },
  );
  expect([...force(world, "keepDistance"), ...force(world, "repulsion")]).toEqual(
    near(-4, 0, -10, -10),
  );
});
