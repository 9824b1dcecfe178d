import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromosomeOf, handTunedGenome, playMatch } from "@flockwork/core";
import { scenario } from "@flockwork/core/testing";
import { experimentData } from "@flockwork/ga";
import { afterAll, expect, test } from "vitest";
import { presetNames } from "../presets/registry.ts";
import { genomeFor, readFlock } from "./flock-source.ts";
import { assignment, loadExperiment } from "./load.ts";
import { experimentTemplate } from "./template.ts";

const folder = mkdtempSync(join(tmpdir(), "flockwork é "));
afterAll(() => rmSync(folder, { recursive: true }));

function saved(contents, name = "my file.yaml") {
  writeFileSync(join(folder, name), contents);
  return join(folder, name);
}

const load = (contents, ...sets) =>
  loadExperiment(saved(contents), {
    evolving: true,
    overrides: sets.map((set) => assignment(set)),
  });

function errorsOf(action) {
  try {
    action();
  } catch (error) {
    expect(error.name).toBe("InputError");
    return error.message.replaceAll(`${folder}/`, "").split("\n");
  }
  throw new Error("It was accepted.");
}

const clean =
  "seed: 1\nga:\n  selection: roulette\n  mutation: { rate: 0.001 }\nflocks:\n  red: { genes: { avoidance.gain: 150 } }\n";

test("a file is laid over its preset, and --set over the file", () => {
  const { ga, flocks, fitness } = load(
    `extends: hunter-2019\n${clean}`,
    "flocks.red.genes.food.near=9",
    "ga.matches=2",
    "fitness.spacing=-1",
  );
  expect(ga).toMatchObject({
    population: 5,
    matches: 2,
    mutation: { mode: "one-gene", rate: 0.001 },
  });
  expect(flocks.red.genes).toEqual({ "avoidance.gain": 150, "food.near": 9 });
  expect(fitness).toEqual({ self: 1, flock: 1, rival: -1, spacing: -1 });
});

test("the contest that core's tests build by hand is the preset", () => {
  expect(loadExperiment("contest")).toMatchObject(scenario({ flocks: { blue: { evolve: true } } }));
});

test.each([
  ["a byte-order mark", `\uFEFF${clean}`],
  ["UTF-16", Buffer.from(`\uFEFF${clean}`, "utf16le")],
  ["big-endian UTF-16 with no mark", Buffer.from(clean, "utf16le").swap16()],
  ["CRLF", clean.replaceAll("\n", "\r\n")],
  ["a comment in a legacy code page", Buffer.from(`# Brüschke\n${clean}`, "latin1")],
  ["quoted numbers", clean.replace("0.001", '" 0.001"').replace("150", "'150'")],
  ["an exponent", clean.replace("0.001", "1e-3")],
  ["capitals in a choice", clean.replace("roulette", "ROULETTE")],
  [
    "a nested gene and an empty section",
    `${clean.replace("avoidance.gain: 150", "avoidance: { gain: 150 }")}world:\n`,
  ],
  [
    "JSON with comments",
    '{ // mine\n\t"seed": 1, "ga.selection": "roulette", "ga": {"mutation": {"rate": 1E-3}},\n"flocks": {"red": {"genes": {"avoidance.gain": 150,}}}}',
  ],
])("%s reads as the clean file does", (_, contents) => {
  expect(load(contents)).toEqual(load(clean));
});

test("every mistake comes at once, with file, line, key, value and what is allowed", () => {
  const text =
    "extends: contset\nga:\n  populaton: 8\n  matches: -1\n  selection: sos\nflocks:\n  red:\n    genes: { food.naer: 3, cohesion.divisor: 0 }\nfitness: { spacng: 1 }\n";
  expect(errorsOf(() => load(text, "world.width=wide"))).toEqual([
    '--set: world.width: found "wide"; allowed: a number from 0.000001 to 10,000,000.',
    expect.stringMatching(
      /^my file.yaml:1: extends: found "contset"; allowed: contest \|.* Did you mean "contest"\?$/,
    ),
    'my file.yaml:3: ga.populaton: unknown key. Did you mean "population"?',
    "my file.yaml:4: ga.matches: found -1; allowed: a whole number from 1 to 10,000.",
    expect.stringMatching(/^my file.yaml:5: ga.selection: found "sos".* Did you mean "sus"\?$/),
    'my file.yaml:8: flocks.red.genes.food.naer: unknown gene. Did you mean "food.near"?',
    expect.stringMatching(/^my file.yaml:8: flocks.red.genes.cohesion.divisor: found 0/),
    'my file.yaml:9: fitness.spacng: unknown measure. Did you mean "spacing"?',
  ]);
});

const bomb = [
  "a: &a [1,1,1,1,1,1,1,1,1]",
  ..."bcdefghi"
    .split("")
    .map((key, i) => `${key}: &${key} [${Array(9).fill(`*${"abcdefgh"[i]}`)}]`),
].join("\n");

test.each([
  ["a decimal comma", "ga:\n  mutation:\n    rate: 0,5", /:3: .*"0,5".*comma/],
  ["a decimal comma in braces", "ga: { mutation: { rate: 0,5 } }", /comma before "5"/],
  ["a key given twice", "seed: 1\nseed: 2", /:2: seed: given twice/],
  ["a key given in two spellings", "ga.matches: 1\nga: { matches: 2 }", /given twice/],
  ["a value left out", "ga:\n  generations:\n", /found nothing/],
  ["not a number", "world: { dt: .nan }", /found NaN/],
  ["an empty file", "\n", /is empty/],
  ["a pasted code fence", "```yaml\nseed: 1\n```", /code fence/],
  ["a list for a file", "- 1", /found \[1\]/],
  ["broken syntax", "ga: {\nseed: [", /my file.yaml:\d+: /],
  ["two documents", "seed: 1\n---\nseed: 2", /second document/],
  [
    "a prototype key",
    "__proto__: { seed: 1 }\nconstructor: 1",
    /__proto__: unknown key[\s\S]*constructor: unknown key/,
  ],
  ["a name in a legacy code page", Buffer.from("name: Brüschke", "latin1"), /not UTF-8/],
  ["a large file", "#".repeat(300_000), /256 KB/],
  ["deep brackets", "[".repeat(100_000), /nested deeper/],
  ["deep dashes", "- ".repeat(50_000), /nested deeper/],
  ["an alias bomb", bomb, /aliases/],
  ["an alias of itself", "a: &a [*a]", /nested deeper/],
  [
    "a misspelt setting",
    "extends: predators\nflocks.blue.settings: { flee.rnage: 1 }",
    /Did you mean "flee.range"/,
  ],
  [
    "a ragged map",
    "obstacles:\n  map: |\n    #..\n    #x",
    /map.1: found 2 characters[\s\S]*found "x"/,
  ],
  ["a map row taken for a comment", "obstacles:\n  map:\n    - #..#", /:3: .*in quotes/],
  ["seeking with no goal", "flocks.blue.forces: [seek]", /no goal/],
  ["a start inside a wall", "obstacles.map: ['#.']", /blue.start: .*inside obstacles/],
  [
    "a goal outside the world",
    "extends: open-field\nworld.width: 20",
    /goal: .*inside the world of 20/,
  ],
  ["too many boids", "flocks: { blue: { size: 1e9 } }", /to 1,000,000/],
  ["too many steps", "world: { dt: 1e-6 }", /at most 10,000,000 steps/],
  ["too many elites", "ga: { population: 4, elites: 4 }", /fewer than the population/],
  ["a gene of zero to evolve", "flocks: { blue: { genes: { food.far: 0 } } }", /log scale/],
])("%s is refused with its cause", (_, contents, cause) => {
  expect(errorsOf(() => load(contents)).join("\n")).toMatch(cause);
});

test.each([
  ["a key too far right", "world:\n  dt: 1\n\n   width: 9\n  height: 9", /:4: .*same column/],
  ["a key too far left", "world:\n  dt: 1\n width: 9\n  height: 9", /:3: .*same column/],
  ["an indented first key", " seed: 1\nname: a", /:2: .*same column/],
  ["no space after a colon", "world:\n  width:100\n  height: 9", /:2: Put a space after/],
  ["no space on the last line", "seed: 1\nname:a", /:2: Put a space after/],
  ["no colon", "seed: 1\nname a\nworld: {}", /:2: This line needs a key/],
  ["an open brace", "world: { dt: 1\nseed: 1", /:2: A { or \[ is still open/],
  ["a colon in a formula", "score: 1 ? 2 : 3\nseed: 1", /:1: .*put it in quotes/],
])("%s gives one plain error", (_, contents, cause) => {
  expect(errorsOf(() => load(contents))).toEqual([expect.stringMatching(cause)]);
});

test.each(presetNames)("init's file for %s means the preset, which plays", (name) => {
  const [own, preset] = [
    loadExperiment(saved(experimentTemplate(name)), {
      overrides: [{ name: "a test", data: { seed: 1, name } }],
    }),
    loadExperiment({ extends: name, seed: 1 }),
  ];
  expect({ ...own, flocks: null, predators: null }).toEqual({
    ...preset,
    flocks: null,
    predators: null,
  });
  expect(playMatch(own, { seed: 1 })).toEqual(playMatch(preset, { seed: 1 }));
});

test.each(presetNames)("the exported experiment of %s loads as itself", (name) => {
  const own = loadExperiment(name);
  const again = loadExperiment(experimentData(own));
  expect({ ...again, fitness: null }).toEqual({ ...own, fitness: null });
  expect(
    Object.fromEntries(Object.entries(again.fitness).filter(([, weight]) => weight !== 0)),
  ).toEqual(own.fitness);
});

test("a genome file sets the genes it names, and a misspelt one is never ignored", () => {
  const contest = loadExperiment("contest");
  const read = (contents) => genomeFor(readFlock(saved(contents, "genome.json")), contest, "blue");
  expect(read(Buffer.from('\uFEFF{"genes": {"food.near": "1e1"}}', "utf16le"))).toEqual(
    handTunedGenome(chromosomeOf(contest, "blue")).with(8, 10),
  );
  expect(errorsOf(() => read('{"genes": {\n"food.neer": 1,\n"food.far": -1}}'))).toEqual([
    'genome.json:2: genes.food.neer: unknown gene. Did you mean "food.near"?',
    expect.stringMatching(/^genome.json:3: genes.food.far: found -1; allowed/),
  ]);
  expect(errorsOf(() => read("{}"))[0]).toMatch(/genes: found nothing/);
});

test("leaving a force out of a preset drops the preset's genes for it", () => {
  const { blue, red } = load("extends: survival\nflocks.blue.forces: [food, flee]").flocks;
  expect([blue.genes, blue.settings]).toEqual([{ "flee.gain": 4 }, { "flee.range": 20 }]);
  expect(red.genes).toHaveProperty(["hide.gain"]);
});
