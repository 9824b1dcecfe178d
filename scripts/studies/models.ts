// `pnpm study:models` measures the published findings of each model, and writes docs/results/models.md.

import { deviation, figure, meanInterval, percent, withInterval } from "@flockwork/analysis";
import { withRun } from "@flockwork/lab";
import { markdownTable } from "../markdown.ts";
import { measureTable, play } from "./claims.ts";
import { predators } from "./predators.ts";
import { cachedRun, testOf, variant, writePage } from "./study.ts";
import { swarm } from "./swarm.ts";

const THESIS_SEEDS = 10;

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

/** The thesis keeps no champion: what it ends with is its last generation. */
async function thesis(): Promise<string[]> {
  const margins: [number, number][] = [];
  for (let seed = 1; seed <= THESIS_SEEDS; seed++) {
    const experiment = variant("hunter-2019", `seed=${seed}`);
    const { path, test } = await cachedRun(`hunter-2019-whole-${seed}`, experiment);
    if (!test) throw new Error(`${path} has no test.`);
    const last = withRun(path, (run) => {
      const { bestSlot } = run.generation(run.length - 1);
      return run.cohort(run.length - 1).members[bestSlot].genome;
    });
    margins.push([test.margin.mean, (await testOf(experiment, last, test.matches)).margin.mean]);
  }
  const over = (value: (pair: [number, number]) => number): string =>
    withInterval(meanInterval(margins.map(value)));
  return [
    "## The thesis's own method",
    `Test margins over ${THESIS_SEEDS} whole runs of \`hunter-2019\`, with each run as one observation. The thesis picks no champion, so\nthe second column is the nearer to its result.`,
    markdownTable(
      ["validated champion", "last generation's best", "difference"],
      [[over(([champion]) => champion), over(([, last]) => last), over(([a, b]) => a - b)]],
    ),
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

await writePage("docs/results/models.md", [
  "# The models' findings",
  "`npx pnpm@12 study:models` writes this page. Seeds count from 1, and brackets are 95 % intervals.\n[The built-in models](../reference/models.md) has the sources.",
  ...(await contest()),
  ...(await thesis()),
  ...(await predators()),
  ...(await swarm()),
  ...(await survival()),
  ...(await evolution()),
]);
