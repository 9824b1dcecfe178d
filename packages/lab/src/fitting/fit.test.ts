import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import {
  fittingOf,
  leadIn,
  matchSeed,
  PURPOSES,
  playMatch,
  World,
  windowIn,
} from "@flockwork/core";
import { fitnessOf } from "@flockwork/ga";
import { afterAll, expect, test } from "vitest";
import { assignment } from "../loading/load.ts";
import { assignGroups } from "./assign-groups.ts";
import { fitExperiment } from "./fit.ts";

const folder = mkdtempSync(join(tmpdir(), "flockwork-fit-"));
afterAll(() => rmSync(folder, { recursive: true }));

const MODEL = {
  extends: "blank",
  define: {
    forces: {
      drag: { genes: { rate: 0.5 }, force: "-rate * velocity" },
      follow: { genes: { gain: 1 }, force: "gain * mean(all, other.offset)" },
    },
  },
  flocks: { blue: { forces: ["drag"], sight: 500 } },
  tracks: { horizon: 1, lookBack: 0.3 },
};

/** Two sheep and a dog at 10 frames a second. Each goes along x at a speed of 2, unless `change` gives another place. */
function fitted({
  change = () => null,
  model = MODEL,
  sets = [],
  recordings = 1,
  frames = 600,
} = {}) {
  const rows = ["recording,time,flock,id,x,y"];
  for (let recording = 0; recording < recordings; recording++)
    for (let frame = 0; frame < frames; frame++)
      for (const [id, group] of ["sheep", "sheep", "dog"].entries())
        rows.push(
          [
            recording,
            frame / 10,
            group,
            id,
            ...(change(frame, id) ?? [-40 + 0.2 * frame, 3 * id]),
          ].join(),
        );
  const [path, said] = [join(folder, "tracks.csv"), []];
  writeFileSync(path, rows.join("\n"));
  const say = (text) => said.push(text);
  const experiment = fitExperiment(model, [path], {
    overrides: sets.map((set) => assignment(set)),
    tell: say,
    warn: say,
  });
  return { experiment, said: said.join("\n") };
}

const stateOf = ({ flocks }) =>
  flocks.map((flock) =>
    ["x", "y", "vx", "vy"].map((key) => [...flock[key].subarray(0, flock.count)]),
  );

test("changing the frames after a window's start cannot change how it starts", () => {
  const wavy = (frame, id) => [-40 + 0.2 * frame, 3 * id + Math.sin(frame / 7)];
  const { block, frame: start } = windowIn(fittingOf(fitted({ change: wavy }).experiment).split, 2);
  // One sheep and the dog are missing at the start, where a bridge would rest on the frame after it.
  const gappy = (frame, id) => (frame === start && id > 0 ? ["", ""] : wavy(frame, id));
  const later = (frame, id) => {
    if (frame <= start || frame > start + 30) return gappy(frame, id);
    return id === 0 && frame > start + 4
      ? ["", ""]
      : [-39.9 + 0.2 * frame, 3 * id + 0.8 * Math.sin(frame / 7)];
  };
  const [first, second] = [gappy, later].map((change) => {
    const { experiment } = fitted({ change });
    const own = fittingOf(experiment).split.blocks.find(({ from }) => from === block.from);
    const world = new World(experiment, { seed: 2 }, undefined, {
      window: { block: own, frame: start },
    });
    const began = stateOf(world);
    world.advance();
    return { began, next: stateOf(world) };
  });
  expect(second.began).toEqual(first.began);
  expect(first.began.map(([x]) => x.length)).toEqual([1, 0]);
  expect(first.began[0][3][0]).toBeCloseTo(
    (Math.sin(start / 7) - Math.sin((start - 3) / 7)) / 0.3,
    4,
  );
  // The dog follows its track, so the change does show after the start.
  expect(second.next[1]).not.toEqual(first.next[1]);
});

test("the error is that of the equations, and the recording's own is nothing", () => {
  const { flocks, recorded, steps } = playMatch(fitted().experiment, { seed: 4 });
  // Each step keeps 0.95 of the speed, and then moves.
  const flown = 0.2 * ((0.95 * (1 - 0.95 ** 10)) / 0.05);
  expect(steps).toBe(10);
  expect(flocks.blue).toMatchObject({
    forecastError: expect.closeTo(2 - flown, 3),
    straightError: expect.closeTo(0, 3),
  });
  expect(recorded.blue).toMatchObject({
    forecastError: expect.closeTo(0, 3),
    spacing: expect.closeTo(3, 3),
  });
});

test.each([
  ["one long recording", 1, 600, "block"],
  ["many recordings", 13, 40, "recording"],
])("the windows of %s never share a frame across purposes", (_, recordings, frames, unit) => {
  const { split, horizon } = fittingOf(fitted({ recordings, frames }).experiment);
  const used = new Map();
  for (const purpose of PURPOSES)
    for (let i = 0; i < 500; i++) {
      const { block, frame } = windowIn(split, matchSeed(1, purpose, i));
      for (let at = frame - leadIn(horizon); at <= frame + horizon; at++) {
        const key = `${block.recording.name} ${at}`;
        used.set(key, new Set([...(used.get(key) ?? []), purpose]));
      }
    }
  expect(split.unit).toBe(unit);
  expect(new Set([...used.values()].map((purposes) => [...purposes].join()))).toEqual(
    new Set(PURPOSES),
  );
});

test("a flock that does not evolve follows its track, and leaves and comes back with it", () => {
  const { experiment } = fitted({
    change: (frame, id) => (id === 2 && frame % 10 > 5 ? ["", ""] : null),
    sets: ["tracks.gap=0", "tracks.lookBack=0.1"],
  });
  const [{ corner, tracks }, world] = [fittingOf(experiment), new World(experiment, { seed: 0 })];
  const { frame } = world.parts.forecast.window;
  while (!world.over) {
    world.advance();
    const [dog, now] = [world.flockNamed("dog"), frame + world.step];
    const x = [...dog.x.subarray(0, dog.count)].map((part) => part - corner[0] + tracks.origin[0]);
    expect(x).toEqual(now % 10 > 0 && now % 10 <= 5 ? [expect.closeTo(-40 + 0.2 * now, 3)] : []);
    expect(dog.id[0]).toBe(0);
  }
});

test("alone, a boid flies as if the social force were not there", () => {
  const errorWith = (...sets) =>
    playMatch(fitted({ sets }).experiment, { seed: 4 }).flocks.blue.forecastError;
  const both = "flocks.blue.forces=[drag, follow]";
  expect(errorWith(both, "tracks.alone=true")).toBe(errorWith());
  expect(errorWith(both)).toBeGreaterThan(errorWith() + 0.5);
});

test("nobody starves or is caught in a window", () => {
  const { experiment } = fitted({
    sets: ["tracks.flocks.dog=predators", "predators.reach=50", "flocks.blue.health.drain=1000"],
  });
  expect(playMatch(experiment, { seed: 0 }).flocks.blue).toMatchObject({
    survivors: 2,
    caught: 0,
    health: 100,
  });
});

test("a score reads the recording's measures", () => {
  const { experiment } = fitted({
    sets: ["flocks.blue.forces=[follow]", "score=recorded.spacing - flock.spacing"],
  });
  const { measures, score } = fitnessOf(experiment);
  const result = playMatch(experiment, { seed: 0 }, { measures });
  expect(score(result, "blue", 0, [])).toEqual([expect.closeTo(3 - result.flocks.blue.spacing, 3)]);
  expect(result.flocks.blue.spacing).toBeLessThan(2.9);
});

test("the world and the sizes come from the tracks, and the model's goal moves with them", () => {
  const { experiment, said } = fitted({ sets: ["goal={x: -40, y: 0}"] });
  const { corner } = fittingOf(experiment);
  expect([experiment.flocks.blue.size, experiment.flocks.dog.size]).toEqual([2, 1]);
  expect(experiment.goal).toMatchObject({ x: corner[0], y: corner[1] });
  expect(experiment.world.width).toBeGreaterThan(2 * 120);
  expect(said).toMatch(
    /sheep is the flock blue.*dog has 1 animal at most, and follows its tracks.*world is taken from the tracks/s,
  );
});

test.each([
  ["flocks.blue.speed={start: 1, max: 1}", /top speed of blue is 1,/],
  ["flocks.blue.speed.min=2.5", /least speed of blue is 2.5/],
  ["flocks.blue.sight=2", /most boids see nobody/],
  ["fitness.spacing=1", /weights under fitness are not used/],
])("it warns of %s", (set, warning) => {
  expect(fitted().said).not.toMatch(warning);
  expect(fitted({ sets: [set] }).said).toMatch(warning);
});

test.each([
  ["tracks.horizon=20", /too short for a horizon of 20 s/],
  ["tracks.flocks.shep=blue", /Did you mean "sheep"/],
  ["tracks.horizn=1", /Did you mean "horizon"/],
  ["flocks.blue.evolve=false", /nothing to fit/],
])("it refuses %s", (set, message) => {
  expect(() => fitted({ sets: [set] })).toThrow(message);
});

test("a model whose one speed is the animals' own gets no warning", () => {
  const { said } = fitted({ sets: ["flocks.blue.speed={start: 2, min: 2, max: 2}"] });
  expect(said).not.toMatch(/speed of blue/);
});

test("it refuses animals that never move, and warns of one that is always alone", () => {
  expect(() => fitted({ change: (_, id) => [1, id] })).toThrow(/No animal of blue moves/);
  const { said } = fitted({ sets: ["tracks.flocks.sheep=null"] });
  expect(said).toMatch(/nothing about social forces/);
});

test("a group whose name no flock can have does not join another group", () => {
  const groups = ["sheep", "Big dog", "group1"].map((name, i) => ({ name, count: 9 - i }));
  expect(assignGroups({ groups }, {}, ["blue"])).toEqual({
    sheep: "blue",
    "Big dog": "group2",
    group1: "group1",
  });
});
