// What the viewer is told about runs. The size of each answer is bounded, however long the run.

import { resolve } from "node:path";
import type { History, PresetList, RunDetail, RunEntry, SweepResult } from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import {
  causeOf,
  InputError,
  loadExperiment,
  presets,
  type RunReader,
  readPlan,
  readSweep,
  titlesOf,
  withRun,
} from "@flockwork/lab";

const MOST = { points: 400, historyGenerations: 120, historyGenomes: 4000, testMatches: 200 };

/** Up to `most` evenly spaced generations, the first and the last among them. */
function sampled(length: number, most: number): number[] {
  const count = Math.min(length, most);
  return Array.from({ length: count }, (_, i) =>
    Math.round((i * (length - 1)) / Math.max(1, count - 1)),
  );
}

export function entryOf(id: string, path: string): RunEntry {
  try {
    return { id, summary: withRun(path, (run) => run.summary()) };
  } catch (error) {
    return { id, error: causeOf(error) };
  }
}

export function detailOf(id: string, run: RunReader): RunDetail {
  return {
    id,
    summary: run.summary(),
    experiment: run.experiment,
    parts: run.header.parts,
    sides: run.flocks.map((flock, side) => ({
      flock,
      champion: titlesOf(run)[side]?.holder.genome ?? null,
      series: sampled(run.length, MOST.points).map((generation) =>
        run.generation(generation, flock),
      ),
    })),
    testMatches: run.testMatches().slice(0, MOST.testMatches),
  };
}

export function historyOf(run: RunReader, flock: FlockName): History {
  if (run.length === 0) return [];
  const affordable = Math.floor(
    MOST.historyGenomes / run.generation(run.length - 1, flock).population,
  );
  return sampled(run.length, Math.min(MOST.historyGenerations, Math.max(8, affordable))).map(
    (generation) => ({
      generation,
      genomes: run.cohort(generation, flock).members.map((member) => member.genome),
    }),
  );
}

export function presetList(): PresetList {
  return presets.map(({ name, about }) => ({
    name,
    about,
    experiment: loadExperiment({ extends: name, seed: 1 }),
  }));
}

/** A sweep's results, with the id of each run in place of its file's name. */
export function sweepOf(folder: string, runs: Map<string, string>): SweepResult {
  const plan = readPlan(folder);
  if (!plan) throw new InputError(`${folder} holds no sweep.`);
  const ids = new Map([...runs].map(([id, path]) => [resolve(path), id]));
  const result = readSweep(folder, plan);
  for (const run of result.cells.flatMap((cell) => cell.runs))
    run.file = ids.get(resolve(folder, run.file)) ?? run.file;
  return result;
}
