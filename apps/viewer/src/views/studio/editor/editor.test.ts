import {
  BOID_WORDS,
  chromosomeOf,
  DRAWS,
  FOLDS,
  FUNCTIONS,
  flockNames,
  OTHER_WORDS,
  SENSE_WORDS,
  SENSED,
} from "@flockwork/core";
import { loadExperiment, presets } from "@flockwork/lab";
import { spelledOut } from "@flockwork/lab/studio";
import { expect, test } from "vitest";
import { costOf, MOST_UNCONFIRMED_COST } from "../cost.ts";
import { cursorPathAfter } from "./cursor-path.ts";
import { withGenes } from "./gene-edits.ts";
import { parseText } from "./parse-text.ts";
import { BOID_HELP, FUNCTION_HELP, OTHER_HELP, PART_HELP, SENSE_HELP } from "./word-help.ts";

test.each([
  ["", [], false],
  ["world:\n  width: 5\n  ", ["world"], false],
  ["world:\n  width: 5\n", [], false],
  ["world: { width: 5, ", ["world"], false],
  ["world: { width: 5, edges: ", ["world", "edges"], true],
  ["world:\n  {\n    width: 5,\n    ", ["world"], false],
  ["flocks.blue:\n  forces: [food, ", ["flocks", "blue", "forces", 0], true],
  ["beacons:\n- x: 1\n  y: 2\n- ", ["beacons", 0], false],
  [
    'define: # forces: { a\n  forces:\n    f:\n      force: "a > 1 ? b : mean(all, ',
    ["define", "forces", "f", "force"],
    true,
  ],
  [
    "define:\n  forces:\n    f: &f\n      force: mean(all, x)\n      ",
    ["define", "forces", "f"],
    false,
  ],
])("the cursor after %j is at %j", (before, path, inValue) => {
  expect(cursorPathAfter(before)).toEqual({ path, inValue });
});

test("every word of a formula has its help", () => {
  const sorted = (names) => names.map((name) => name.split("(")[0]).sort();
  const pairs = [
    [BOID_HELP, Object.keys(BOID_WORDS)],
    [OTHER_HELP, Object.keys(OTHER_WORDS)],
    [PART_HELP, [...Object.keys(SENSE_WORDS), "range"]],
    [SENSE_HELP, [...SENSED, "ahead"]],
    [FUNCTION_HELP, [...Object.keys(FUNCTIONS), ...FOLDS, ...Object.keys(DRAWS)]],
  ];
  for (const [help, words] of pairs) expect(sorted(Object.keys(help))).toEqual(sorted(words));
});

const genesIn = (experiment) =>
  Object.fromEntries(
    flockNames(experiment).map((flock) => [
      flock,
      Object.fromEntries(
        chromosomeOf(experiment, flock).genes.map(({ name, handTuned }) => [name, handTuned]),
      ),
    ]),
  );

const contest = presets.find(({ name }) => name === "contest").text;

test.each([
  ...presets,
  { name: "contest in full", text: spelledOut(contest) },
  { name: "JSON", text: '{ "extends": "contest" }' },
])("in $name, writing a flock's genes changes those and no other", ({ text }) => {
  const { experiment } = parseText(text);
  for (const flock of flockNames(experiment)) {
    const middles = chromosomeOf(experiment, flock).genes.map(({ name, handTuned, max }) => [
      name,
      Number((0.9 * handTuned + 0.1 * Math.min(max, 2 * Math.abs(handTuned) + 1)).toPrecision(4)),
    ]);
    const genes = Object.fromEntries(middles);
    const next = parseText(withGenes(text, experiment, flock, genes));
    expect(next.mistakes).toEqual([]);
    expect(genesIn(next.experiment)).toEqual({ ...genesIn(experiment), [flock]: genes });
  }
});

test.each(presets)("the text of $name is that preset, and starts by itself", ({ name, text }) => {
  const { experiment } = parseText(text);
  expect({ ...experiment, name }).toEqual(loadExperiment({ extends: name, seed: 1 }));
  expect(costOf(experiment)).toBeLessThan(MOST_UNCONFIRMED_COST);
});

test("only a preset's unchanged text is spelled out, so that no edit is lost", () => {
  expect(spelledOut(contest)).toContain("sight:");
  expect(spelledOut(`${contest}seed: 2\n`)).toBeUndefined();
});
