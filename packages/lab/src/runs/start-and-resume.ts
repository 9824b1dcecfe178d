// Evolves an experiment into a run file, either from the start or from the file's last generation.

import type { GenerationSummary, RunGoal, RunSummary } from "@flockwork/analysis";
import { ENGINE_VERSION } from "@flockwork/core";
import { type Evaluator, type Experiment, evolve, Referee, revalidated } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { abortable } from "../evaluators/abortable.ts";
import type { OwnFitness } from "../fitness/own-fitness.ts";
import { firstContents, stateAfter } from "./contents.ts";
import { finalTest } from "./final-test.ts";
import { firstGoal, limitsMet, resumedGoal, type StopLimits } from "./goal.ts";
import { freeBytesAt, growthText, type SizeSample } from "./growth.ts";
import { withRun } from "./reader.ts";
import type { RunContents } from "./state.ts";
import { summariseGeneration, summariseRun } from "./summaries.ts";
import { RunWriter } from "./writer.ts";

export interface RunOptions {
  evaluator: Evaluator;
  /** The user's own fitness, which replaces the experiment's weights. */
  fitness?: OwnFitness;
  /** Ends the run as `interrupted`, with every finished generation kept. */
  signal?: AbortSignal;
  /** Called once the file is open and locked. */
  onStart?(contents: RunContents): void;
  /** Called after each generation is stored, with the lead flock's summary and all that the file now holds. */
  onGeneration?(summary: GenerationSummary, contents: RunContents): void;
  /** Called once, early in a long run, with an estimate of how large its file will grow. */
  onGrowth?(text: string): void;
}

async function evolveToGoal(
  writer: RunWriter,
  referee: Referee,
  options: RunOptions,
): Promise<void> {
  const { goal, checkpoint: from, seconds: before } = writer.contents.state;
  const started = performance.now();
  const spent = (): number => before + (performance.now() - started) / 1000;
  const wanted = (generation: number): boolean => generation < (goal.generations ?? Infinity);

  // The file's growth is measured from the end of the first generation, in which the workers are still warming up.
  let first: SizeSample | undefined;
  let growth: string | undefined;

  let [stoppedBy] = limitsMet(goal, from, before);
  for await (const generation of stoppedBy ? [] : evolve(referee, from, wanted)) {
    // If the signal interrupted the user's fitness, this generation may lack a margin, and must not be stored.
    options.signal?.throwIfAborted();
    const { checkpoint } = generation;
    const summaries = summariseGeneration(referee.experiment, generation);
    const seconds = spent();
    writer.append(generation, summaries, stateAfter(writer.contents.state, generation, seconds));
    options.onGeneration?.(summaries[0], writer.contents);
    if (options.onGrowth && growth === undefined) {
      const now = { generations: checkpoint.generations, seconds, bytes: writer.bytes };
      first ??= now;
      growth = growthText(first, now, goal, () => freeBytesAt(writer.path));
      if (growth) options.onGrowth(growth);
    }
    [stoppedBy] = limitsMet(goal, checkpoint, seconds);
    if (stoppedBy) break;
  }
  const test = await finalTest(writer.contents, referee, (read) => withRun(writer.path, read));
  options.signal?.throwIfAborted();
  writer.update({ status: "finished", stoppedBy }, test);
}

/** Evolves an open run to its goal, tests its champion, and closes the file whatever happens. */
async function runAndClose(
  writer: RunWriter,
  goal: RunGoal,
  options: RunOptions,
): Promise<RunSummary> {
  const { evaluator, signal, fitness } = options;
  try {
    writer.update({ status: "running", stoppedBy: null, goal });
    options.onStart?.(writer.contents);
    const { experiment, state } = writer.contents;
    const referee = new Referee(experiment, abortable(evaluator, signal), fitness);
    if (fitness?.identity.sha256 !== state.fitness?.sha256) {
      writer.update(
        { checkpoint: await revalidated(referee, state.checkpoint), fitness: fitness?.identity },
        null,
      );
    }
    await evolveToGoal(writer, referee, options);
  } catch (error) {
    try {
      writer.update({ status: signal?.aborted ? "interrupted" : "failed" });
    } catch (unwritten) {
      // On a full disk the first error is the one to report, and the run shows as killed.
      if (signal?.aborted) throw unwritten;
    }
    if (!signal?.aborted) throw error;
  } finally {
    writer.close();
  }
  return summariseRun(writer.contents);
}

export async function startRun(
  path: string,
  experiment: Experiment,
  options: RunOptions & Pick<StopLimits, "seconds">,
): Promise<RunSummary> {
  const goal = firstGoal(experiment, options.seconds);
  const writer = RunWriter.create(path, firstContents(experiment, goal, options.fitness));
  return runAndClose(writer, goal, options);
}

export interface ResumeOptions extends RunOptions, StopLimits {
  /** Go on although the fitness file has changed. The champion is then validated anew. */
  newFitness?: boolean;
}

function checkFitness(
  path: string,
  contents: RunContents,
  { fitness, newFitness }: ResumeOptions,
): void {
  const stored = contents.state.fitness;
  if (stored && !fitness) {
    throw new InputError(
      `${path} was evolved with the fitness in ${stored.name}. A run file never makes Flockwork load code, so give that file again with --fitness.`,
    );
  }
  if (fitness && !stored)
    throw new InputError(`${path} was evolved without --fitness, so it cannot go on with one.`);
  if (stored?.sha256 === fitness?.identity.sha256) return;
  if (contents.state.checkpoint.sides[0].archive) {
    throw new InputError(
      `The fitness file has changed since ${path} last used it, and the cells of an atlas cannot be scored anew. Put it back, or start a new run with --from.`,
    );
  }
  if (!newFitness) {
    throw new InputError(
      `The fitness file has changed since ${path} last used it. Put it back, or add --new-fitness to go on with the new one.`,
    );
  }
}

function checkResumable(path: string, contents: RunContents, limits: StopLimits): void {
  const { engine } = contents.header;
  const { generations } = contents.state.checkpoint;
  if (engine !== ENGINE_VERSION) {
    throw new InputError(
      `${path} was evolved on engine ${engine} and this is engine ${ENGINE_VERSION}, so its matches would not be comparable. Resume it with the Flockwork that made it.`,
    );
  }
  if (limits.generations !== undefined && limits.generations < generations) {
    throw new InputError(
      `${path} has ${generations} generations already. The number to give is the total to reach.`,
    );
  }
}

/** The goal to go on to, or an error that says why the run cannot go on. */
function goalOf(path: string, contents: RunContents, options: ResumeOptions): RunGoal {
  checkResumable(path, contents, options);
  checkFitness(path, contents, options);
  const { goal: before, checkpoint, seconds } = contents.state;
  const goal = resumedGoal(before, checkpoint, seconds, options);
  const lengthReached = limitsMet(goal, checkpoint, seconds).some(
    (reason) => reason === "generations" || reason === "time",
  );
  if (lengthReached && (options.margin !== undefined || options.stagnation !== undefined))
    throw new InputError(
      `${path} has reached its limit of generations or time. Add --generations or --for to let it go on.`,
    );
  return goal;
}

/**
 * The summary of a run that has nothing left to do. Its file is not written to, so an older release can still open it.
 */
function summaryIfDone(path: string, options: ResumeOptions): RunSummary | undefined {
  return withRun(path, (run) => {
    const { state, test } = run;
    const done =
      state.status === "finished" &&
      test?.comparison.byFitness &&
      options.fitness?.identity.sha256 === state.fitness?.sha256 &&
      limitsMet(goalOf(path, run, options), state.checkpoint, state.seconds).length > 0;
    if (!done) return undefined;
    run.checkSoundness();
    return run.summary();
  });
}

export async function resumeRun(path: string, options: ResumeOptions): Promise<RunSummary> {
  const idle = summaryIfDone(path, options);
  if (idle) return idle;
  const writer = RunWriter.open(path);
  let goal: RunGoal;
  try {
    goal = goalOf(path, writer.contents, options);
  } catch (error) {
    writer.close();
    throw error;
  }
  return runAndClose(writer, goal, options);
}
