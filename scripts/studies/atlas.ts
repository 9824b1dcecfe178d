// `pnpm study:atlas` measures the atlas against random sampling, and on a published benchmark.

import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Atlas, percent } from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import { cellAt } from "@flockwork/ga";
import { dots, line } from "../../apps/viewer/src/charts/layers.ts";
import { markdownTable } from "../markdown.ts";
import { night } from "./night.ts";
import { searchSphere } from "./sphere.ts";
import { heldIn, marginOf, type Stage, scoreOf, stagesOf, whole } from "./stages.ts";
import { CACHE, COLOURS, chart, variant, writePage } from "./study.ts";

/** The numbers of generations that come nearest to 2,000, 20,000 (the preset's own) and 200,000 matches, and how many seeds are run that far. */
const STAGES = [
  { generations: 19, seeds: 3 },
  { generations: 185, seeds: 3 },
  { generations: 1940, seeds: 1 },
];
/** What pyribs publishes for MAP-Elites (line) on its sphere example. */
const PUBLISHED = { score: 491_014, coverage: 0.604 };

/** The best margin of each cell, if every flock is put where its test says that it belongs. */
function resorted({ axes, cells }: Atlas): number[] {
  const best = new Map<number, number>();
  for (const cell of cells) {
    const at = cellAt(axes, cell.test?.place ?? []);
    if (at !== null) best.set(at, Math.max(best.get(at) ?? -Infinity, marginOf(cell)));
  }
  return [...best.values()];
}

async function budgets(): Promise<string[]> {
  const runsOf = async (strategy: string): Promise<Stage[][]> => {
    const runs: Stage[][] = [];
    for (let seed = 1; seed <= STAGES[0].seeds; seed++) {
      const lengths = STAGES.filter(({ seeds }) => seed <= seeds).map((one) => one.generations);
      const experiment = variant("atlas", `seed=${seed}`, `ga.strategy=${strategy}`);
      runs.push(await stagesOf(`atlas-${strategy}-${seed}`, experiment, lengths));
    }
    return STAGES.map((_, i) => runs.flatMap((stages) => stages[i] ?? []));
  };
  const [bred, sampled] = [await runsOf("map-elites"), await runsOf("random")];
  const scores = [
    (run: Atlas) => scoreOf(resorted(run)),
    (run: Atlas) => scoreOf(heldIn(run).map(marginOf)),
  ];
  const rows = STAGES.flatMap((_, i) =>
    [bred[i], sampled[i]].map((runs) => [
      whole(mean(runs.map(({ matches }) => matches))),
      runs === bred[i] ? "`map-elites`" : "`random`",
      runs.map(({ cells }) => cells.length).join(", "),
      runs.map((run) => heldIn(run).length).join(", "),
      ...scores.map((score, column) => {
        const [own, baseline] = [runs, sampled[i]].map((all) => mean(all.map(score)));
        return (
          whole(own) +
          (runs === bred[i] && column === 0 ? ` (${(own / baseline).toFixed(2)}×)` : "")
        );
      }),
    ]),
  );
  const [longest] = bred[STAGES.length - 1];
  const [{ min, max, cells }] = longest.axes;
  const best = Array.from({ length: cells }, (_, column) => ({
    x: min + ((column + 0.5) * (max - min)) / cells,
    y: Math.max(
      ...heldIn(longest)
        .filter((cell) => cell.column === column)
        .map(marginOf),
    ),
  })).filter(({ y }) => Number.isFinite(y));
  return [
    "## Against random sampling",
    "This compares the preset `atlas` with random sampling, after three numbers of matches. The middle one is the preset's own, and the\ntest adds 32 matches for each cell. The first two have the seeds 1 to 3, and the last has only seed 1.\n\nThe *score* of an atlas rewards both many cells and good flocks in them, and is also known as its QD score. Each flock is first moved\nto the cell where its test puts it. Then 100 is added to the best margin of each cell, and these are summed. This is the fair\ncomparison, and the ratio in brackets is the one to quote.\n\nA cell holds if its flock's test puts it in that same cell. The last column adds up only the cells that hold. It shows\nhow far the map can be trusted as it stands, but not how good the search is. Random sampling never plays a flock again,\nso the more it samples, the more of its cells are won by luck, and its figure there falls as its budget grows.",
    markdownTable(
      [
        "matches",
        "search",
        "cells filled",
        "cells that hold",
        "score",
        "score of the cells that hold",
      ],
      rows,
    ),
    "What flocking costs, from the longest of those runs:",
    await chart("flocking-cost", {
      description: "The best test margin against polarisation",
      x: { label: "polarisation", min, max },
      y: { label: "best test margin" },
      layers: [line("", best, COLOURS[0]), dots("", best, COLOURS[0])],
    }),
  ];
}

function sphere(): string[] {
  const path = join(CACHE, "sphere.json");
  if (!existsSync(path)) writeFileSync(path, JSON.stringify(searchSphere(1)));
  const own: typeof PUBLISHED = JSON.parse(readFileSync(path, "utf8"));
  const row = (name: string, { score, coverage }: typeof PUBLISHED): string[] => [
    name,
    whole(score),
    percent(coverage),
  ];
  return [
    "## Without noise, against pyribs",
    "The 100-dimensional sphere of [pyribs](https://github.com/icaros-usc/pyribs)'s examples, in 100 × 100 cells, after 10,000\ngenerations of 540, with `ga.mutation.sigma` 0.5 and `ga.replays` 0. Ours is one run, on seed 1.",
    markdownTable(
      ["search", "score", "coverage"],
      [
        row("MAP-Elites (line), as pyribs publishes it", PUBLISHED),
        row("`map-elites`", own),
        [
          "ours as a share of theirs",
          percent(own.score / PUBLISHED.score),
          percent(own.coverage / PUBLISHED.coverage),
        ],
      ],
    ),
  ];
}

await writePage("docs/results/atlas.md", [
  "# What the atlas finds",
  "`npx pnpm@12 study:atlas` writes this page, in about three hours on two cores.\n[The atlas](../atlas.md) explains the method. Margins are in health per starting boid, on test seeds.",
  ...(await budgets()),
  ...(await night()),
  ...sphere(),
]);
