// `pnpm study:search` compares the search methods and answers the thesis's questions, in docs/results/search.md.

import { existsSync } from "node:fs";
import {
  type Comparison,
  convergenceAcross,
  figure,
  genesAndTraitsOf,
  type Interval,
  meanInterval,
  percent,
  withInterval,
} from "@flockwork/analysis";
import { chromosomeOf, mean } from "@flockwork/core";
import { compareFlocks, copyRun, endingOf, readFlock, refereeFor, withRun } from "@flockwork/lab";
import { line } from "../../apps/viewer/src/charts/layers.ts";
import { markdownTable } from "../markdown.ts";
import { runTo, testAt } from "./budgets.ts";
import {
  type CachedRun,
  COLOURS,
  cachedRun,
  chart,
  evaluator,
  pathOf,
  variant,
  writePage,
} from "./study.ts";

const SEEDS = 10;
/** Test matches for each point of a curve. The intervals are over runs, so more matches would hardly narrow them. */
const POINT_MATCHES = 60;
const BUDGETS = [500, 2000, 5000, 20_000];
/** Runs of each method that go on to the last budget, and runs of each variant of the GA. */
const [LONG_SEEDS, VARIANT_SEEDS] = [5, 5];
const LONG_RUN = 100_000;

interface Method {
  file: string;
  label: string;
  preset: string;
  sets: string[];
}

const random: Method = {
  file: "random",
  label: "random search",
  preset: "contest",
  sets: ["ga.strategy=random"],
};
const hunter: Method = {
  file: "hunter-2019",
  label: "`hunter-2019`",
  preset: "hunter-2019",
  sets: [],
};
const ga: Method = { file: "ga", label: "default GA", preset: "contest", sets: [] };
const cma: Method = {
  file: "cma-es",
  label: "CMA-ES (`overnight`)",
  preset: "overnight",
  sets: [],
};
const adaptive: Method = { file: "adaptive", label: "`adaptive`", preset: "adaptive", sets: [] };

async function runsOf(
  { file, preset, sets }: Method,
  budget: number,
  seeds = SEEDS,
): Promise<string[]> {
  const paths = [];
  for (let seed = 1; seed <= seeds; seed++)
    paths.push(await runTo(`${file}-${seed}`, variant(preset, `seed=${seed}`, ...sets), budget));
  return paths;
}

/** A preset's runs as a user makes them. */
async function wholeRuns(preset: string, seeds: number): Promise<CachedRun[]> {
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++)
    runs.push(await cachedRun(`whole-${preset}-${seed}`, variant(preset, `seed=${seed}`)));
  return runs;
}

/** Each run's test margin at a budget. */
async function marginsOf(
  method: Method,
  budget: number,
  seeds = budget === BUDGETS.at(-1) ? LONG_SEEDS : SEEDS,
): Promise<number[]> {
  const tests = (await runsOf(method, budget, seeds)).map((path) =>
    testAt(path, budget, POINT_MATCHES),
  );
  return (await Promise.all(tests)).map(({ margin }) => margin.mean);
}

/** The paired difference of two methods, over the seeds that both have run. */
function lead(first: number[], second: number[]): Interval {
  return meanInterval(first.slice(0, second.length).map((margin, seed) => margin - second[seed]));
}

function judged(interval: Interval): string {
  return `${withInterval(interval)}, ${interval.low > 0 || interval.high < 0 ? "a clear difference" : "no clear difference"}`;
}

async function methods(): Promise<string[]> {
  const all = [random, hunter, ga, cma, adaptive];
  const curves: Interval[][] = [];
  for (const method of all) {
    const curve = [];
    for (const budget of BUDGETS) curve.push(meanInterval(await marginsOf(method, budget)));
    curves.push(curve);
  }
  const layers = all.map(({ label }, i) =>
    line(
      label.replaceAll("`", ""),
      curves[i].map(({ mean }, point) => ({ x: BUDGETS[point], y: mean })),
      COLOURS[i],
      i,
    ),
  );
  const rows = all.map(({ label }, i) => [label, ...curves[i].map((point) => withInterval(point))]);
  const [early, late] = [await marginsOf(cma, 2000), await marginsOf(random, 20_000)];
  return [
    "## Test margin against matches spent",
    `Each figure is the mean over ${SEEDS} runs (${LONG_SEEDS} at 20,000 matches) of the champion that a run had at that\nbudget, validation included, on ${POINT_MATCHES} test matches. Only \`adaptive\` has cues.`,
    markdownTable(["method", ...BUDGETS.map((budget) => budget.toLocaleString("en-US"))], rows),
    await chart("search", {
      description: "Test margin against matches spent",
      x: { label: "matches spent", log: true },
      y: { label: "test margin" },
      layers,
    }),
    [
      `- At 5,000 matches the default GA leads random search by ${judged(lead(await marginsOf(ga, 5000), await marginsOf(random, 5000)))}.`,
      `- CMA-ES has ${figure(mean(early))} after 2,000 matches, and random search ${figure(mean(late))} after 20,000.`,
    ].join("\n"),
  ];
}

async function operators(): Promise<string[]> {
  const base = await marginsOf(ga, 2000);
  const against = async (file: string, set: string): Promise<string> =>
    judged(lead(await marginsOf({ ...ga, file, sets: [set] }, 2000, VARIANT_SEEDS), base));
  return [
    "### Roulette or SUS? A random or a heuristic start?",
    `This is answered for the default GA, with 32 genomes that each fly a flock of their own, and not for the thesis's\nfive in one flock. At 2,000 matches, while the search is still climbing, over ${VARIANT_SEEDS} runs paired by seed:`,
    [
      `- Roulette minus SUS: ${await against("roulette", "ga.selection=roulette")}.`,
      `- A heuristic start minus a random one: ${await against("heuristic", "ga.init=heuristic")}.`,
    ].join("\n"),
  ];
}

async function thesis(): Promise<string[]> {
  const paths = (await wholeRuns("contest", SEEDS)).map(({ path }) => path);
  const tests = paths
    .map((path) => withRun(path, (run) => run.summary().test))
    .filter((test) => test !== null);
  const over = (value: (test: Comparison) => number): string =>
    withInterval(meanInterval(tests.map(value)));
  const endings = paths.flatMap((path) => withRun(path, endingOf) ?? []);
  const characters = genesAndTraitsOf(chromosomeOf(variant("contest"), "blue")).map((one) => ({
    ...one,
    ...convergenceAcross(one, endings),
  }));
  const genes = (verdict: string): string =>
    characters
      .filter((one) => one.kind === "gene" && one.verdict === verdict)
      .map(({ name }) => `\`${name}\``)
      .join(", ") || "none";
  const traits = characters
    .filter(({ kind }) => kind === "trait")
    .map(({ name, factor, spread, verdict }) => [
      `\`${name}\``,
      factor ? withInterval(factor) : "",
      percent(spread),
      verdict,
    ]);
  const measures = ["health", "eaten", "spacing", "polarisation", "groups"].map((name) => [
    name,
    over((test) => test.measures[name].first.mean),
    over((test) => test.measures[name].second.mean),
  ]);
  const moved = (sign: number): string =>
    characters
      .filter(
        ({ kind, factor }) =>
          kind === "trait" && factor && (sign > 0 ? factor.low > 1 : factor.high < 1),
      )
      .map(({ name }) => `\`${name}\``)
      .join(", ") || "nothing";
  return [
    "## The thesis's open questions",
    "### Does the evolved flock out-compete the regular one?",
    `The champions of ${tests.length} default runs have a test margin of ${over((test) => test.margin.mean)}. The weakest\nwins ${percent(Math.min(...tests.map((test) => test.winRate)))} of its 200 matches. The table above has the thesis's own method, and random search.`,
    ...(await operators()),
    "### Which alleles converge?",
    "Across those champions, with the spread as a share of a random start's. [How the statistics work](../reference/statistics.md#convergence)\ndefines the verdicts.",
    markdownTable(["trait", "times hand-tuned", "spread", "verdict"], traits),
    `Genes that converged: ${genes("converged")}. Shifted without settling: ${genes("shifted")}.`,
    "### What strategy do the champions use?",
    `They clearly raise ${moved(1)}, and clearly lower ${moved(-1)}. In the same matches:`,
    markdownTable(["measure", "champions", "hand-tuned"], measures),
    "Stronger separation and a weaker fear of rivals spread a flock over the field, where it reaches more\npatches and pushes the timid hand-tuned flock off them. That is our reading of these figures and the replays.",
  ];
}

async function cues(): Promise<string[]> {
  const path = await runTo("best", variant("overnight", "fitness.self=0"), LONG_RUN);
  const fixed = await testAt(path, LONG_RUN, 400);
  const rows = [];
  for (const run of await wholeRuns("adaptive", LONG_SEEDS)) {
    const flocks = [run.path, path].map(readFlock);
    const met = await compareFlocks(
      refereeFor(flocks, { overrides: [], warn: console.error }, evaluator),
      flocks,
    );
    rows.push([
      String(run.seed),
      run.matches.toLocaleString("en-US"),
      run.test ? withInterval(run.test.margin) : "",
      withInterval(met.margin),
      percent(met.winRate),
    ]);
  }
  return [
    "## What cues add",
    `With fixed weights the search levels off. \`overnight --seed 1 --set fitness.self=0\`, whose fitness is the margin\nitself, has a test margin of ${withInterval(fixed.margin)} after ${LONG_RUN.toLocaleString("en-US")} matches, on 400 test matches. Here are whole\nruns of \`adaptive\`, against hand-tuned and head to head with that champion, each on 200 test matches:`,
    markdownTable(
      ["seed", "matches spent", "against hand-tuned", "against fixed weights", "wins against them"],
      rows,
    ),
  ];
}

async function stillFlocking(): Promise<string[]> {
  const { test } = await cachedRun("contest-flocking-1", variant("contest-flocking"));
  if (!test) throw new Error("The run of contest-flocking has no test.");
  const pair = (name: string): string =>
    `${name} ${figure(test.measures[name].first.mean)} against ${figure(test.measures[name].second.mean)}`;
  return [
    "## A flock that still flocks",
    `\`contest-flocking --seed 1\` has a test margin of ${withInterval(test.margin)}, with ${pair("polarisation")}\nand ${pair("spacing")} for the hand-tuned flock. [The atlas](../atlas.md) shows what flocking costs at every degree.`,
  ];
}

// The presets' own runs come first, since the answers below use their final tests. The table resumes copies of them to larger budgets.
for (const [{ file, preset }, seeds] of [
  [adaptive, LONG_SEEDS],
  [ga, SEEDS],
] as const) {
  for (const { path, seed } of await wholeRuns(preset, seeds))
    if (!existsSync(pathOf(`${file}-${seed}`))) await copyRun(path, pathOf(`${file}-${seed}`));
}

await writePage("docs/results/search.md", [
  "# What the search finds",
  "`npx pnpm@12 study:search` writes this page, in about an hour on two cores. Seeds count from 1, and margins are in health per\nstarting boid. Brackets are 95 % intervals, in which each run counts as one observation.",
  ...(await methods()),
  ...(await cues()),
  ...(await thesis()),
  ...(await stillFlocking()),
]);
