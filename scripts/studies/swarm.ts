// The findings of Rustamani et al.

import { type MatchResult, mean } from "@flockwork/core";
import { groupedBars } from "../../apps/viewer/src/charts/layers.ts";
import { claim, measureTable, play, valuesOf } from "./claims.ts";
import { COLOURS, chart } from "./study.ts";

const SEEDS = 100;
/** The distance within which boids count as one group. It is fixed, since otherwise a longer sight would by itself give fewer groups. */
const LINK = 1.2;
const RANGES = ["0.6", "1.2", "2.4"];
const VIEWS = { "π/2.2": 180 / 2.2, "π/1.4": 180 / 1.4, π: 180 };
const INFORMED = { "all informed": 1, "half informed": 0.5 };
const TOGETHER = ["groups", "alone", "stragglers"];
const GROUP_FIRST = "forces=[centre, matching, arrival, seek, steerToAvoid, personalSpace]";

function robots(preset: string, ...keys: string[]): Promise<MatchResult[]> {
  return play(SEEDS, preset, ...[`link=${LINK}`, ...keys].map((key) => `flocks.blue.${key}`));
}

/** The open field at each value of a key, with all informed and then with half. */
function fields(key: string, values: (string | number)[]): Promise<MatchResult[][][]> {
  return Promise.all(
    Object.values(INFORMED).map((informed) =>
      Promise.all(
        values.map((value) => robots("open-field", `informed=${informed}`, `${key}=${value}`)),
      ),
    ),
  );
}

function fieldTable(
  heading: string,
  labels: string[],
  cases: MatchResult[][][],
  measures: string[],
): string {
  const rows = Object.keys(INFORMED).flatMap((who) => labels.map((label) => `${label}, ${who}`));
  return measureTable(`\`open-field\`, ${heading}`, rows, cases.flat(), measures);
}

async function range(): Promise<string[]> {
  const cases = await fields("sight", RANGES);
  const claims = Object.keys(INFORMED).flatMap((who, i) =>
    [1, 2].map((next) =>
      claim(
        `With ${who}, fewer straggle at ${RANGES[next]} than at ${RANGES[next - 1]}`,
        "stragglers",
        cases[i][next - 1],
        cases[i][next],
      ),
    ),
  );
  const layers = Object.keys(INFORMED).map((label, i, all) =>
    groupedBars(
      label,
      cases[i].map((results) => mean(valuesOf(results, "stragglers"))),
      COLOURS[i],
      i,
      all.length,
    ),
  );
  return [
    fieldTable("range", RANGES, cases, TOGETHER),
    claims.join("\n"),
    await chart("swarm", {
      description: "Stragglers at each range",
      x: { label: "range", names: RANGES.map(String) },
      y: { label: "share outside the largest group", min: 0 },
      layers,
    }),
  ];
}

async function view(): Promise<string[]> {
  const cases = await fields("view", Object.values(VIEWS));
  const claims = Object.keys(INFORMED).flatMap((who, i) => {
    const [narrow, forward, full] = cases[i];
    return [
      claim(`With ${who}, the narrow view loses boids`, "alone", narrow, forward),
      claim(`With ${who}, the full view gives a rounder flock`, "roundness", full, forward),
      claim(`With ${who}, the full view gives a flock that circles`, "milling", full, forward),
    ];
  });
  return [
    fieldTable("view", Object.keys(VIEWS), cases, ["alone", "stragglers", "roundness", "milling"]),
    "The paper calls the formation at a full view circular, which can mean its shape or its motion. Both are\njudged, against the view of π/1.4.",
    claims.join("\n"),
  ];
}

async function priority(): Promise<string[]> {
  const [safe, tight] = await Promise.all([robots("maze"), robots("maze", GROUP_FIRST)]);
  return [
    measureTable(
      "`maze`, priority",
      ["safety first", "group first"],
      [safe, tight],
      ["arrived", "groups", "collisions", "nearMisses", "bumps"],
    ),
    [
      claim("Safety first is more scattered", "groups", safe, tight),
      claim("Group first passes closer to each other", "collisions", tight, safe),
      claim("Group first comes close to walls more often", "nearMisses", tight, safe),
      claim("Group first runs into walls more", "bumps", tight, safe),
    ].join("\n"),
  ];
}

export async function swarm(): Promise<string[]> {
  return [
    "## The robot swarm",
    `Each row is ${SEEDS} seeds, with \`link\` fixed at ${LINK}, so that a group means the same at every range. In the authors'\nprogram half the robots know the goal. The paper gives no constants: the presets' were chosen, with these\nfindings in view, so that the robots flock and arrive. Other constants can give other results.`,
    ...(await range()),
    ...(await view()),
    ...(await priority()),
  ];
}
