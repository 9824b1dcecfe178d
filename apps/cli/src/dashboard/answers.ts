// What the viewer is told about runs. The size of each answer is bounded, however long the run.

import { resolve } from "node:path";
import {
  behaviourSample,
  type Changes,
  type Eras,
  evenlySpaced,
  type GenerationSummary,
  type History,
  type MatchSample,
  type PackedTracks,
  type PresetList,
  type RunDetail,
  type RunEntry,
  type RunSummary,
  type SweepCurves,
  type SweepResult,
} from "@flockwork/analysis";
import { type FlockName, type Genome, rivalOf } from "@flockwork/core";
import {
  type Cohort,
  differingKeys,
  type Experiment,
  geneLayoutOf,
  type Scoring,
  scoringOf,
  takesOwnFitness,
} from "@flockwork/ga";
import {
  causeOf,
  championRecordsOf,
  erasOf,
  InputError,
  loadExperiment,
  partsOf,
  presets,
  type RunReader,
  readPlan,
  readSweep,
  withRun,
} from "@flockwork/lab";

export const MOST = {
  points: 400,
  historyGenerations: 120,
  historyGenomes: 4000,
  testMatches: 200,
  sampledGenerations: 40,
  curves: 60,
  curvePoints: 30,
};

/** A run's summary has the scoring of the first flock that evolves. That of any other flock is worked out from the experiment. */
function scoringIn(
  { experiment, flocks }: RunReader,
  summary: RunSummary,
  flock: FlockName,
): Scoring {
  const { basis, optimised, ownFitness } = summary;
  return flock === flocks[0]
    ? { basis, optimised }
    : scoringOf(experiment, ownFitness !== null && takesOwnFitness(experiment, flock), flock);
}

export function entryOf(id: string, path: string): RunEntry {
  try {
    return withRun(path, (run) => {
      const summary = run.summary();
      const byFlock = <T>(read: (flock: FlockName) => T): Record<FlockName, T> =>
        Object.fromEntries(run.flocks.map((flock) => [flock, read(flock)]));
      const lenders = byFlock((flock) => geneLayoutOf(run.experiment, flock));
      const scorings = byFlock((flock) => scoringIn(run, summary, flock));
      return { id, summary, lender: lenders[run.flocks[0]], lenders, scorings };
    });
  } catch (error) {
    return { id, error: causeOf(error) };
  }
}

/** Evenly spaced generations from one to another, both included. */
export function seriesOf(
  run: RunReader,
  flock: FlockName,
  from: number,
  to: number,
): GenerationSummary[] {
  return evenlySpaced(Math.max(0, to - from + 1), MOST.points).map((i) =>
    run.generation(from + i, flock),
  );
}

export function detailOf(id: string, run: RunReader): RunDetail {
  const summary = run.summary();
  return {
    id,
    summary,
    experiment: run.experiment,
    goal: run.state.goal,
    parts: run.header.parts,
    sides: run.flocks.map((flock, side) => ({
      flock,
      champion: championRecordsOf(run)[side]?.holder.genome ?? null,
      scoring: scoringIn(run, summary, flock),
      parts: partsOf(run, flock),
      testMatches: run.testMatches(flock).slice(0, MOST.testMatches),
      series: seriesOf(run, flock, 0, run.length - 1),
    })),
    testMatches: run.testMatches().slice(0, MOST.testMatches),
  };
}

/** `opponents` repeats the rival's genomes from `others`, for programs that read this older field. */
export function cohortOf(
  run: RunReader,
  generation: number,
  flock: FlockName,
): Cohort & { opponents: Genome[] | null } {
  const cohort = run.cohort(generation, flock);
  return { ...cohort, opponents: cohort.others[rivalOf(run.experiment, flock) ?? ""] ?? null };
}

export function tracksIn(run: RunReader): PackedTracks {
  return run.experiment.tracks?.data
    ? { packed: Buffer.from(run.packedTracks()).toString("base64") }
    : null;
}

export function erasIn(run: RunReader): Eras | null {
  const [race] = run.summary().races ?? [];
  return race ? erasOf(run, race.generations.length) : null;
}

export function historyOf(run: RunReader, flock: FlockName): History {
  if (run.length === 0) return [];
  const affordable = Math.floor(
    MOST.historyGenomes / run.generation(run.length - 1, flock).population,
  );
  return evenlySpaced(run.length, Math.min(MOST.historyGenerations, Math.max(8, affordable))).map(
    (generation) => ({
      generation,
      genomes: run.cohort(generation, flock).members.map((member) => member.genome),
    }),
  );
}

/** The matches that the page replays to chart behaviour. The stride between generations is a power of two, so that the sample mostly stays the same as a run grows. */
export function sampleOf(run: RunReader, flock: FlockName): MatchSample {
  if (run.length === 0) return [];
  const stride = 2 ** Math.max(0, Math.ceil(Math.log2(run.length / MOST.sampledGenerations)));
  return Array.from({ length: Math.ceil((run.length - 1) / stride) + 1 }, (_, i) => {
    const generation = Math.min(i * stride, run.length - 1);
    return {
      generation,
      fixtures: behaviourSample(run.cohort(generation, flock), run.experiment.ga),
    };
  });
}

let listed: PresetList | undefined;

/** A run does not store what it extended, so it is compared with the preset that it differs least from. */
export function changesOf({ experiment }: RunReader): Changes {
  const plain = ({ name, seed, ...rest }: Experiment): object => rest;
  const all = presetList().map((preset) => ({
    preset: preset.name,
    differences: differingKeys(plain(experiment), plain(preset.experiment)),
  }));
  return (
    all.find(({ preset }) => preset === experiment.name) ??
    all.reduce((best, next) => (next.differences.length < best.differences.length ? next : best))
  );
}

export function presetList(): PresetList {
  listed ??= presets.map(({ name, group, about, text }) => ({
    name,
    group,
    about,
    text,
    experiment: loadExperiment({ extends: name, seed: 1 }),
  }));
  return listed;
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

/** The learning curves of one flock, by default the first that evolves in each run. A run in which that flock does not evolve has no points. */
export function curvesOf(
  sweep: SweepResult,
  runs: Map<string, string>,
  flock?: FlockName,
): SweepCurves {
  return sweep.cells.map((cell) => {
    const ids = cell.runs
      .filter(({ started, file }) => started && runs.has(file))
      .slice(0, Math.ceil(MOST.curves / sweep.cells.length))
      .map(({ file }) => file);
    const read = <T>(id: string, use: (run: RunReader) => T): T => withRun(runs.get(id) ?? id, use);
    const longest = Math.max(0, ...ids.map((id) => read(id, (run) => run.length)));
    const stops = evenlySpaced(longest, MOST.curvePoints);
    return ids.map((id) =>
      read(id, (run) => {
        const own = flock ?? run.flocks[0];
        const reached = stops.filter((stop) => stop < run.length && run.flocks.includes(own));
        return {
          id,
          series: reached.map((stop) => run.generation(stop, own)),
          champion: reached.includes(run.length - 1) ? run.summary().champions[own] : null,
        };
      }),
    );
  });
}
