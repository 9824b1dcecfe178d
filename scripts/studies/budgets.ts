// Runs that are measured by the matches they have spent rather than by generations.

import { existsSync } from "node:fs";
import type { Comparison } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { LIMITS, resumeRun, startRun, withRun } from "@flockwork/lab";
import { evaluator, pathOf, testOf } from "./study.ts";

/** The path of a run in .studies/ that has spent at least `budget` matches. */
export async function runTo(name: string, experiment: Experiment, budget: number): Promise<string> {
  const path = pathOf(name);
  if (existsSync(path) && withRun(path, (run) => run.summary().matches) >= budget) return path;
  console.error(`Evolving ${path}`);
  const spent = new AbortController();
  const onGeneration = ({ matches }: { matches: number }): void => {
    if (matches >= budget) spent.abort();
  };
  const options = { evaluator, signal: spent.signal, onGeneration };
  if (existsSync(path)) await resumeRun(path, { ...options, generations: LIMITS.generations });
  else
    await startRun(path, { ...experiment, ga: { ...experiment.ga, generations: null } }, options);
  return path;
}

/** The champion that a run had before it spent more than `budget` matches. */
export function championAt(path: string, budget: number): Genome {
  return withRun(path, (run) => {
    let generation = run.length - 1;
    while (generation > 0 && run.generation(generation).matches > budget) generation--;
    const { championGeneration, championSlot } = run.generation(generation);
    return run.cohort(championGeneration).members[championSlot].genome;
  });
}

const tested = new Map<string, Comparison>();

/** That champion against the hand-tuned flock, on the run's test seeds. */
export async function testAt(path: string, budget: number, matches: number): Promise<Comparison> {
  const experiment = withRun(path, (run) => run.experiment);
  const champion = championAt(path, budget);
  const key = JSON.stringify([experiment.seed, champion, matches]);
  const comparison = tested.get(key) ?? (await testOf(experiment, champion, matches));
  tested.set(key, comparison);
  return comparison;
}
