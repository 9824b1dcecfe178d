import { chromosomeOf, namedGenes, playMatch as play } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";
import * as lab from "@flockwork/lab";
import { z } from "zod";
import type * as Api from "./types.ts";

export type * from "./types.ts";

const numbersSchema = z.object({
  workers: z.int().min(1).max(lab.LIMITS.workers).optional(),
  generations: z.int().min(1).optional(),
  seconds: z.number().positive().optional(),
});

async function withThreads<T>(
  options: Api.ResumeOptions,
  use: (evaluator: Evaluator) => Promise<T>,
): Promise<T> {
  const [issue] = numbersSchema.safeParse(options).error?.issues ?? [];
  if (issue)
    throw new lab.InputError(
      `The option ${issue.path.join(".")} is not allowed. ${issue.message}.`,
    );
  const evaluator = new lab.ThreadEvaluator(options.workers);
  return use(evaluator).finally(() => evaluator.close());
}

function overridesOf({ set = {}, seed }: Api.ExperimentOptions, more: object = {}): lab.Source[] {
  return [
    { name: "set", data: set },
    { name: "the options", data: { seed, ...more } },
  ];
}

function flockOf(flock: Api.FlockInput): lab.FlockSource {
  if (typeof flock === "string") return lab.readFlock(flock);
  return { label: "the genome", source: { name: "the genome", data: { genes: flock.genes } } };
}

/** Evolves a flock into a new run file. If the signal fires, the summary's status is `interrupted`. */
export async function evolve(options: Api.EvolveOptions): Promise<Api.RunSummary> {
  const { out, generations, seconds, signal, onProgress } = options;
  const experiment = lab.loadExperiment(options.experiment, {
    evolving: true,
    defaults: seconds ? [{ name: "seconds", data: { "ga.generations": null } }] : [],
    overrides: overridesOf(
      options,
      generations === undefined ? {} : { "ga.generations": generations },
    ),
  });
  return withThreads(options, (evaluator) =>
    lab.startRun(out, experiment, { evaluator, seconds, signal, onGeneration: onProgress }),
  );
}

/** Continues a finished, interrupted or killed run. */
export function resume(path: string, options: Api.ResumeOptions = {}): Promise<Api.RunSummary> {
  const { generations, seconds, signal, onProgress } = options;
  return withThreads(options, (evaluator) =>
    lab.resumeRun(path, { evaluator, generations, seconds, signal, onGeneration: onProgress }),
  );
}

/** Plays one match on the calling thread. */
export function playMatch(options: Api.PlayOptions = {}): Api.MatchResult {
  const flock = flockOf(options.flock ?? lab.HAND_TUNED);
  const experiment = lab.experimentFor(options.experiment, [flock], overridesOf(options));
  const { strains: _, ...result } = play(experiment, {
    seed: experiment.seed,
    genomes: lab.genomesWith(flock, experiment),
  });
  return result;
}

/** Plays two flocks on test seeds. If the signal fires, it rejects with the signal's reason. */
export async function compare(
  first: Api.FlockInput,
  second: Api.FlockInput = "hand-tuned",
  options: Api.CompareOptions = {},
): Promise<Api.Comparison> {
  const flocks = [first, second].map(flockOf);
  const experiment = lab.experimentFor(
    options.experiment,
    flocks,
    overridesOf(options, { test: { matches: options.matches } }),
  );
  return withThreads(options, (evaluator) =>
    lab.compareFlocks(experiment, flocks, lab.abortable(evaluator, options.signal)),
  );
}

/** Opens a run for reading. It never changes the file or holds up a run that is still going. */
export function openRun(path: string): Api.Run {
  const run = new lab.RunReader(path);
  return {
    summary: run.summary(),
    experiment: lab.experimentData(run.experiment),
    generation: (generation, flock) => run.generation(generation, flock),
    genomes(generation, flock = "blue") {
      const chromosome = chromosomeOf(run.experiment.flocks[flock]);
      return run.cohort(generation, flock).members.map(({ genome, fitness, parents }) => ({
        genes: namedGenes(chromosome, genome),
        fitness,
        parents,
      }));
    },
    close: () => run.close(),
  };
}
