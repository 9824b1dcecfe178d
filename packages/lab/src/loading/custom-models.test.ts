// The keys with which users write models of their own: ranges, frozen, randomise, define and score.

import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { drawnFor, forcesOn, valueAt, World } from "@flockwork/core";
import { experimentData } from "@flockwork/ga";
import fc from "fast-check";
import { afterAll, expect, test } from "vitest";
import { restoreExperiment } from "../experiment/resolve.ts";
import { experimentShape } from "../schema/experiment.ts";
import { assignment, loadExperiment } from "./load.ts";

const folder = mkdtempSync(join(tmpdir(), "flockwork "));
afterAll(() => rmSync(folder, { recursive: true }));

function load(contents, { sets = [], warn } = {}) {
  writeFileSync(join(folder, "f.yaml"), contents);
  return loadExperiment(join(folder, "f.yaml"), {
    evolving: true,
    overrides: sets.map((set) => assignment(set)),
    warn,
  });
}

const blue = (keys) => `flocks: { blue: { ${keys} } }`;
const own = (keys) => `define: { forces: { own: { ${keys} } } }`;

test.each([
  [
    "define:\n  cues:\n    a: 1 + helth",
    'f.yaml:3:12: define.cues.a: unknown name "helth". Did you mean "health"?',
  ],
  ['define:\n  cues:\n    a:  "speed ? 1 : velocity"', 'f.yaml:3:16: define.cues.a: "? :" takes'],
  [
    "define:\r\n  cues:\r\n    a: >- # b\r\n      1 +\r\n        lenght(velocity)\r\n",
    'f.yaml:5:9: define.cues.a: unknown function "lenght". Did you mean "length"?',
  ],
  [
    '{"define": {"measures": {"a": "1 + food.center.x"}}}',
    'f.yaml:1:36: define.measures.a: unknown name "food.center". Did you mean "food.centre"?',
  ],
  [
    "score: flock.polarization",
    'f.yaml:1:8: score: unknown name "flock.polarization". Did you mean "flock.polarisation"?',
  ],
  ["extends: classic\nscore: 1 - rival.health", "f.yaml:2:12: score: there is no rival"],
  ["define:\n  cues:\n    a: speed > 1 ? 2 : 3", "put it in quotes"],
  ["define: { cues: { a: min(speed, health) } }", "put it in quotes"],
  ["score: self\nfitness: { self: 1 }", "either a score or a fitness"],
  [own("force: speed"), "gives a number, but a vector is needed"],
  [own("force: goal"), "there is no goal"],
  [own("force: velocity, genes: { gain: 1 }"), "genes.gain: the formula never reads it"],
  [
    own("force: s.push, genes: { s: 1 }, senses: { s: { of: food, range: 1 } }"),
    "a name that is taken",
  ],
  [
    own("force: g * velocity, genes: { g: { value: 0, min: 1, max: -1 } }"),
    "genes.g: found [1, -1]",
  ],
  [own("force: s.push, senses: { s: { of: neighbors, range: 1 } }"), 'Did you mean "neighbours"?'],
  ["define: { measures: { self: speed } }", "a name that is taken"],
  ["define: { measures: { constructor: speed } }", "a name that is taken"],
  ['define: { measures: { "=a b": speed } }', "allowed: a letter from A to Z"],
  [`${own("force: velocity")}\n${blue("forces: [owm]")}`, 'which is no force. Did you mean "own"?'],
  [blue("cues: [vigour]"), "Write it under define.cues"],
  [`define: { cues: { near: speed } }\n${blue("cues: [near]")}`, "two genes of that name"],
  [blue("frozen: [food.neer]"), 'Did you mean "food.near"?'],
  [blue("forces: [food], frozen: [food]"), "nothing to evolve"],
  [blue("ranges: { site: [1, 2] }"), "no gene, setting or number that can evolve"],
  [blue("ranges: { size: [1, 20] }"), "no gene, setting or number that can evolve"],
  [blue("ranges: { food.near: 5 }"), "allowed: [least, most]"],
  [blue("ranges: { food.near: [5, 5] }"), "list it under frozen"],
  [blue("ranges: { cohesion.divisor: [0, 5] }"), "since the force divides by this gene"],
  [blue("ranges: { view: [10, 400] }"), "from 0 to 180"],
  [blue("ranges: { speed.max: [1, 6] }"), "at 1, flocks.blue.speed: found min 1.5 and max 1"],
  [blue("ranges: { foodSight: [1, 60] }"), "a number for that key"],
  [`ga: { arena: shared }\n${blue("ranges: { sight: [4, 30] }")}`, "shared, while sight evolves"],
  [blue("genes: { food.near: -1 }"), "unless its range goes below that"],
  ["randomise: { food.patchs: [1, 2] }", 'Did you mean "food.patches"?'],
  ["randomise: { ga.population: [8, 9] }", "no number of the world"],
  ["randomise: { food.patches: [1.5, 3] }", "a whole number"],
  [
    "randomise: { world.dt: [0.0001, 0.1], world.duration: [9, 9000] }",
    "at the ends of several ranges, world.duration",
  ],
  [
    blue("ranges: { speed.min: [1, 4], speed.max: [1.5, 4] }"),
    "at the ends of several ranges, flocks.blue.speed",
  ],
  [blue("ranges: { stamina.drain: [0.01, 0.1] }"), "flocks.blue.stamina.drain: found 0"],
  [blue("frozen: [cohesion.strength]"), "a trait, made of cohesion.scale, cohesion.divisor"],
  [blue("sight: [4, 30]"), "A range goes under"],
  ["from: a.flock", "It belongs at ga.from"],
  [own("force: other.offset"), "has to stand inside a fold"],
  [own("force: w * velocity, let: { w: other.distance }"), '"w" reads other'],
  [own('force: "sum(neighbors, other.offset)"'), 'Did you mean "neighbours"?'],
  [
    own("force: a, let: { a: b, b: velocity }"),
    'let.a: unknown name "b". A named part can use only those above',
  ],
  [own("force: velocity, let: { a: speed }"), "let.a: the formula never reads it"],
  [
    own("force: m * velocity, memory: { m: { next: velocity } }"),
    "next: this gives a vector, but a number",
  ],
  [own("force: s.push, senses: { s: { of: food, range: 1, keep: 65 } }"), "from 1 to 64"],
  [own("force: s.push, senses: { s: { of: food, range: 1, by: other.speed } }"), "but no keep"],
  [
    own("force: s.push, senses: { s: { of: food, range: 1, keep: 1, by: s.count } }"),
    "ranks one target at a time",
  ],
  [own("force: m, memory: { m: { next: velocity } }"), 'write start: "vec(0, 0)"'],
  [
    own("force: s.push, senses: { s: { of: food, range: 1, keep: 1, by: uniform() } }"),
    "has to read other",
  ],
  ["define.cues.a: min(neighbours, other.speed)", "write least in place of min"],
  ["define.cues.a: neighbours.distance", "mean(neighbours, other.distance)"],
  ["define.cues.a: id = 0", "write =="],
  ["world: { settle: 91 }", "world.settle"],
  ["define: { measures: { a: sign(speed) + sinh(1) } }", 'unknown function "sinh"'],
  ["extends: blank", 'Add a line such as "score: flock.polarisation"'],
  ["score: polarization", 'Did you mean "flock.polarisation"?'],
  [
    `define: { cues: { ${["a", "b", "c"].map((cue) => `${cue}: 1${"+1".repeat(400)}`).join(", ")} } }\n${blue("cues: [a, b, c]")}`,
    "2000 in all",
  ],
  ["randomise: { flocks.red.size: [0, 9] }", "may be absent"],
  ["randomise: { world.width: [20, 200] }\ngoal: { x: 100, y: 9 }", "at 20, goal:"],
  [
    `randomise: { flocks.blue.sight: [1, 9] }\n${blue("ranges: { sight: [4, 30] }")}`,
    "one of the two",
  ],
])("%j is refused with its place and cause", (contents, message) => {
  expect(() => load(contents)).toThrow(message);
});

test("a formula from a flag, a run or a queue passes the same checks", () => {
  expect(() => load("seed: 1", { sets: ["score=self + process"] })).toThrow(
    '--set: score: character 8: unknown name "process"',
  );
  expect(() =>
    restoreExperiment({ define: { cues: { a: "constructor.constructor(1)" } } }, "the run"),
  ).toThrow("the run: define.cues.a: character 1:");
});

test("a hand-tuned value outside its gene's range is warned of", () => {
  const warningsAt = (value) => {
    const warnings = [];
    const force = own(`force: g * velocity, genes: { g: { value: ${value}, min: 0, max: 6.28 } }`);
    load(`extends: blank\nscore: self\n${force}\n${blue("forces: [own]")}`, {
      warn: (text) => warnings.push(text),
    });
    return warnings;
  };
  expect([10, 6.28].map(warningsAt)).toEqual([
    [expect.stringContaining("own.g of blue is set to 10, outside its range of 0 to 6.28")],
    [],
  ]);
});

test("a score and weights each take the place of the other, and what is never used is warned of", () => {
  const warnings = [];
  const scored = load("score: self\ndefine: { cues: { idle: speed } }", {
    warn: (text) => warnings.push(text),
  });
  expect([scored.score, scored.fitness, warnings]).toEqual([
    "self",
    {},
    [expect.stringMatching(/^define.cues.idle does nothing/)],
  ]);
  expect(loadExperiment(experimentData(scored)).score).toBe("self");
  expect(
    load("extends: blank\nflocks.blue.forces: [Centre]\nscore: self", {
      sets: ["fitness.spacing=1"],
    }),
  ).toMatchObject({ score: null, fitness: { spacing: 1 } });
});

test("a later source fixes a drawn number by setting it, and removes a range with null", () => {
  const file = `randomise: { food: { patches: [3, 9], bite: [1, 2] } }\nfood.bite: 5\n${blue("ranges: { sight: [4, 30] }")}`;
  const { randomise, food, flocks } = load(file, {
    sets: ["food.patches=1", "flocks.blue.ranges.sight=null"],
  });
  expect([randomise, food.patches, flocks.blue.ranges]).toEqual([{ "food.bite": [1, 2] }, 1, {}]);
});

test("a gene that a flag sets is not taken from the source", () => {
  writeFileSync(
    join(folder, "g.json"),
    '{ "genes": { "food.near": 9, "food.far": 0.01, "sight": 5 } }',
  );
  const { ga } = load(`ga.from: g.json\n${blue("ranges: { sight: [4, 30] }")}`, {
    sets: ["flocks.blue.genes.food.near=7", "flocks.blue.sight=8"],
  });
  expect(ga.from[0].genes).toEqual({ "food.far": 0.01 });
});

test("a source's genes that do not fit are named, and the rest are stored", () => {
  const warnings = [];
  writeFileSync(
    join(folder, "g.json"),
    '{ "genes": { "food.near": 900, "food.far": 0.01, "flee.gain": 2 } }',
  );
  const { ga } = load(`ga: { from: g.json }\n${blue("ranges: { food.near: [10, 500] }")}`, {
    warn: (text) => warnings.push(text),
  });
  expect(ga.from).toEqual([{ name: "g.json", genes: { "food.near": 500, "food.far": 0.01 } }]);
  expect(warnings).toEqual([
    expect.stringMatching(/left out.*flee.gain/),
    expect.stringMatching(/food.near is 900.*starts at 500/),
  ]);
  expect(() => load("extends: classic\nga: { from: [g.json] }")).toThrow(
    "No gene of g.json fits blue",
  );
});

test("randomise draws whole numbers for just the keys that the schema says take them", () => {
  const keysOf = (shape, path) =>
    Object.entries(shape.properties ?? {}).flatMap(([key, child]) => {
      const { type } = child.anyOf?.[0] ?? child;
      return /number|integer/.test(type) ? [[[...path, key], type]] : keysOf(child, [...path, key]);
    });
  const keys = ["world", "food", "flocks", "predators", "obstacles", "goal"].flatMap((key) =>
    keysOf(experimentShape.properties[key], [key]),
  );
  const drawn = drawnFor(
    {
      ...loadExperiment(),
      randomise: Object.fromEntries(keys.map(([path]) => [path.join("."), [1, 9]])),
    },
    1,
  );
  expect(keys.length).toBeGreaterThan(60);
  expect(
    keys.filter(([path, type]) => Number.isInteger(valueAt(drawn, path)) !== (type === "integer")),
  ).toEqual([]);
});

test("the contest's forces, retyped as formulas, agree with the built-in ones to rounding on random scenes", () => {
  const retyped = loadExperiment(
    fileURLToPath(new URL("../../../../examples/contest-formulas.yaml", import.meta.url)),
  );
  const builtIn = loadExperiment("contest");
  const handTuned = Object.values(retyped.define.forces).flatMap(({ genes }) =>
    Object.values(genes),
  );
  const factors = fc.array(fc.integer({ min: -20, max: 20 }), { minLength: 12, maxLength: 12 });
  const acting = [0, 0, 0, 0, 0];
  const property = fc.property(
    fc.nat(),
    fc.integer({ min: 20, max: 90 }),
    factors,
    (seed, width, tenths) => {
      const genomes = { blue: [handTuned.map((allele, i) => allele * 10 ** (tenths[i] / 10))] };
      const [found, expected] = [retyped, builtIn].map((experiment) => {
        const world = new World(
          { ...experiment, world: { ...experiment.world, width } },
          { seed, genomes },
        );
        return Array.from({ length: 50 }, (_, row) => forcesOn(world, world.flocks[0], row)).flat();
      });
      for (const [i, { x, y }] of expected.entries()) {
        if (x !== 0) acting[i % 5]++;
        if (!(Math.hypot(found[i].x - x, found[i].y - y) <= 2e-6 * Math.hypot(x, y))) return false;
      }
      return true;
    },
  );
  fc.assert(property, { seed: 1, numRuns: 100 });
  expect(Math.min(...acting)).toBeGreaterThan(500);
});

test.each(["! (speed > 1)", "!(speed > 1)", "!speed"])(
  "YAML does not take the ! of %s for a tag in silence",
  (text) => {
    expect(() => load(`extends: contest\ndefine:\n  measures:\n    slow: ${text}\n`)).toThrow(
      /f.yaml:4: YAML takes a ! .* put it in quotes/,
    );
  },
);

test("a ! inside a value is no tag, and YAML's own tags still work", () => {
  const { name, define } = load("name: !!str 5\ndefine:\n  measures:\n    m: speed\n      != 1\n");
  expect([name, define.measures.m]).toEqual(["5", "speed != 1"]);
});

test("a force of the user's own hides the built-in one, with the preset's tuning of it", () => {
  const { flocks } = load(`
    extends: classic
    define: { forces: { centre: { force: velocity }, Seek: { force: velocity } } }
    flocks: { blue: { forces: [centre, Seek, MATCHING] } }`);
  expect(flocks.blue.forces).toEqual(["centre", "Seek", "matching"]);
  expect(flocks.blue.genes).toEqual({ "matching.gain": 0.8 });
});

test.each([
  ["atlas: { spacing: [0, 9] }", [], ["spacing"]],
  ["atlas: { spacing: [0, 9], polarisation: [0, 1] }", [], ["spacing", "polarisation"]],
  ["atlas: { polarisation: null, groups: [1, 9] }", [], ["spacing", "groups"]],
  ["", ["atlas.spacing=[0,9]"], ["polarisation", "spacing"]],
  ["", ["atlas.groups=[1,9]"], ["groups"]],
  ["", ["atlas.spacing=[0,9]", "atlas.polarisation=[0,1]"], ["spacing", "polarisation"]],
  ["atlas: { spacing: [0, 9] }", ["atlas.groups=[1,9]"], ["spacing", "groups"]],
])("over the preset atlas, %j and the flags %j give the axes %j", (yaml, sets, axes) => {
  expect(Object.keys(load(`extends: atlas\n${yaml}`, { sets }).atlas)).toEqual(axes);
});

test("a flag names a gene or a setting as the tables print it", () => {
  const sets = ["food.near=7", "food.radius=3", "flee.range=9", "sight=5"];
  const { flocks, food } = load(`extends: survival\n${blue("ranges: { sight: [4, 30] }")}`, {
    sets,
  });
  expect([
    flocks.blue.genes["food.near"],
    food.radius,
    flocks.blue.settings["flee.range"],
    flocks.blue.sight,
  ]).toEqual([7, 3, 9, 5]);
  expect(() => load("seed: 1", { sets: ["food.neer=1"] })).toThrow('Did you mean "food.near"?');
});

test.each([
  ["classic", "food.count", "food.patches is 0"],
  ["classic", "sum(rivals, 1)", "flocks.red.size is 0"],
  ["contest", "predators.count", "predators.count is 0"],
  ["contest", "obstacles.count", "the world has none"],
  ["predators", "edges.count", "the world wraps"],
  ["vicsek", "ahead.distance", "wraps and has no obstacles"],
  [
    "survival",
    "predators.count + ahead.distance + obstacles.count + edges.count + rivals.count + food.count",
  ],
])("in %s, a measure %s is warned of if it can sense nothing", (preset, text, reason) => {
  const warnings = [];
  load(`extends: ${preset}\ndefine.measures.m: ${text}`, {
    warn: (warning) => warnings.push(warning),
  });
  expect(warnings).toEqual(reason ? [expect.stringContaining(reason)] : []);
});

function unlessRefused(data) {
  try {
    return loadExperiment(data);
  } catch (error) {
    if (error.name !== "InputError") throw error;
  }
}

test("any definition of a force is refused in plain words, or plays with finite numbers", () => {
  const numbers =
    "g,m,p,speed,id,uniform(),gauss(),other.distance,other.m,own.m,s.count,ahead.distance,1e17,0".split(
      ",",
    );
  const { number, vector } = fc.letrec((tie) => {
    const built = (text, ...kinds) =>
      fc
        .tuple(...kinds.map(tie))
        .map((parts) => parts.reduce((whole, part) => whole.replace("#", part), text));
    const some = (leaves, ...forms) =>
      fc.oneof({ maxDepth: 3 }, { arbitrary: fc.constantFrom(...leaves), weight: 4 }, ...forms);
    return {
      sense: fc.constantFrom("s", "s", "neighbours", "food", "edges", "obstacles", "predators"),
      number: some(
        numbers,
        ...["sum", "mean", "least", "most"].map((fold) =>
          built(`${fold}(#, #)`, "sense", "number"),
        ),
        built("#^#", "number", "number"),
        built("angle(#, #)", "vector", "vector"),
      ),
      vector: some(
        ["heading", "gaussVec()", "other.offset", "s.centre", "s.push"],
        built("sum(#, #)", "sense", "vector"),
        built("mean(#, #)", "sense", "vector"),
        built("# / (#)", "vector", "number"),
      ),
    };
  });
  const sense = fc.record(
    {
      of: fc.constantFrom("neighbours", "rivals", "food", "predators", "obstacles", "edges"),
      range: fc.constantFrom(3, 500),
      keep: fc.constantFrom(1, 9),
      falloff: fc.constant("inverse"),
    },
    { requiredKeys: ["of", "range"] },
  );
  let played = 0;
  const property = fc.property(
    vector,
    number,
    number,
    sense,
    fc.constantFrom("wrap", "turn"),
    (force, next, p, s, edges) => {
      const definition = {
        force: `sum(s, g * p * (${force}))`,
        genes: { g: 1 },
        senses: { s },
        memory: { m: { next } },
        let: { p },
      };
      const data = {
        extends: "survival",
        world: { edges },
        define: { forces: { own: definition } },
        flocks: { blue: { size: 9, forces: ["own"] } },
        predators: { forces: ["own"] },
      };
      const experiment = unlessRefused(data);
      if (!experiment) return;
      const world = new World(experiment, { seed: 1 });
      for (let step = 0; step < 3; step++) world.advance();
      played++;
      for (const { x, vy, memories, count } of [world.flocks[0], world.flockNamed("predators")])
        expect(
          [x, vy, ...memories.values()].every((column) =>
            column.subarray(0, count).every(Number.isFinite),
          ),
        ).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 400 });
  expect(played).toBeGreaterThan(150);
});

test("formulas that would outgrow a program are refused, and the largest that pass are played", () => {
  const powers = (count) => {
    const parts = Array.from({ length: count }, (_, i) => [
      `p${i}`,
      `${i}${"^id".repeat(20)}^${i}.5`,
    ]);
    const force = `(${parts.map(([name]) => name).join("+")}) * heading`;
    const define = { forces: { own: { force, let: Object.fromEntries(parts) } } };
    return { define, flocks: { blue: { forces: ["own"] } } };
  };
  expect(() => loadExperiment(powers(48))).toThrow(/take \d+ instructions; allowed: at most 40000/);
  const fitting = Array.from({ length: 48 }, (_, i) => 48 - i).find((count) =>
    unlessRefused(powers(count)),
  );
  const world = new World(loadExperiment(powers(fitting)), { seed: 1 });
  world.advance();
  expect(world.flocks[0].x.every(Number.isFinite)).toBe(true);
});

test("a preset settles for the same share of a shorter match, unless it is told otherwise", () => {
  const settleUnder = (...sets) => load("extends: morse", { sets }).world.settle;
  expect([
    settleUnder(),
    settleUnder("world.duration=8"),
    settleUnder("world.duration=8", "world.settle=1"),
  ]).toEqual([60, 6, 1]);
});
