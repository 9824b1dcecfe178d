// What a file may say of added flocks and of the predators, and what it is told when it is wrong.

import { chromosomeOf, flockNames, measures, relevantMeasures, World } from "@flockwork/core";
import { experimentData } from "@flockwork/ga";
import { expect, test } from "vitest";
import { restoreExperiment } from "../experiment/resolve.ts";
import { parseSource } from "../input/document.ts";
import { assignment, loadExperiment } from "./load.ts";

function load(text, sets = [], warn = undefined) {
  return loadExperiment(parseSource(text, "f.yaml").data, {
    evolving: true,
    overrides: sets.map((set) => assignment(set)),
    warn,
  });
}

const hawks = (keys) => `flocks: { hawks: { size: 2, ${keys} } }`;
const sensing = (of) =>
  `define: { forces: { own: { force: near.centre, senses: { near: { of: ${of}, range: 9 } } } } }`;
const many = (count) =>
  `flocks: { ${Array.from({ length: count }, (_, i) => `kind${i}: { size: 2 }`)} }`;

test("an added flock takes the rest from the preset's blue and not the file's, does not evolve, and starts apart", () => {
  const { flocks } = load(
    "extends: classic\nflocks: { blue: { sight: 3 }, green: { size: 7 }, gold: { forces: [centre] } }",
  );
  const { blue } = load("extends: classic").flocks;
  expect(flocks.green).toEqual({
    ...blue,
    size: 7,
    evolve: false,
    start: { ...blue.start, x: null, y: null, width: 70, height: 50 },
  });
  expect(flocks.gold.genes).toEqual({ "centre.gain": 0.12 });
});

test("the flocks keep their order and meaning when they are stored or exported", () => {
  const experiment = load(
    "seed: 1\npredators: { count: 1 }\nflocks: { zebras: {}, ants: { hunts: {} }, red: {}, blue: {} }",
  );
  expect(flockNames(experiment)).toEqual(["blue", "red", "zebras", "ants", "predators"]);
  for (const again of [
    restoreExperiment(JSON.parse(JSON.stringify(experiment)), "it"),
    loadExperiment(experimentData(experiment)),
  ])
    expect([again, flockNames(again)]).toEqual([experiment, flockNames(experiment)]);
});

test("the predators take a flock's keys, and their numbers can evolve or be drawn", () => {
  const experiment = load(`
    predators: { count: 2, evolve: true, score: flock.catches, chance: 0.5, ranges: { reach: [0.5, 3], sight: [5, 40] } }
    flocks: { hawks: { hunts: { flocks: blue } } }
    randomise: { flocks.hawks.hunts.rest: [3, 3], flocks.hawks.size: [4, 4] }`);
  expect(chromosomeOf(experiment, "predators").genes.map(({ name }) => name)).toEqual([
    "attack.gain",
    "reach",
    "sight",
  ]);
  const { flocks } = new World(experiment, { seed: 1, genomes: { predators: [[9, 2.5, 30]] } });
  expect(
    flocks
      .slice(2)
      .map(({ count, config: { hunts, sight } }) => [count, hunts.reach, hunts.rest, sight]),
  ).toEqual([
    [4, 1, 3, 12],
    [2, 2.5, 0, 30],
  ]);
});

test("a flag names a gene or a key after its flock, and alone means the first flock that has it", () => {
  const { flocks, predators } = load("extends: confusion\npredators: { count: 1 }", [
    "hawks.chase.lead=2",
    "chase.picky=3",
    "hawks.hunts.rest=4",
    "predators.attack.gain=5",
  ]);
  expect([flocks.hawks.genes, flocks.hawks.hunts.rest, predators.genes]).toEqual([
    { "chase.lead": 2, "chase.picky": 3 },
    4,
    { "attack.gain": 5 },
  ]);
});

test("twelve flocks are allowed, beside an empty red and the predators", () => {
  expect(flockNames(load(`extends: predators\n${many(11)}`))).toHaveLength(13);
});

test.each([
  [many(11), "flocks: found 13 of them; allowed: at most 12."],
  [
    "flocks: { bleu: { sight: 3 } }",
    'flocks.bleu: unknown key. Did you mean "blue"? To add a flock of this name, give it a size.',
  ],
  [
    "flocks: { size: 3 }",
    "flocks.size: unknown key. It belongs at flocks.blue.size or flocks.red.size.",
  ],
  ["flocks: { predators: { size: 3 } }", "this name belongs to the section predators"],
  ["flocks: { all: {} }", "flocks.all: found a name that is taken"],
  ["flocks: { constructor: {} }", "flocks.constructor: found a name that is taken"],
  ["flocks: { 7up: {} }", 'found the name "7up"; allowed: a letter'],
  [
    hawks("hunts: { flocks: [bleu] }"),
    'hunts.flocks: found "bleu", which is no flock. Did you mean "blue"?',
  ],
  [hawks("hunts: { flocks: [hawks] }"), "found hawks itself; allowed: only other flocks."],
  [hawks("hunts: { flocks: [] }"), "hunts.flocks: found []; allowed: a list of flocks, or null."],
  [
    hawks("hunts: { chance: 1 / victim.crwod }"),
    'hunts.chance: character 5: unknown name "victim.crwod". Did you mean "victim.crowd"?',
  ],
  [
    hawks("hunts: { chance: 50 }"),
    "hunts.chance: found 50; allowed: a number from 0 to 1, or a formula.",
  ],
  [hawks("hunts: [blue]"), 'hunts: found ["blue"]; allowed: the keys flocks, reach'],
  [hawks("reach: 2"), "hawks.reach: unknown key. It belongs at"],
  [
    hawks("ranges: { hunts.reach: [1, 2] }"),
    "no gene, setting or number that can evolve has this name",
  ],
  [
    hawks("score: hakws.catches"),
    'hawks.score: character 1: unknown name "hakws". Did you mean "hawks"?',
  ],
  [hawks("hunts: {}, evolve: true, score: rival.health"), "hawks has no rival"],
  [`extends: blank\n${hawks("evolve: true, forces: [centre]")}`, 'such as "flocks.hawks.score: '],
  [`extends: atlas\n${hawks("evolve: true")}`, "flocks.hawks.evolve: found true, with an atlas"],
  ["predators: { evolve: true }", "allowed: true only with predators.count above 0"],
  ["flocks: { blue: { evolve: false } }", "allowed: true, unless another flock evolves"],
  [sensing("shep"), 'of: found "shep", which is no flock or kind of thing.'],
  [sensing("[blue, food]"), 'of: found "food", which is no flock.'],
  [
    `${hawks("")}\ndefine: { measures: { fear: hawks.count } }`,
    "give a force a sense of it, as in senses: { near: { of: hawks",
  ],
])("%s is refused", (text, message) => {
  expect(() => load(text)).toThrow(message);
});

test("a flag with a slip in a flock's name adds no flock", () => {
  expect(() => load("extends: confusion", ["flocks.hawk.size=3"])).toThrow('Did you mean "hawks"?');
  expect(flockNames(load("extends: confusion", ["flocks.owls.size=3"]))).toContain("owls");
});

test.each([
  ["flocks: { bleu: { size: 3 } }", "If you meant blue, correct its name."],
  [`extends: classic\n${hawks("hunts: { flocks: [red] }")}`, "flocks.hawks.hunts does nothing"],
  ["score: flock.health\nflocks: { blue: { score: flock.eaten } }", "score does nothing"],
  [
    `${sensing("prey")}\nflocks: { red: { size: 0 }, blue: { forces: [own, food] } }`,
    "senses prey, but blue hunts nobody",
  ],
  [
    `${sensing("dog")}\nflocks: { red: { size: 0 }, blue: { forces: [own, food] }, dog: { size: 0 } }`,
    "senses dog, but flocks.dog.size is 0",
  ],
  [hawks("hunts: {}"), "add attack to flocks.hawks.forces"],
  [
    hawks("evolve: true, score: flock.catches"),
    "flock.catches is always 0, since hawks hunts nobody",
  ],
  ["score: flock.health - predators.catches", "is always 0, since predators.count is 0"],
  [hawks("evolve: true, forces: [attack], hunts: {}"), "set flocks.hawks.score to flock.catches"],
])("%s gets a warning", (text, message) => {
  const warnings = [];
  load(text, [], (warning) => warnings.push(warning));
  const own = warnings.filter((warning) => !warning.startsWith("Blue and red differ"));
  expect(own).toEqual([expect.stringContaining(message)]);
});

test.each([
  [hawks("reach: 3"), [], "It belongs at flocks.hawks.hunts.reach."],
  [hawks("count: 3"), [], 'Did you mean "size"?'],
  ["predators: { size: 2 }", [], 'Did you mean "count"?'],
  ["predators: { hunts: { reach: 2 } }", [], "Write its keys directly under predators."],
  [hawks("hunts: {}"), ["hawks.rest=3"], "It belongs at flocks.hawks.hunts.rest."],
  [hawks("hunts: {}"), ["hwaks.size=3"], 'Did you mean "hawks"?'],
  [`${hawks("evolve: true")}\nrandomise: { flocks.hawks.size: [0, 4] }`, [], "that randomise may"],
])("%s with %j is pointed to the right key", (text, sets, message) => {
  expect(() => load(text, sets)).toThrow(message);
});

test("a mistake in a file is not blamed on a flag", () => {
  expect(() => load("flocks: { valueOf: {} }", ["flocks.blue.size=9"])).toThrow(
    /^the experiment: flocks.valueOf/,
  );
});

test("a lone hawk is not described as a flock, nor by a memory that it lacks", () => {
  const names = relevantMeasures(load("extends: confusion"), ["hawks"]).map(({ name }) => name);
  // Measures that are added later come after victimCrowd, and may well describe a hawk.
  const later = measures.slice(measures.findIndex(({ name }) => name === "victimCrowd") + 1);
  expect(names.filter((name) => !later.some((measure) => measure.name === name))).toEqual([
    "survivors",
    "catches",
    "attacks",
    "victimCrowd",
  ]);
});
