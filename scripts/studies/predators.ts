// The findings of Brüschke and Golks 2022.

import {
  AGE_BINS,
  ageCounts,
  meanInterval,
  outerShare,
  quantile,
  withInterval,
} from "@flockwork/analysis";
import type { MatchResult } from "@flockwork/core";
import { groupedBars } from "../../apps/viewer/src/charts/layers.ts";
import { markdownTable } from "../markdown.ts";
import { judge, play } from "./claims.ts";
import { COLOURS, chart, variant } from "./study.ts";

const agesOf = (results: MatchResult[]): number[] =>
  results.flatMap(({ caught }) => caught.map(({ age }) => age));

/** Tries each penalty of age by itself, sized so that each takes the same share of the speed, sight or view. */
async function whatAgeTakes(): Promise<string[]> {
  const { speed, sight, view } = variant("predators").flocks.blue;
  const penalties = Object.entries({
    speedPenalty: speed.max,
    sightPenalty: sight,
    viewPenalty: view,
  }).map(([key, best]) => ({ key, size: Math.round((4 * best) / 3) }));
  const none = penalties.map(({ key }) => `flocks.blue.age.${key}=0`);
  const shares = await Promise.all(
    penalties.map(async ({ key, size }) =>
      (await play(300, "predators", ...none, `flocks.blue.age.${key}=${size}`)).map((match) =>
        outerShare(agesOf([match])),
      ),
    ),
  );
  // The share of young and old among the caught is undefined for a match with no catch.
  const over = (other: number[]): number[] =>
    shares[0].map((share, seed) => share - other[seed]).filter(Number.isFinite);
  return [
    "Each penalty by itself, set so that the youngest and the oldest boids lose a third of their speed, sight or view:",
    markdownTable(
      ["penalty", "outer share"],
      penalties.map(({ key, size }, i) => [
        `\`${key}\` ${size}`,
        withInterval(meanInterval(shares[i].filter(Number.isFinite))),
      ]),
    ),
    [
      judge("Speed matters more than sight", "the outer share", over(shares[1])),
      judge("Speed matters more than view", "the outer share", over(shares[2])),
    ].join("\n"),
  ];
}

export async function predators(): Promise<string[]> {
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
  const layers = byPenalty.map((results, i, all) =>
    groupedBars(
      `speed penalty ${authors[i][0]}`,
      ageCounts(agesOf(results)),
      COLOURS[i],
      i,
      all.length,
    ),
  );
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
    await chart("ages", {
      description: "Ages of caught boids",
      x: { label: "age", names: labels },
      y: { label: "boids caught", min: 0 },
      layers,
    }),
    markdownTable(
      ["obstacles, at a penalty of 50", ...counts.map(String)],
      [["outer share", ...byObstacles.map(outer)]],
    ),
    ...(await whatAgeTakes()),
  ];
}
