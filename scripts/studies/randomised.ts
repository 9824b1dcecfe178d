// Answers the questions that two of the examples ask, for the end of docs/gallery.md.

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

function verdictOf(gaps: number[]): string {
  const answer =
    meanInterval(gaps).low > 0
      ? "So alignment does emerge"
      : "So there is no clear sign that alignment emerges";
  return `${answer}: local polarisation is ${over(gaps)} above the control's.`;
}

async function evoFlock(): Promise<string[]> {
  const file = "examples/evoflock.yaml";
  const kinds = {
    free: await runsOf("evoflock", file),
    "frozen at 0": await runsOf("evoflock-frozen", file, "flocks.blue.frozen=[align]"),
  };
  const measured = ({ test }: Run, name: string, whose: "first" | "second" = "first"): number =>
    test?.measures[name][whose].mean ?? Number.NaN;
  const names = ["localPolarisation", "polarisation", "spaced", "cruising"];
  const rows = Object.entries(kinds).map(([kind, runs]) => [
    `evolved, \`align\` ${kind}`,
    ...names.map((name) => over(runs.map((run) => measured(run, name)))),
    over(runs.map(({ test }) => test?.margin.mean ?? Number.NaN)),
  ]);
  const gains = kinds.free.map(({ champion }) => champion?.genes["align.gain"] ?? Number.NaN);
  return [
    "### Does alignment emerge when nothing rewards it?",
    `[\`evoflock.yaml\`](../examples/evoflock.yaml) asks the question of Reynolds's EvoFlock in the plane. Its score is a product of\nramps over spacing, speed and bumps, out of 100. \`align.gain\` starts at 0 and may go from −3 to 3. Each row has\n${SEEDS.length} runs, and the last row is the control, in which no force can align the boids.`,
    markdownTable(
      ["flock", ...names, "score over hand-tuned"],
      [
        [
          "hand-tuned",
          ...names.map((name) => over(kinds.free.map((run) => measured(run, name, "second")))),
          "",
        ],
        ...rows,
      ],
    ),
    `\`align.gain\` ended above 0 in ${gains.filter((gain) => gain > 0).length} of ${gains.length} runs: ${gains.map(figure).join(", ")}.`,
    verdictOf(
      kinds.free.map(
        (run, i) => measured(run, names[0]) - measured(kinds["frozen at 0"][i], names[0]),
      ),
    ),
  ];
}

async function randomised(): Promise<string[]> {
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
    "### Does a champion of many worlds travel better?",
    `[\`randomised.yaml\`](../examples/randomised.yaml) draws each match's world from 120 × 80 up to 400 × 200, with 3 to 12 patches.\nThese are the margins in health of ${SEEDS.length} default runs of it and of \`contest\`, on 200 test matches each. The last four\nworlds lie outside those ranges, so neither kind of champion has met them.`,
    markdownTable(
      ["world", "plain", "randomised", "difference", "final health, plain against hand-tuned"],
      rows,
    ),
    `The champions of many worlds are clearly better in ${clear} of these ${rows.length}. A margin that falls in a new world need not\nmean that a champion was fitted to its own: the world may leave less for any genes to gain.`,
  ];
}

export async function questions(): Promise<string[]> {
  return [
    "## Two questions for evolution",
    "Each is one file in `examples/`. Here the unit of an interval is the run.",
    ...(await evoFlock()),
    ...(await randomised()),
  ];
}
