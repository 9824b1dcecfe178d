// The browser entry, in the loops and stores that games really use.

import { afterEach, expect, test, vi } from "vitest";
import { createWorld } from "../dist/browser.js";

afterEach(() => vi.unstubAllGlobals());

test("a slightly negative frame counts as none, and one that runs backwards is refused", () => {
  const world = createWorld();
  expect([world.update(-0.004), world.update(0.1)]).toEqual([0, 1]);
  expect(() => world.update(-16)).toThrow("update: found -16");
});

test("every field can be read behind a Proxy", () => {
  const reactive = (value) =>
    typeof value === "object" && value !== null && !ArrayBuffer.isView(value)
      ? new Proxy(value, { get: (...access) => reactive(Reflect.get(...access)) })
      : value;
  const world = reactive(createWorld({ experiment: "open-field" }));
  world.step();
  expect([world.steps, world.over, world.goal.x, world.blue.count]).toEqual([1, false, 28, 20]);
});

test("a goal that a game has kept stays live after setGenes", () => {
  const world = createWorld({ experiment: "open-field" });
  const { goal } = world;
  world.setGenes("blue", { genes: {} });
  world.setGoal({ x: 5, y: 6 });
  expect(goal).toEqual({ x: 5, y: 6, radius: 2.5 });
});

test("the engine's memory follows the boids and not the capacity, and grows with the same bits", () => {
  const pages = [];
  const { Memory, Module, Instance, Table } = WebAssembly;
  class Counted extends Memory {
    constructor(size) {
      super(size);
      pages.push(size.initial);
    }
  }
  vi.stubGlobal("WebAssembly", { Memory: Counted, Module, Instance, Table });
  const hashes = [400, 1_000_000].map((capacity) => {
    const world = createWorld({ experiment: "survival", capacity });
    for (let i = 0; i < 300; i++) {
      world.spawn("blue", { x: i / 2, y: 50 });
      if (i % 20 === 0) world.step();
      if (capacity > 400 && i % 70 === 0) world.setGenes("red", { genes: {} });
    }
    world.step();
    return world.hash();
  });
  expect(hashes[1]).toBe(hashes[0]);
  // One column of a million boids would take 61 pages.
  expect(Math.max(...pages)).toBeLessThan(61);
});

test("update never draws a boid further back than step has", () => {
  const world = createWorld();
  world.update(0.13);
  world.step();
  world.update(0);
  expect(world.blue.drawX[0]).toBe(world.blue.x[0]);
  world.update(0.05);
  expect(world.blue.drawX[0]).toBe(world.blue.x[0]);
});

test("the seed may swap two explicit starts, unless each flock is to keep its own", () => {
  const at = (x) => ({ start: { x, y: 50, width: 0, height: 0 } });
  const experiment = { flocks: { blue: at(20), red: at(140) } };
  const starts = (ownStarts) =>
    new Set(
      [1, 2, 3, 4, 5, 6, 7, 8].map(
        (seed) => createWorld({ experiment, seed, ownStarts }).blue.x[0],
      ),
    );
  expect([starts(false), starts(true)]).toEqual([new Set([20, 140]), new Set([20])]);
});

let copies = 0;
/** A new copy of the entry, which starts up again. */
const startEntry = () =>
  import(`${new URL("../dist/browser.js", import.meta.url)}?copy=${copies++}`);

test.each([
  ["Module", WebAssembly.CompileError, /needs WebAssembly with SIMD/],
  ["Memory", RangeError, /no memory for another world/],
])("a browser that refuses a %s gets an error in plain words", async (name, Refusal, message) => {
  const { Memory, Module, Instance } = WebAssembly;
  class Refusing {
    constructor() {
      throw new Refusal();
    }
  }
  vi.stubGlobal("WebAssembly", { Memory, Module, Instance, [name]: Refusing });
  const fresh = await startEntry();
  expect(() => fresh.createWorld()).toThrow(message);
});

test("the entry never tries eval, and leaves the settings of a page's own Zod as they were", async () => {
  const tried = vi.fn();
  const settings = {};
  vi.unstubAllGlobals();
  vi.stubGlobal("Function", new Proxy(Function, { apply: tried, construct: tried }));
  vi.stubGlobal("__zod_globalConfig", settings);
  const fresh = await startEntry();
  fresh.createWorld({ blue: { genes: {} } }).step();
  vi.unstubAllGlobals();
  expect(tried).not.toHaveBeenCalled();
  expect(settings).toHaveProperty("jitless", undefined);
});
