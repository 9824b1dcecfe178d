// An atlas that is tested at several lengths as it grows.

import { existsSync } from "node:fs";
import type { Atlas, Cell } from "@flockwork/analysis";
import { sum } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { atlasIn, copyRun, resumeRun, withRun } from "@flockwork/lab";
import { cachedRun, evaluator, pathOf } from "./study.ts";

export type Stage = Atlas & { matches: number };

/** A run as it was tested at each of some lengths. */
export async function stagesOf(
  name: string,
  given: Experiment,
  lengths: number[],
): Promise<Stage[]> {
  const paths = lengths.map((generations) => pathOf(`${name}-${generations}`));
  await cachedRun(`${name}-${lengths[0]}`, {
    ...given,
    ga: { ...given.ga, generations: lengths[0] },
  });
  const stages = [];
  for (const [i, path] of paths.entries()) {
    if (!existsSync(path)) await copyRun(paths[i - 1], path);
    const { matches } = await resumeRun(path, { evaluator, generations: lengths[i] });
    const atlas = withRun(path, atlasIn);
    if (atlas) stages.push({ ...atlas, matches });
  }
  return stages;
}

export const marginOf = ({ test }: Cell): number => test?.margin.mean ?? Number.NaN;
export const heldIn = ({ cells }: Atlas): Cell[] => cells.filter(({ test }) => test?.holds);
export const scoreOf = (margins: number[]): number => sum(margins.map((margin) => margin + 100));
export const whole = (value: number): string => Math.round(value).toLocaleString("en-US");
