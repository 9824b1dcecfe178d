// `pnpm study:evoflock` measures how good a flock the preset `evoflock` finds, and how soon.

import { existsSync } from "node:fs";
import { type Interval, meanInterval, playComparison, withInterval } from "@flockwork/analysis";
import { chromosomeOf, type Genome, genomeFrom } from "@flockwork/core";
import { type Experiment, Referee } from "@flockwork/ga";
import { copyRun } from "@flockwork/lab";
import reynolds from "../../examples/evoflock-reynolds.json" with { type: "json" };
import { markdownTable } from "../markdown.ts";
import { championAt, runTo } from "./budgets.ts";
import { whole } from "./stages.ts";
import { type CachedRun, cachedRun, evaluator, pathOf, variant, writePage } from "./study.ts";

const SEEDS = [1, 2, 3, 4, 5];
/** In matches. */
const BUDGET = 12_000;
const LONG = [BUDGET, 25_000, 50_000, 100_000];
const DEFAULT_GA = ["strategy=ga", "population=32", "matches=4", "patience=null"];

/** A genome's score on a run's test seeds, and its lead over another genome on the same seeds. */
async function scored(
  experiment: Experiment,
  genomes: [Genome, Genome],
): Promise<{ score: Interval; lead: Interval }> {
  const referee = new Referee(experiment, evaluator);
  const { fitness, margin } = (await playComparison(referee, genomes, experiment.test.matches))
    .comparison;
  if (!fitness) throw new Error("The flocks of evoflock never meet, so each has its own score.");
  return { score: fitness.first, lead: margin };
}

const experiments = SEEDS.map((seed) => variant("evoflock", `seed=${seed}`));
const chromosome = chromosomeOf(experiments[0], "blue");
const his = genomeFrom(chromosome, reynolds.genes);

const runs: CachedRun[] = [];
for (const experiment of experiments)
  runs.push(await cachedRun(`evoflock-${experiment.seed}`, experiment));

const genetic = [];
for (const seed of SEEDS) {
  const sets = [`seed=${seed}`, "ga.escalate=true", ...DEFAULT_GA.map((set) => `ga.${set}`)];
  genetic.push(await runTo(`evoflock-genetic-${seed}`, variant("evoflock", ...sets), BUDGET));
}

if (!existsSync(pathOf("evoflock-long"))) await copyRun(runs[0].path, pathOf("evoflock-long"));
const long = await runTo("evoflock-long", experiments[0], Math.max(...LONG));

const ours = await Promise.all(
  runs.map(({ champion }, i) =>
    scored(experiments[i], [genomeFrom(chromosome, champion?.genes ?? {}), his]),
  ),
);
const byGenetic = await Promise.all(
  genetic.map((path, i) => scored(experiments[i], [championAt(path, BUDGET), his])),
);
const later = await Promise.all(
  LONG.map((budget) =>
    scored(experiments[0], [championAt(long, budget), championAt(long, BUDGET)]),
  ),
);
const meanOf = (all: { score: Interval }[]): string =>
  withInterval(meanInterval(all.map(({ score }) => score.mean)));

await writePage("docs/results/evoflock.md", [
  "# How good a flock `evoflock` finds",
  "`npx pnpm@12 study:evoflock` writes this page, in about six hours of one core. [Three dimensions](../space.md#evoflock) describes the problem.\nEvery score is the mean over 50 test seeds, which were not used to pick the champion, with its 95 % interval.",
  "## Five runs",
  `Each row is \`flockwork evolve evoflock --seed N\`, which starts from the hand-tuned genes and knows nothing of Reynolds's champion. [Performance](performance.md#in-space-space)\nsays how long that takes. The last column is Flockwork's default genetic algorithm, with 32 genomes of\n4 matches each, after ${whole(BUDGET)} matches.`,
  markdownTable(
    ["seed", "matches", "score", "lead over his champion", "the default GA's score"],
    [
      ...runs.map(({ seed, matches }, i) => [
        seed,
        whole(matches),
        withInterval(ours[i].score),
        withInterval(ours[i].lead),
        withInterval(byGenetic[i].score),
      ]),
      ["mean", "", meanOf(ours), "", meanOf(byGenetic)],
    ],
  ),
  "Reynolds's own genetic algorithm typically reaches 0.83 after 120,000 matches, and 0.88 after twice as many. Those are scores in training, and the worst\nof four matches in his own program, so they are not measured quite as ours are.",
  "## A longer run",
  "This is the run with seed 1, resumed. The search starts afresh whenever it stalls, and the run keeps the best champion of all its searches.\nA gain of exactly 0 means that no later search has beaten the champion. A gain whose interval includes 0 may be noise.",
  markdownTable(
    ["matches", "score", `gain since ${whole(BUDGET)} matches`],
    LONG.map((budget, i) => [
      whole(budget),
      withInterval(later[i].score),
      i === 0 ? "" : withInterval(later[i].lead),
    ]),
  ),
]);
