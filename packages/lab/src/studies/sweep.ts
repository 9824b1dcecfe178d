import { existsSync } from "node:fs";
import { join } from "node:path";
import { type CombinationRuns, type SweepResult, summariseSweep } from "@flockwork/analysis";
import { chromosomeOf, type Quirks } from "@flockwork/core";
import { type Experiment, scoreOf } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { completeRun, finishedRun } from "../runs/complete.ts";
import { endingOf } from "../runs/ending.ts";
import { withRun } from "../runs/reader.ts";
import type { RunOptions } from "../runs/start-and-resume.ts";
import { cellsOf, type SweepPlan, writePlan } from "./sweep-plan.ts";

/** Several runs go on at once, so that the workers stay busy while one run waits for a generation's last match. */
const CONCURRENT_RUNS = 4;

export interface SweepOptions extends Pick<RunOptions, "evaluator" | "signal" | "fitness"> {
  /** The experiment of one combination of values. */
  experimentOf(values: Record<string, string>): Experiment;
  /**
   * Receives the number of finished runs. A run that is under way counts by the share of its generations that are done.
   */
  onProgress(done: number, total: number): void;
}

/** The quirks of a cell's first run, if that has begun. Its other runs keep them, so that they are repeats of it. */
function quirksIn(path: string): Partial<Quirks> {
  if (!existsSync(path)) return {};
  const { quirks } = withRun(path, (run) => run.experiment);
  return Object.fromEntries(Object.entries(quirks).filter(([, kept]) => kept));
}

/** Makes or finishes every run of a sweep. All are checked before any starts. */
export async function runSweep(
  folder: string,
  plan: SweepPlan,
  options: SweepOptions,
): Promise<void> {
  const cells = cellsOf(plan).map(({ values, files }) => {
    const experiment = options.experimentOf(values);
    const quirks = { ...experiment.quirks, ...quirksIn(join(folder, files[0])) };
    return { files, experiment: { ...experiment, quirks } };
  });
  if (
    cells.some(
      ({ experiment: { ga, stop } }) => ga.generations === null && stop.stagnation === null,
    )
  )
    throw new InputError("A sweep's runs must end: set ga.generations or stop.stagnation.");
  if (plan.seed + plan.repeats - 1 > LIMITS.seed)
    throw new InputError(
      `The repeats take the seeds from ${plan.seed} up, and the largest allowed is ${LIMITS.seed}. Give a smaller --seed.`,
    );
  // The runs are ordered by repeat, so that a sweep that is stopped early has about as many runs in each cell.
  const all = Array.from({ length: plan.repeats }, (_, repeat) =>
    cells.map(({ files, experiment }) => ({
      path: join(folder, files[repeat]),
      experiment: { ...experiment, seed: plan.seed + repeat },
      done: 0,
    })),
  ).flat();
  const waiting = all.filter(({ path, experiment }) => !finishedRun(path, experiment, options));
  writePlan(folder, plan);

  const jobs = [...waiting];
  const failure = new AbortController();
  const signal = AbortSignal.any([failure.signal, ...(options.signal ? [options.signal] : [])]);
  const report = (): void =>
    options.onProgress(
      jobs.reduce((sum, { done }) => sum + done, 0),
      jobs.length,
    );
  const runUntilNoneWait = async (): Promise<void> => {
    for (let next = waiting.shift(); next && !signal.aborted; next = waiting.shift()) {
      const job = next;
      const onGeneration = ({ generation }: { generation: number }): void => {
        job.done = generation / (job.experiment.ga.generations ?? Number.POSITIVE_INFINITY);
        report();
      };
      await completeRun(job.path, job.experiment, { ...options, signal, onGeneration }).catch(
        (error) => failure.abort(error),
      );
      if (signal.aborted) return;
      job.done = 1;
      report();
    }
  };
  await Promise.all(Array.from({ length: CONCURRENT_RUNS }, runUntilNoneWait));
  failure.signal.throwIfAborted();
}

function readCell(
  folder: string,
  values: Record<string, string>,
  files: string[],
): CombinationRuns {
  const cell: CombinationRuns = {
    values,
    chromosome: { genes: [], traits: [] },
    fitness: "",
    runs: [],
  };
  for (const file of files) {
    try {
      withRun(join(folder, file), (run) => {
        const { experiment } = run;
        cell.chromosome = chromosomeOf(experiment, run.flocks[0]);
        cell.fitness =
          run.state.fitness?.sha256 ??
          JSON.stringify([
            experiment.fitness,
            scoreOf(experiment, run.flocks[0]),
            run.flocks[0],
            experiment.define.measures,
          ]);
        cell.runs.push({
          file,
          summary: run.summary(),
          ending: run.test ? endingOf(run) : undefined,
        });
      });
    } catch (error) {
      // A run that is missing or damaged must not hide the others.
      if (!(error instanceof InputError)) throw error;
      cell.runs.push({ file, summary: null });
    }
  }
  return cell;
}

/** The results so far. */
export function readSweep(folder: string, plan: SweepPlan): SweepResult {
  return summariseSweep(cellsOf(plan).map(({ values, files }) => readCell(folder, values, files)));
}
