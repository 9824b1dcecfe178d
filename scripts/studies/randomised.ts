// Answers the question that examples/randomised.yaml asks, for the end of docs/results/gallery.md.

import { type Comparison, figure, meanInterval, withInterval } from "@flockwork/analysis";
import { chromosomeOf, genomeFrom, mean } from "@flockwork/core";
import { markdownTable } from "../markdown.ts";
import { cachedRun, testOf, variant } from "./study.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];

type Run = Awaited<ReturnType<typeof cachedRun>>;

const over = (values: number[]): string => withInterval(meanInterval(values));

async function runsOf(name: string, experiment: string, ...sets: string[]): Promise<Run[]> {
  const runs = [];
  for (const seed of SEEDS)
    runs.push(await cachedRun(`${name}-${seed}`, variant(experiment, ...sets, `seed=${seed}`)));
  return runs;
}

export async function randomised(): Promise<string[]> {
  const kinds = [
    await runsOf("plain", "contest"),
    await runsOf("randomised", "examples/randomised.yaml"),
  ];
  const worlds = {
    "the contest's own": [160, 100, 6],
    "three times as wide": [480, 100, 6],
    "large, with more food": [480, 300, 16],
    "large, with little food": [450, 250, 2],
    small: [100, 60, 2],
  };
  const rows = [];
  let clear = 0;
  for (const [name, [width, height, patches]] of Object.entries(worlds)) {
    const world = variant(
      "contest",
      `world.width=${width}`,
      `world.height=${height}`,
      `food.patches=${patches}`,
      "seed=1000",
    );
    const test = ({ champion }: Run): Promise<Comparison> =>
      testOf(world, genomeFrom(chromosomeOf(world, "blue"), champion?.genes ?? {}), 200);
    const tests = await Promise.all(kinds.map((runs) => Promise.all(runs.map(test))));
    const [plain, drawn] = tests.map((all) => all.map(({ margin }) => margin.mean));
    const gaps = drawn.map((margin, i) => margin - plain[i]);
    if (meanInterval(gaps).low > 0) clear++;
    const healths = (["first", "second"] as const).map((whose) =>
      figure(mean(tests[0].map(({ measures }) => measures.health[whose].mean))),
    );
    rows.push([
      `${name}: ${width} × ${height}, ${patches} patches`,
      over(plain),
      over(drawn),
      over(gaps),
      healths.join(" against "),
    ]);
  }
  return [
    "## Does a champion of many worlds travel better?",
    `[\`randomised.yaml\`](../../examples/randomised.yaml) draws each match's world from 120 × 80 up to 400 × 200, with 3 to 12 patches.\nThese are the margins in health of ${SEEDS.length} default runs of it and of \`contest\`, on 200 test matches each, and each run counts as one observation. The last four\nworlds lie outside those ranges, so neither kind of champion has met them.`,
    markdownTable(
      ["world", "plain", "randomised", "difference", "final health, plain against hand-tuned"],
      rows,
    ),
    `The champions of many worlds are clearly better in ${clear} of these ${rows.length}. A margin that falls in a new world need not\nmean that a champion was fitted to its own: the world may leave less for any genes to gain.`,
  ];
}
