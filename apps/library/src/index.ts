import { chromosomeOf, namedGenes, playMatch as play } from "@flockwork/core";
import { experimentData } from "@flockwork/ga";
import * as lab from "@flockwork/lab";
import { checkOptions, warn } from "./options.ts";
import type * as Api from "./types.ts";

export type * from "./types.ts";

/** Lends out the threads and the fitness that the options ask for. */
function withWorkers<T>(
  { workers, fitness: given, signal }: Api.WorkOptions,
  use: (work: lab.DriveOptions) => Promise<T>,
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

function progressTo({ onProgress }: Api.ResumeOptions): Pick<lab.DriveOptions, "onGeneration"> {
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

/** Evolves a flock into a new run file. If the signal fires, the summary's status is `interrupted`. */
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

/** Fits a model to recorded tracks, into a new run file. The summary's `test.skill` says how well it forecasts. */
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

/** Continues a finished, interrupted or killed run. */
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

/** Plays one match on the calling thread. */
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

/** Plays two flocks on test seeds. If the signal fires, it rejects with the signal's reason. */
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

/** Opens a run for reading. It never changes the file or holds up a run that is still going. */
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
