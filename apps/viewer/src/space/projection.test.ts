import { expect, test } from "vitest";
import { projected, projectionOf, turned } from "./projection.ts";

const PICTURE = { left: 10, top: 20, width: 600, height: 400 };
const WHOLE = { zoom: 1, x: 0.5, y: 0.5, z: 0.5 };
const BOX = { width: 160, height: 100, depth: 60, shape: "box" };

test("seen from the front, x points right, y points down, and what is further along z is smaller", () => {
  const projection = projectionOf(BOX, WHOLE, { yaw: 0, pitch: 0 }, PICTURE);
  const [x, y, scale] = projected(projection, [80, 50, 30]);
  expect([x, y]).toEqual([310, 220]);
  expect(projected(projection, [90, 55, 30])).toEqual(
    [310 + 10 * scale, 220 + 5 * scale, scale].map((n) => expect.closeTo(n)),
  );
  expect(projected(projection, [80, 50, 30 + projection.distance])[2]).toBeCloseTo(scale / 2);
  expect(projected(projection, [80, 50, 30 - 2 * projection.distance])).toBeNull();
});

test("a round arena fits the picture from every side", () => {
  const ball = { width: 100, height: 100, depth: 100, shape: "round" };
  for (let turn = 0; turn < 12; turn++) {
    const projection = projectionOf(
      ball,
      WHOLE,
      turned({ yaw: 0, pitch: -2 }, turn, 0.4 * turn),
      PICTURE,
    );
    for (let i = 0; i < 400; i++) {
      const up = i / 200 - 1;
      const out = 50 * Math.sqrt(1 - up * up);
      const [, y] = projected(projection, [
        50 + out * Math.cos(2.4 * i),
        50 + 50 * up,
        50 + out * Math.sin(2.4 * i),
      ]);
      expect(Math.abs(y - 220)).toBeLessThan(200);
    }
  }
});
