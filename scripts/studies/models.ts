// `pnpm study:models` measures the published findings of each model, and writes docs/findings.md.

import {
  AGE_BINS,
  ageCounts,
  average,
  deviation,
  figure,
  meanInterval,
  outerShare,
  percent,
  quantile,
  withInterval,
} from "@flockwork/analysis";
import type { MatchResult } from "@flockwork/core";
import { scenarioOf } from "@flockwork/ga";
import { markdownTable } from "../markdown.ts";
import { axis, COLOURS, cachedRun, chart, evaluator, variant, writePage } from "./study.ts";

const SWARM_SEEDS = 100;

function play(length: number, preset: string, ...sets: string[]): Promise<MatchResult[]> {
  const fixtures = Array.from({ length }, (_, i) => ({ seed: 1 + i }));
  return evaluator.play({ scenario: scenarioOf(variant(preset, ...sets)), fixtures });
}

const valuesOf = (results: MatchResult[], measure: string): number[] =>
  results.map(({ flocks }) => flocks.blue[measure]);
const agesOf = (results: MatchResult[]): number[] =>
  results.flatMap(({ caught }) => caught.map(({ age }) => age));

function measureTable(
  heading: string,
  labels: string[],
  cases: MatchResult[][],
  measures: string[],
): string {
  const rows = cases.map((results, i) => [
    labels[i],
    ...measures.map((name) => withInterval(meanInterval(valuesOf(results, name)))),
  ]);
  return markdownTable([heading, ...measures], rows);
}

/** A claim that a measure is higher in one case than in another, judged on paired seeds. */
function claim(
  words: string,
  measure: string,
  higher: MatchResult[],
  lower: MatchResult[],
): string {
  const difference = meanInterval(
    valuesOf(higher, measure).map((value, i) => value - lower[i].flocks.blue[measure]),
  );
  const verdict =
    difference.low > 0
      ? "Reproduced"
      : difference.high < 0
        ? "**Not reproduced: the opposite holds**"
        : "**Not reproduced: no clear difference**";
  return `- ${words}. ${verdict}; \`${measure}\` differs by ${withInterval(difference)}.`;
}

async function contest(): Promise<string[]> {
  const [alone, mirror] = await Promise.all([
    play(200, "contest", "flocks.red.size=0"),
    play(200, "contest"),
  ]);
  const margins = mirror.map(({ flocks }) => flocks.blue.health - (flocks.red?.health ?? 0));
  return [
    "## The contest, hand-tuned",
    measureTable(
      "blue, 200 seeds",
      ["alone", "against itself"],
      [alone, mirror],
      ["health", "survivors", "spacing"],
    ),
    `Against itself, blue's margin is ${withInterval(meanInterval(margins))}, and one match's has a standard deviation of ${figure(deviation(margins))}.`,
  ];
}

async function predators(): Promise<string[]> {
  const authors = [
    [20, 0.56, 737],
    [200, 0.8, 422],
  ];
  const byPenalty = await Promise.all(
    authors.map(([penalty]) => play(300, "predators", `flocks.blue.age.speedPenalty=${penalty}`)),
  );
  const counts = [4, 20, 40];
  const byObstacles = await Promise.all(
    counts.map((count) => play(300, "predators", `obstacles.count=${count}`)),
  );
  const outer = (results: MatchResult[]): string => outerShare(agesOf(results)).toFixed(3);
  const datasets = byPenalty.map((results, i) => ({
    label: `speed penalty ${authors[i][0]}`,
    data: ageCounts(agesOf(results)),
    backgroundColor: COLOURS[i],
  }));
  const labels = Array.from(
    { length: AGE_BINS },
    (_, bin) => `${bin / AGE_BINS}–${(bin + 1) / AGE_BINS}`,
  );
  return [
    "## Predators and age",
    "The *outer share* is that of caught boids aged under 0.2 or over 0.8: 0.40 if age did not matter.\nEach row is 300 matches. The authors' figures are from their own program, 150 matches each.",
    markdownTable(
      ["`age.speedPenalty`", "outer share", "authors' (± 0.04)", "median steps", "authors'"],
      byPenalty.map((results, i) => [
        authors[i][0],
        outer(results),
        authors[i][1].toFixed(2),
        quantile(
          results.map(({ steps }) => steps),
          0.5,
        ),
        authors[i][2],
      ]),
    ),
    await chart("ages", "Ages of caught boids", {
      type: "bar",
      data: { labels, datasets },
      options: { scales: { x: axis("age"), y: axis("boids caught") } },
    }),
    markdownTable(
      ["obstacles, at a penalty of 50", ...counts.map(String)],
      [["outer share", ...byObstacles.map(outer)]],
    ),
  ];
}

async function swarm(): Promise<string[]> {
  const ranges = ["0.6", "1.2", "2.4"];
  const byRange = await Promise.all(
    ranges.map((range) => play(SWARM_SEEDS, "open-field", `flocks.blue.sight=${range}`)),
  );
  const byView = await Promise.all(
    [2.2, 1.4].map((part) => play(SWARM_SEEDS, "open-field", `flocks.blue.view=${180 / part}`)),
  );
  const groupFirst =
    "flocks.blue.forces=[centre, matching, arrival, personalSpace, steerToAvoid, seek]";
  const [safe, tight] = await Promise.all([
    play(SWARM_SEEDS, "maze"),
    play(SWARM_SEEDS, "maze", groupFirst),
  ]);
  const labels = [
    ...ranges.map((range) => `range ${range}`),
    "view π/2.2",
    "view π/1.4",
    "maze, safety first",
    "maze, group first",
  ];
  const data = [...byRange, ...byView, safe, tight].map((results) =>
    average(valuesOf(results, "groups")),
  );
  return [
    "## The robot swarm",
    `Each row is ${SWARM_SEEDS} seeds. The paper gives no constants: the presets' were chosen, with these findings\nin view, so that the robots flock and arrive. Other constants can give other results.`,
    measureTable("`open-field`, range", ranges, byRange, ["groups", "alone"]),
    [
      claim("There are fewer groups at 1.2 than at 0.6", "groups", byRange[0], byRange[1]),
      claim("And fewer at 2.4 than at 1.2", "groups", byRange[1], byRange[2]),
    ].join("\n"),
    measureTable("`open-field`, view", ["π/2.2", "π/1.4"], byView, ["groups", "alone"]),
    claim("The narrow view loses boids", "alone", byView[0], byView[1]),
    measureTable(
      "`maze`, priority",
      ["safety first", "group first"],
      [safe, tight],
      ["arrived", "groups", "collisions", "bumps", "clearance"],
    ),
    [
      claim("Safety first is more scattered", "groups", safe, tight),
      claim("Group first passes closer to each other", "collisions", tight, safe),
      claim("Group first runs into walls more", "bumps", tight, safe),
      claim("Group first is closer to walls on average", "clearance", safe, tight),
    ].join("\n"),
    await chart("swarm", "Groups in each swarm case", {
      type: "bar",
      data: { labels, datasets: [{ data, backgroundColor: COLOURS[0] }] },
      options: { plugins: { legend: { display: false } }, scales: { y: axis("groups") } },
    }),
  ];
}

async function survival(): Promise<string[]> {
  const gains = ["0.04", "4", "100"];
  const cases = await Promise.all(
    gains.map((gain) => play(100, "survival", `flocks.blue.genes.flee.gain=${gain}`)),
  );
  return [
    "## Feeding against safety",
    "In `survival`, on 100 seeds, with hand-tuned `flee.gain` in the middle row:",
    measureTable("`flee.gain`", gains, cases, ["caught", "eaten", "health"]),
  ];
}

async function evolution(): Promise<string[]> {
  const rows = [];
  for (const preset of ["predators", "maze", "survival"]) {
    const { test, matches } = await cachedRun(`${preset}-1`, variant(preset));
    if (test)
      rows.push([
        `\`${preset}\``,
        matches,
        `${withInterval(test.margin)} in ${test.basis}`,
        percent(test.winRate),
      ]);
  }
  return [
    "## Evolution against each preset's hand-tuned flock",
    "`flockwork evolve PRESET --seed 1`, on 200 test matches:",
    markdownTable(["preset", "matches spent", "margin", "win rate"], rows),
  ];
}

await writePage("docs/findings.md", [
  "# The models' findings",
  "`npx pnpm@12 study:models` writes this page. Seeds count from 1, and brackets are 95 % intervals.\n[The models](models.md) has the sources.",
  ...(await contest()),
  ...(await predators()),
  ...(await swarm()),
  ...(await survival()),
  ...(await evolution()),
]);
