// The browser entry, as a game uses it.

import { readFileSync } from "node:fs";
import { gzipSync } from "node:zlib";
import { presets } from "@flockwork/lab";
import { afterEach, describe, expect, test, vi } from "vitest";
import { createWorld } from "../dist/browser.js";
import { playMatch } from "../dist/index.js";
import { SMALL, sets, workspace } from "./cli.testing.ts";

const { text, json, run } = workspace();
afterEach(() => vi.restoreAllMocks());

const stepped = (world, steps) => {
  for (let i = 0; i < steps; i++) world.step();
  return world;
};
const living = (flock, column) => Array.from(flock[column]).slice(0, flock.count);
const mean = (flock, column) => living(flock, column).reduce((a, b) => a + b) / flock.count;
const warnings = () => vi.spyOn(console, "warn").mockImplementation(() => {}).mock.calls;
/** One flock in an empty world with walls. */
const open = (blue, more = {}) => ({
  extends: "blank",
  world: { edges: "bounce" },
  flocks: { blue: { size: 12, ...blue } },
  ...more,
});

test("the entry is under 120 KB gzipped, and imports nothing", () => {
  const source = readFileSync(new URL("../dist/browser.js", import.meta.url), "utf8");
  expect(gzipSync(source).length).toBeLessThan(120_000);
  expect(source).not.toMatch(/\b(import|require)\s*[("{*]/);
});

test.each(presets.map(({ name }) => name))(
  "%s has the command line's bits, with room to spare and its genes set anew",
  (name) => {
    const experiment = {
      extends: name,
      world: { duration: 120 * createWorld({ experiment: name }).dt },
    };
    const world = stepped(createWorld({ experiment, seed: 3, capacity: 700 }), 37);
    world.setGenes("blue", { genes: {} });
    while (!world.over) world.step();
    expect(world.hash()).toBe(playMatch({ experiment, seed: 3 }).hash);
  },
);

test("a boid that joins gets its memory's start, and the others keep theirs", () => {
  // Each boid flies east at the number of steps that it remembers, plus the 1 that it starts with.
  const own = {
    memory: { count: { start: 1, next: "count + 1" } },
    force: "(vec(count, 0) - velocity) / dt",
  };
  const flocks = { blue: { size: 2, forces: ["own"], speed: { max: 99 } } };
  const world = stepped(
    createWorld({
      experiment: { extends: "blank", define: { forces: { own } }, flocks },
      capacity: 50,
    }),
    3,
  );
  world.remove("blue", 0);
  // So many that the world has to make more room.
  for (let i = 0; i < 9; i++) world.spawn("blue", { x: 9, y: i });
  world.step();
  expect([...world.blue.vx.subarray(0, world.blue.count)].map(Math.round)).toEqual([
    5,
    ...Array(9).fill(2),
  ]);
});

describe("frames", () => {
  test("30, 60 and 144 a second, and ragged ones, give one hash", () => {
    const frames = [30, 60, 144].map((rate) => Array(10 * rate).fill(1 / rate));
    const hashes = [...frames, [0, 0.35, 0.05, 0.6, ...Array(9).fill(1)]].map((lengths) => {
      const world = createWorld();
      for (const seconds of lengths) world.update(seconds);
      return [world.steps, world.hash()];
    });
    expect(hashes).toEqual(Array(4).fill([100, stepped(createWorld(), 100).hash()]));
  });

  test("after a minute's sleep it plays a second, unless it is told to play it all", () => {
    const world = createWorld();
    expect([world.update(60), world.update(0)]).toEqual([10, 0]);
    expect(createWorld({ longestFrame: Infinity }).update(60)).toBe(600);
  });

  test("a boid is drawn at an even pace, even across a wrapping edge", () => {
    const world = createWorld({ experiment: "blank" });
    const id = world.spawn("blue", { x: 159.5, y: 50, vx: 3 });
    world.update(0.1);
    for (let frame = 1; frame <= 40; frame++) {
      world.update(1 / 144);
      expect(world.blue.drawX[id]).toBeCloseTo((159.5 + (3 * frame) / 144) % 160, 3);
    }
  });

  test("step takes one step whatever it is given, and says so once", () => {
    const [said, { step, hash }] = [warnings(), createWorld()];
    step(1 / 60);
    step(1 / 60);
    expect([hash(), said]).toEqual([
      stepped(createWorld(), 2).hash(),
      [[expect.stringContaining("update(seconds)")]],
    ]);
  });
});

describe("changes", () => {
  test("a spawned boid is steered and sensed, ids are never used again, and a full flock says so", () => {
    const world = createWorld({
      experiment: open({ size: 1, forces: ["centre"], speed: { start: 0 } }),
      capacity: 2,
    });
    const [x, y] = [world.blue.x[0], world.blue.y[0]];
    expect(world.spawn("blue", { x: x + 4, y })).toBe(1);
    world.step();
    // centre pulls by 0.5 · 4 for a tenth of a second.
    expect(living(world.blue, "vx")).toEqual([expect.closeTo(0.2), expect.closeTo(-0.2)]);
    expect(() => world.spawn("blue", { x, y })).toThrow("larger capacity");
    expect([
      world.remove("blue", 0),
      world.remove("blue", 0),
      world.spawn("blue", { x, y }),
    ]).toEqual([true, false, 2]);
    expect(living(world.blue, "id")).toEqual([1, 2]);
  });

  test("a flock can be emptied and filled again", () => {
    const world = createWorld({ experiment: "survival" });
    for (const id of living(world.blue, "id")) world.remove("blue", id);
    stepped(world, 5).spawn("blue", { x: 30, y: 30 });
    expect(living(stepped(world, 5).blue, "x").map(Number.isFinite)).toEqual([true]);
  });

  test.each([
    ["a built-in force", { forces: ["seek"] }, { goal: { x: 5, y: 5 } }],
    [
      "a formula",
      { forces: ["go"] },
      { goal: { x: 5, y: 5 }, define: { forces: { go: { force: "goal - 3 * velocity" } } } },
    ],
  ])("%s follows the goal wherever it is put, and each boid arrives at each", (_, blue, more) => {
    const world = createWorld({ experiment: open(blue, more) });
    const arrivals = [];
    world.on("arrived", ({ id }) => arrivals.push(id));
    for (const goal of [
      { x: 120, y: 30 },
      { x: 60, y: 70 },
    ]) {
      world.setGoal(goal);
      stepped(world, 900);
      expect([mean(world.blue, "x"), mean(world.blue, "y")]).toEqual([
        expect.closeTo(goal.x, -0.5),
        expect.closeTo(goal.y, -0.5),
      ]);
    }
    expect(arrivals.sort((a, b) => a - b)).toEqual(
      living(world.blue, "id").flatMap((id) => [id, id]),
    );
  });

  test("a world with no goal can be given one", () => {
    const world = stepped(createWorld(), 5);
    const arrivals = [];
    world.on("arrived", (event) => arrivals.push(event));
    world.setGoal({ x: world.red.x[3], y: world.red.y[3] });
    world.step();
    expect(arrivals).toContainEqual({ flock: "red", id: 3, x: world.red.x[3], y: world.red.y[3] });
  });

  test("setGoal says once that it does not change the radius", () => {
    const [said, world] = [warnings(), createWorld({ experiment: { goal: { x: 9, y: 9 } } })];
    world.setGoal({ ...world.goal, x: 20 });
    expect(said).toEqual([]);
    for (const x of [30, 40]) world.setGoal({ x, y: 9, radius: 10 });
    expect([world.goal.x, said]).toEqual([40, [[expect.stringContaining("goal.radius")]]]);
  });

  test("an obstacle or a beacon that is moved acts as one that always stood there, through a change of genes too", () => {
    const worldOf = (x) =>
      createWorld({
        experiment: open(
          {
            size: 40,
            forces: ["obstacles", "beacons", "steerToAvoid"],
            settings: { "obstacles.range": 6 },
            maxForce: 5,
          },
          {
            obstacles: {
              circles: [0, 1, 2, 3, 4, 5, 6].map((i) => ({
                x: i === 0 ? x : 150,
                y: 50 + 6 * i,
                radius: 3,
              })),
              walls: [{ x: x + 10, y: 45, width: 2, height: 9 }],
            },
            beacons: [{ x: x + 20, y: 50 }],
          },
        ),
      });
    const moved = worldOf(130);
    moved.setObstacle(0, { x: 60 });
    moved.setObstacle(7, { x: 70 });
    moved.setBeacon(0, { x: 80 });
    stepped(moved, 100).setGenes("blue", { genes: {} });
    expect(stepped(moved, 200).hash()).toBe(stepped(worldOf(60), 300).hash());
    expect(moved.hash()).not.toBe(stepped(worldOf(130), 300).hash());
    expect([moved.obstacles[0], moved.obstacles[7]]).toEqual([
      { kind: "circle", x: 60, y: 50, radius: 3 },
      { kind: "wall", x: 70, y: 45, width: 2, height: 9 },
    ]);
  });

  test("a beacon that has gone out can be lit again", () => {
    const beacons = [{ x: 1000, y: 50, until: 1 }];
    const world = createWorld({ experiment: open({ size: 1, forces: ["beacons"] }, { beacons }) });
    const pulled = () => {
      const before = world.blue.vx[0];
      return stepped(world, 1).blue.vx[0] > before;
    };
    stepped(world, 12);
    expect(pulled()).toBe(false);
    world.setBeacon(0, { until: null });
    expect(pulled()).toBe(true);
  });

  test("a changed copy of an item will do, unless it changes what cannot be changed", () => {
    const world = createWorld({ experiment: { extends: "survival", beacons: [{ x: 1, y: 1 }] } });
    const { food, obstacles, beacons } = world;
    world.setFood(0, { ...food[0], x: 5 });
    world.setObstacle(0, { ...obstacles[0], x: 6 });
    world.setBeacon(0, { ...beacons[0], x: 7 });
    expect([food[0].x, obstacles[0].x, beacons[0].x]).toEqual([5, 6, 7]);
    expect(() => world.setObstacle(0, { ...obstacles[0], radius: 99 })).toThrow('"radius"');
  });

  test("a listener that throws costs the others no event", () => {
    const world = createWorld({ experiment: open({}, { goal: { x: 80, y: 50, radius: 200 } }) });
    const arrivals = [];
    world.on("arrived", () => world.spawn("green"));
    world.on("arrived", ({ id }) => arrivals.push(id));
    expect(world.step).toThrow("green");
    expect(arrivals).toEqual(living(world.blue, "id"));
  });

  test("food is eaten where it is put, by the boids that are said to eat", () => {
    const world = createWorld({
      experiment: open({ size: 1, speed: { start: 0 } }, { food: { patches: 2 } }),
    });
    const meals = [];
    const stop = world.on("ate", (meal) => meals.push(meal));
    const [x, y] = [world.blue.x[0], world.blue.y[0]];
    world.setFood(0, { x: 150, y: 5 });
    world.setFood(1, { x, y, stock: 50 });
    stepped(world, 3);
    stop();
    world.step();
    // A bite of 20 a second, for four steps.
    expect([world.food[1].stock, meals]).toEqual([
      42,
      Array(3).fill({ flock: "blue", id: 0, x, y, patch: 1 }),
    ]);
  });

  test("a steered predator goes where it is told, catches, and can be let go", () => {
    const world = createWorld({
      experiment: open({ size: 1, speed: { start: 0 } }, { predators: { count: 1 } }),
      capacity: 3,
    });
    const { predators, blue } = world;
    const events = [];
    for (const kind of ["caught", "died"]) world.on(kind, (event) => events.push([kind, event]));
    world.on("died", () => world.spawn("blue", { x: 80, y: 5 }));
    const [x, y] = [predators.x[0], predators.y[0]];
    const way = x < 80 ? 1 : -1;
    world.spawn("blue", { x: x + 10 * way, y });
    world.steerPredator(0, { x: 1000 * way, y: 0 });
    stepped(world, 30);
    // It is held to its top speed of 4.
    expect([predators.x[0], predators.y[0]]).toEqual([expect.closeTo(x + 12 * way, 3), y]);
    const victim = { flock: "blue", id: 1, x: expect.closeTo(x + 10 * way), y };
    expect([events, living(blue, "id")]).toEqual([
      [
        ["caught", { ...victim, predator: 0 }],
        ["died", victim],
      ],
      [0, 2],
    ]);
    world.steerPredator(0, null);
    world.spawn("blue", { x: predators.x[0], y: y + 5 });
    expect(stepped(world, 2).predators.vy[0]).toBeGreaterThan(0);
  });

  test("genes that are set before the first step are as good as given, cues and a flock's numbers included", () => {
    const experiment = {
      extends: "adaptive",
      flocks: { blue: { ranges: { sight: [4, 30], "speed.max": [2, 8] } } },
    };
    const blue = { genes: { "food.vigour": -2, "food.near": 900, sight: 20, "speed.max": 6 } };
    const world = createWorld({ experiment });
    const { x } = world.blue;
    world.setGenes("blue", blue);
    expect(stepped(world, 200).hash()).toBe(stepped(createWorld({ experiment, blue }), 200).hash());
    expect(world.blue.x).toBe(x);
  });

  test("the same calls at the same steps give the same hash, at any frame rate and capacity", () => {
    const hashes = [
      [30, 150],
      [144, 900],
    ].map(([rate, capacity]) => {
      const world = createWorld({ experiment: "survival", capacity });
      world.on("died", ({ id }) => world.spawn("blue", { x: id % 100, y: 10 }));
      while (world.steps < 400) {
        if (world.update(1 / rate) === 0 || world.steps % 7 > 0) continue;
        world.remove("blue", world.blue.id[2]);
        world.spawn("blue", { x: world.steps % 90, y: 40 });
        world.setObstacle(1, { x: world.steps % 120 });
        world.setFood(0, { y: world.steps % 80 });
      }
      return world.hash();
    });
    expect(hashes[0]).toBe(hashes[1]);
  });
});

test.each([
  [
    () => createWorld({ experiment: { flocks: { blue: { genes: { "food.neer": 1 } } } } }),
    'unknown gene. Did you mean "food.near"?',
  ],
  [
    () => createWorld({ experiment: { flocks: { blue: { size: -5 } } } }),
    "flocks.blue.size: found -5; allowed: a whole number from 1",
  ],
  [() => createWorld({ experiment: "contets" }), 'Did you mean "contest"?'],
  [() => createWorld({ experiment: "birds.yaml" }), "a browser cannot read a file"],
  [() => createWorld({ blue: { genes: { "cohesion.vigour": 1 } } }), 'If "vigour" is a cue'],
  [() => createWorld({ capacty: 9 }), 'Did you mean "capacity"?'],
  [() => createWorld({ capacity: 9 }), "a whole number from 50"],
  [() => createWorld({ blue: { "food.near": 3 } }), "blue's genome: genes: found nothing"],
  [() => createWorld({ experiment: "maze", red: { genes: {} } }), "flocks.red.size is 0"],
  [() => createWorld().update(Number.NaN), "update: found NaN"],
  [() => createWorld().spawn("green", { x: 1, y: 1 }), "blue or red"],
  [() => createWorld().spawn("blue", { x: 1 }), "spawn: y: found nothing"],
  [() => createWorld().setFood(0, { stok: 1 }), 'Did you mean "stock"?'],
  [
    () => createWorld().setGenes("red", { genes: { "cohesion.divisor": 0 } }),
    "since the force divides by this gene",
  ],
  [() => createWorld().steerPredator(0, null), "this world has none"],
  [() => createWorld().on("eaten", () => {}), "ate, died, caught, arrived"],
])("bad input %# is a TypeError that names its cause", (call, words) => {
  expect(call).toThrow(TypeError);
  expect(call).toThrow(words);
});

test("it fits a screen, and warns of a world that was resized for one", () => {
  const said = warnings();
  expect(createWorld().fit(1280, 720)).toEqual({ scale: 7.2, left: 64, top: 0 });
  createWorld({
    experiment: { world: { width: 1280, height: 720 } },
    blue: { genes: { "food.near": 900 } },
  });
  expect(said).toEqual([[expect.stringMatching(/evolved in 160 × 100.*world\.fit/)]]);
});

test("it warns, as the command line does, from the size at which about 1 % of moves stall", async () => {
  const said = warnings();
  const stalled = (width) => {
    const start = { x: 0.9 * width, width: 1000 };
    const { blue, step } = createWorld({
      experiment: {
        extends: "blank",
        world: { width },
        flocks: { blue: { size: 5000, sight: 0, start, speed: { start: 4 } } },
      },
    });
    const before = living(blue, "x");
    step();
    return before.filter((x, i) => x === blue.x[i]).length / before.length;
  };
  // Floats from 2^16 lie 2^-7 apart, and from 2^19, 2^-4. A move of 0.4 · cos θ is lost under half of that.
  expect([stalled(1e5), said.length]).toEqual([
    expect.closeTo((2 / Math.PI) * (2 ** -8 / 0.4), 2),
    0,
  ]);
  expect([stalled(1e6), said.length]).toEqual([
    expect.closeTo((2 / Math.PI) * (2 ** -5 / 0.4), 1.7),
    1,
  ]);
  expect(
    (await run("simulate", ...sets("world.width=1000000", "world.duration=1"))).stderr,
  ).toContain("beyond 100,000");
});

test("one export holds a run's world, its rival and any of its flocks", async () => {
  const flags = [...SMALL, "--seed", "1", "--generations", "2"];
  await json("evolve", ...flags, "--out", "rival.flock");
  await json(
    "evolve",
    "grand-atlas",
    ...flags,
    ...sets("test.cell=4"),
    "--rival",
    "rival.flock",
    "--out",
    "own.flock",
  );
  const [{ cell }] = await json("export", "own.flock", "--table", "atlas");
  for (const flock of ["own.flock", "own.flock@0", `own.flock@${cell}`]) {
    const world = createWorld({
      ...JSON.parse(await text("export", flock, "--table", "game")),
      seed: 4,
    });
    while (!world.over) world.step();
    expect(world.hash()).toBe(
      (await json("simulate", "--flock", flock, "--seed", "4")).matches[0].hash,
    );
  }
  expect((await run("export", "own.flock@0", "--table", "genomes")).stderr).toContain(
    "names one flock",
  );
});

test("a co-evolution's export has both champions, and either flock can fly blue's cues", async () => {
  const flags = [
    ...SMALL,
    ...sets("flocks.red.evolve=true", "ga.strategy=random"),
    "--seed",
    "1",
    "--generations",
    "1",
  ];
  const { champion, redChampion } = await json("evolve", "adaptive", ...flags, "--out", "co.flock");
  const game = JSON.parse(await text("export", "co.flock", "--table", "game"));
  expect([game.blue.genes, game.red.genes]).toEqual([champion.genes, redChampion.genes]);
  expect(JSON.parse(await text("export", "co.flock@red", "--table", "game"))).toEqual(game);
  expect(stepped(createWorld({ ...game, red: game.blue }), 20).hash()).not.toBe(
    stepped(createWorld(game), 20).hash(),
  );
});

test("a three.js vector serves as a point, and a flock in place of its name is explained", () => {
  const world = createWorld({ experiment: { extends: "classic", world: { depth: 50 } } });
  const vector = Object.assign(Object.create({ isVector3: true }), { x: 3, y: 4, z: 5 });
  world.spawn("blue", vector);
  expect(world.blue.x[world.blue.count - 1]).toBe(3);
  expect(() => world.spawn(world.blue, vector)).toThrow("give the flock's name");
  expect(() => world.spawn(null, vector)).toThrow(/null.*blue/);
});
