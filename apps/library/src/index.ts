import { chromosomeOf, namedGenes, playMatch as play } from "@flockwork/core";
import { experimentData } from "@flockwork/ga";
import * as lab from "@flockwork/lab";
import { checkOptions, warn } from "./options.ts";
import type * as Api from "./types.ts";

export type * from "./types.ts";

/**
 * Starts the worker threads and loads the fitness that the options ask for, and closes them once `use` has finished.
 */
function withWorkers<T>(
  { workers, fitness: given, signal }: Api.WorkOptions,
  use: (work: lab.RunOptions) => Promise<T>,
): Promise<T> {
  return lab.withFitness(given, signal, (fitness) => {
    const evaluator = new lab.ThreadEvaluator(workers);
    return use({
      evaluator: lab.withWarnings(evaluator, warn),
      fitness,
      signal,
      onGrowth: warn,
    }).finally(() => evaluator.close());
  });
}

function progressTo({ onProgress }: Api.ResumeOptions): Pick<lab.RunOptions, "onGeneration"> {
  return { onGeneration: (summary, { state }) => onProgress?.(summary, state.seconds) };
}

function overridesOf({ set = {}, seed }: Api.ExperimentOptions, more: object = {}): lab.Source[] {
  return [
    { name: "set", data: set },
    { name: "the options", data: { seed, ...more } },
  ];
}

function searchTerms(
  options: Omit<Api.EvolveOptions, "from">,
): Pick<lab.LoadOptions, "defaults" | "overrides"> {
  const { generations, seconds } = options;
  return {
    defaults: seconds ? [{ name: "seconds", data: { "ga.generations": null } }] : [],
    overrides: overridesOf(
      options,
      generations === undefined ? {} : { "ga.generations": generations },
    ),
  };
}

function flockOf(flock: Api.FlockInput): lab.FlockSource {
  if (typeof flock === "string") return lab.readFlock(flock);
  const source = { name: "the genome", data: { genes: flock?.genes } };
  return {
    label: "the genome",
    source,
    flock: typeof flock?.flock === "string" ? flock.flock : undefined,
  };
}

/**
 * Runs an evolution, stores it in the new run file `options.out`, and returns its summary. If `options.signal`
 * aborts, the run stops and the summary's status is `"interrupted"`. `resume` can then continue it.
 */
export async function evolve(options: Api.EvolveOptions): Promise<Api.RunSummary> {
  checkOptions("evolve", options);
  const { out, seconds } = options;
  const experiment = lab.experimentFrom(options.experiment, [options.from ?? []].flat(), {
    scored: options.fitness !== undefined,
    warn,
    ...searchTerms(options),
  });
  return withWorkers(options, (work) =>
    lab.startRun(out, experiment, { ...work, seconds, ...progressTo(options) }),
  );
}

/**
 * Evolves a model's genes so that it forecasts the recorded tracks of real animals, and stores the run in the new
 * file `options.out`. The summary's `test.skill` says how well the model forecasts tracks that it was not fitted to.
 */
export async function fit(options: Api.FitOptions): Promise<Api.RunSummary> {
  checkOptions("fit", options);
  const { out, seconds, onNote = warn } = options;
  const experiment = lab.fitExperiment(options.experiment, [options.tracks].flat(), {
    tell: onNote,
    warn,
    ...searchTerms(options),
  });
  return withWorkers(options, (work) =>
    lab.startRun(out, experiment, { ...work, seconds, ...progressTo(options) }),
  );
}

/**
 * Continues the run in the file at `path`, which must not still be running. To extend a run that has finished, pass a
 * larger `generations` or some more `seconds`.
 */
export async function resume(
  path: string,
  options: Api.ResumeOptions = {},
): Promise<Api.RunSummary> {
  checkOptions("resume", options);
  const { generations, seconds, newFitness } = options;
  return withWorkers(options, (work) =>
    lab.resumeRun(path, { ...work, generations, seconds, newFitness, ...progressTo(options) }),
  );
}

/**
 * Plays one match on the calling thread, and returns each flock's measures. Flocks that are given no genes are
 * hand-tuned.
 */
export function playMatch<Name extends string = "blue" | "red">(
  options: Api.PlayOptions = {},
): Api.MatchResult<Name> {
  checkOptions("playMatch", options);
  const flocks = [options.flock ?? []].flat().map(flockOf);
  const terms = { overrides: overridesOf(options), warn };
  const given = lab.experimentFor(options.experiment, flocks, terms);
  const { experiment, genomes } = lab.matchFor(flocks, given, {
    ...terms,
    named: options.experiment !== undefined,
  });
  for (const text of lab.warningsAbout(experiment)) warn(text);
  return lab.reportedMatch(
    play(experiment, { seed: experiment.seed, genomes }),
  ) as Api.MatchResult<Name>;
}

/**
 * Compares two flocks over many matches, and says whether one is clearly better. The matches use test seeds, which
 * evolution never uses to pick a genome. If `options.signal` aborts, the promise rejects with the signal's reason.
 */
export async function compare(
  first: Api.FlockInput,
  second: Api.FlockInput = "hand-tuned",
  options: Api.CompareOptions = {},
): Promise<Api.Comparison> {
  checkOptions("compare", options);
  const flocks = [first, second].map(flockOf);
  const overrides = overridesOf(options, { test: { matches: options.matches } });
  return withWorkers(options, async ({ evaluator, fitness, signal }) => {
    const terms = { experiment: options.experiment, overrides, fitness, warn };
    const compared = lab.compareUnder(flocks, terms, lab.abortable(evaluator, signal));
    return (await compared.finally(() => signal?.throwIfAborted())).comparison;
  });
}

/**
 * Opens a run file for reading, which is safe even while the run is still going. Call `close` when you have finished.
 */
export function openRun(path: string): Api.Run {
  const run = new lab.RunReader(path);
  return {
    summary: run.summary(),
    experiment: experimentData(run.experiment),
    generation: (generation, flock) => run.generation(generation, flock),
    genomes(generation, flock = run.flocks[0]) {
      const { members } = run.cohort(generation, flock);
      const chromosome = chromosomeOf(run.experiment, flock);
      return members.map(({ genome, fitness, parents }) => ({
        genes: namedGenes(chromosome, genome),
        fitness,
        parents,
      }));
    },
    close: () => run.close(),
  };
}
