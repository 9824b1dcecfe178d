// `pnpm study:arms-race` evolves prey and a hawk with and without confusion, and writes docs/results/arms-race.md.

import {
  type Comparison,
  explain,
  figure,
  meanInterval,
  type Race,
  raceSentences,
  withInterval,
} from "@flockwork/analysis";
import { challengerOf, Referee } from "@flockwork/ga";
import { championRecordsOf, playRaces, withRun } from "@flockwork/lab";
import { markdownTable } from "../markdown.ts";
import { type CachedRun, cachedRun, evaluator, variant, writePage } from "./study.ts";

const SEEDS = [1, 2, 3, 4, 5, 6];
const KINDS = { "with confusion": [], "without confusion": ["hawks.hunts.chance=1"] };
/** One core plays about this many generations in an hour. */
const HOUR = 2400;
const ERAS = [0, 10, 100, 1000, HOUR, 2600, 2800, 2999];

const over = (values: number[]): string => withInterval(meanInterval(values));

function measured(
  run: CachedRun,
  flock: string,
  name: string,
  whose: "first" | "second" = "first",
): number {
  return (run.champions[flock].test as Comparison).measures[name][whose].mean;
}

/** The catches that the hawk loses when `picky` goes back to 0. */
async function worthOfPickiness({ path }: CachedRun): Promise<number> {
  const [experiment, blue, hawks] = withRun(path, (run) => {
    const [prey, hunters] = championRecordsOf(run).map((title) => title?.holder.genome ?? []);
    return [run.experiment, prey, hunters] as const;
  });
  const { traits } = await explain(
    new Referee(experiment, evaluator, undefined, "hawks", { blue }),
    hawks,
    100,
  );
  return traits.find(({ name }) => name === "chase.picky")?.loss.mean ?? Number.NaN;
}

const kinds: { kind: string; runs: CachedRun[]; worth: number[] }[] = [];
for (const [kind, sets] of Object.entries(KINDS)) {
  const [runs, worth]: [CachedRun[], number[]] = [[], []];
  for (const seed of SEEDS) {
    runs.push(
      await cachedRun(
        `${kind.replace(" ", "-")}-${seed}`,
        variant("confusion", ...sets, `seed=${seed}`),
      ),
    );
    worth.push(await worthOfPickiness(runs[runs.length - 1]));
  }
  kinds.push({ kind, runs, worth });
}

/** The mean change from hand-tuned to evolved, in words. */
function changeText(values: number[], rises: string, falls: string): string {
  const interval = meanInterval(values);
  const words = interval.low > 0 ? rises : interval.high < 0 ? falls : "there is no clear change";
  return `${words}: ${withInterval(interval)}`;
}

function flocking(): string[] {
  const rows = kinds.map(({ kind, runs }) => [
    kind,
    over(runs.map((run) => measured(run, "blue", "crowd", "second"))),
    over(runs.map((run) => measured(run, "blue", "crowd"))),
    over(runs.map(({ champions }) => champions.blue.genes["school.cohere"])),
    over(runs.map((run) => measured(run, "blue", "survivors"))),
  ]);
  const verdicts = kinds.map(({ kind, runs }) => {
    const gains = runs.map(
      (run) => measured(run, "blue", "crowd") - measured(run, "blue", "crowd", "second"),
    );
    return `- W${kind.slice(1)}, ${changeText(gains, "the prey come to flock, and the crowd changes by", "the prey scatter, and the crowd changes by").replace("by:", "by")}.`;
  });
  return [
    "## Does flocking evolve when nothing rewards it?",
    "The prey's score is the time that they survive. The *crowd* is a boid and its flockmates within 6, so it is 1 for a boid\nthat is alone. The hand-tuned prey neither cohere nor align. Both they and the champion meet the run's champion hawk.",
    markdownTable(
      ["", "crowd, hand-tuned", "crowd, evolved", "`school.cohere`", "survivors of 50"],
      rows,
    ),
    verdicts.join("\n"),
  ];
}

function stragglers(): string[] {
  const rows = kinds.map(({ kind, runs, worth }) => [
    kind,
    over(runs.map(({ champions }) => champions.hawks.genes["chase.picky"])),
    over(runs.map((run) => measured(run, "hawks", "victimCrowd", "second"))),
    over(runs.map((run) => measured(run, "hawks", "victimCrowd"))),
    over(worth),
    over(runs.map(({ champions }) => champions.hawks.genes["chase.lead"])),
  ]);
  const verdicts = kinds.map(({ kind, runs }) => {
    const gaps = runs.map(
      (run) =>
        measured(run, "hawks", "victimCrowd") - measured(run, "hawks", "victimCrowd", "second"),
    );
    return `- W${kind.slice(1)}, ${changeText(gaps, "it attacks larger crowds than before", "it attacks smaller crowds than before")}.`;
  });
  return [
    "## Does the hawk learn to pick off stragglers?",
    "The hand-tuned hawk chases the nearest boid. With a positive `chase.picky`, a hawk flies further for a boid in a smaller crowd.\nBoth hawks meet the run's champion prey. The catches that `picky` is worth are those that the champion loses when it goes back to 0.",
    markdownTable(
      [
        "",
        "`chase.picky`",
        "victim's crowd, hand-tuned",
        "victim's crowd, evolved",
        "catches that `picky` is worth",
        "`chase.lead`",
      ],
      rows,
    ),
    verdicts.join("\n"),
  ];
}

async function hour(): Promise<string[]> {
  const { path } = await cachedRun(
    "hour",
    variant("confusion", `ga.generations=${ERAS[ERAS.length - 1] + 1}`),
  );
  const [experiment, lineages] = withRun(path, (run) => {
    const championsOf = (flock: string): (readonly number[])[] =>
      ERAS.map((era) => challengerOf(run.experiment, {}, run.cohort(era, flock), era).genome);
    return [
      run.experiment,
      run.flocks.map((flock) => ({ flock, champions: championsOf(flock) })),
    ] as const;
  });
  const [race]: Race[] = await playRaces(
    { generations: ERAS, lineages },
    new Referee(experiment, evaluator),
    60,
  );
  return [
    "## Does the race still move after an hour?",
    `This is one run with confusion and the seed 1. One core reaches generation ${HOUR} in about an hour. Each cell is a mean of\n${race.seeds} matches, and here each test seed counts as one observation.`,
    ...race.sides.flatMap((side) => [
      markdownTable(
        [`${side.flock} ↓, ${side.against} →`, ...ERAS.map(String)],
        side.scores.map((row, era) => [String(ERAS[era]), ...row.map(figure)]),
      ),
      raceSentences(race, side),
    ]),
  ];
}

await writePage("docs/results/arms-race.md", [
  "# An arms race",
  `\`npx pnpm@12 study:arms-race\` writes this page. It evolves the preset [\`confusion\`](../../presets/confusion.yaml) ${SEEDS.length} times as it is, and\n${SEEDS.length} times with a hawk that crowds do not confuse. Brackets are 95 % intervals, in which each run counts as one observation. [More flocks](../flocks.md) explains the keys.`,
  ...flocking(),
  ...stragglers(),
  ...(await hour()),
]);
