import {
  compareDuel,
  type GenerationSummary,
  type Goal,
  type RunSummary,
  testAtlas,
} from "@flockwork/analysis";
import { ENGINE_VERSION } from "@flockwork/core";
import {
  closingTitles,
  type Evaluator,
  type Experiment,
  evolve,
  firstCheckpoint,
  fitnessOf,
  opponentOf,
  Referee,
  revalidated,
  trial,
} from "@flockwork/ga";
import { InputError } from "../errors.ts";
import { abortable } from "../evaluators/abortable.ts";
import type { OwnFitness } from "../fitness/own-fitness.ts";
import { firstGoal, type Limits, limitsMet, resumedGoal } from "./goal.ts";
import { withRun } from "./reader.ts";
import { EMPTY_DIGEST, nextDigest, type RunContents, type RunTest } from "./state.ts";
import { summariseGeneration, summariseRun } from "./summaries.ts";
import { RunWriter } from "./writer.ts";

export interface DriveOptions {
  evaluator: Evaluator;
  /** In place of the experiment's weights. */
  fitness?: OwnFitness;
  /** Ends the run as `interrupted`, with every finished generation kept. */
  signal?: AbortSignal;
  /** Called once the file is open and locked. */
  onStart?(contents: RunContents): void;
  /** Called after each generation is stored, with blue's summary and all that the file now holds. */
  onGeneration?(summary: GenerationSummary, contents: RunContents): void;
}

/** Gives the last generation its challenge, unless the run has been tested before, and tests the champion and the atlas. */
async function conclude({ path, contents }: RunWriter, referee: Referee): Promise<RunTest> {
  const { experiment, state, test } = contents;
  if (test?.comparison.byFitness) return test;
  const last = withRun(path, (run) => run.flocks.map((flock) => run.cohort(run.length - 1, flock)));
  const titles = test ? test.titles : await closingTitles(referee, state.checkpoint, last);
  const champion = test?.genomes[0] ?? titles?.[0]?.holder.genome ?? [];
  const played = await trial(referee, champion, experiment.test.matches);
  const [{ archive }] = state.checkpoint.sides;
  return {
    comparison: compareDuel(played),
    genomes: [champion, opponentOf(experiment)],
    seeds: played.seeds.map(({ seed }) => seed),
    hashes: played.matches.map(({ hash }) => hash),
    titles,
    ...(archive && { cells: test?.cells ?? (await testAtlas(referee, archive)) }),
  };
}

async function evolveToGoal(
  writer: RunWriter,
  referee: Referee,
  options: DriveOptions,
): Promise<void> {
  const { goal, checkpoint: from, seconds: before } = writer.contents.state;
  const started = performance.now();
  const spent = (): number => before + (performance.now() - started) / 1000;
  const wanted = (generation: number): boolean => generation < (goal.generations ?? Infinity);

  let [stoppedBy] = limitsMet(goal, from, before);
  for await (const generation of stoppedBy ? [] : evolve(referee, from, wanted)) {
    // A fitness that the signal cut short may have left a margin out.
    options.signal?.throwIfAborted();
    const { cohorts, checkpoint } = generation;
    const summaries = summariseGeneration(referee.experiment, generation);
    const digest = nextDigest(writer.contents.state.digest, cohorts);
    const seconds = spent();
    const tied =
      writer.contents.state.tied +
      Number(cohorts[0].members.every(({ fitness }) => fitness === summaries[0].best));
    writer.append(generation, summaries, { checkpoint, digest, seconds, tied });
    options.onGeneration?.(summaries[0], writer.contents);
    [stoppedBy] = limitsMet(goal, checkpoint, seconds);
    if (stoppedBy) break;
  }
  const test = await conclude(writer, referee);
  options.signal?.throwIfAborted();
  writer.update({ status: "finished", stoppedBy }, test);
}

/** Takes an open run to its goal, tests its champion, and closes it whatever happens. */
async function drive(writer: RunWriter, goal: Goal, options: DriveOptions): Promise<RunSummary> {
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
  options: DriveOptions & Pick<Limits, "seconds">,
): Promise<RunSummary> {
  const goal = firstGoal(experiment, options.seconds);
  const checkpoint = firstCheckpoint(experiment);
  const writer = RunWriter.create(path, {
    experiment,
    header: {
      engine: ENGINE_VERSION,
      parts: (options.fitness ?? fitnessOf(experiment)).parts,
    },
    state: {
      status: "running",
      stoppedBy: null,
      goal,
      seconds: 0,
      digest: EMPTY_DIGEST,
      tied: 0,
      fitness: options.fitness?.identity,
      checkpoint,
    },
    test: null,
  });
  return drive(writer, goal, options);
}

export interface ResumeOptions extends DriveOptions, Limits {
  /** Go on although the fitness file has changed. The champion is then validated anew. */
  newFitness?: boolean;
}

function checkFitness({ path, contents }: RunWriter, { fitness, newFitness }: ResumeOptions): void {
  const stored = contents.state.fitness;
  if (stored && !fitness) {
    throw new InputError(
      `${path} was evolved with the fitness in ${stored.name}. Code is never loaded on a run's word: give it again with --fitness.`,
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

function checkResumable({ path, contents }: RunWriter, limits: Limits): void {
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

export async function resumeRun(path: string, options: ResumeOptions): Promise<RunSummary> {
  const writer = RunWriter.open(path);
  const { state } = writer.contents;
  const goal = resumedGoal(state.goal, state.checkpoint, state.seconds, options);
  try {
    checkResumable(writer, options);
    checkFitness(writer, options);
    const lengthReached = limitsMet(goal, state.checkpoint, state.seconds).some(
      (reason) => reason === "generations" || reason === "time",
    );
    if (lengthReached && (options.margin !== undefined || options.stagnation !== undefined)) {
      throw new InputError(
        `${path} has reached its length. Add --generations or --for to let it go on.`,
      );
    }
  } catch (error) {
    writer.close();
    throw error;
  }
  return drive(writer, goal, options);
}
