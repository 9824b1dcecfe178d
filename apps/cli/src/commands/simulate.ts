import {
  count,
  figure,
  meanInterval,
  outerShare,
  percent,
  quantile,
  withInterval,
} from "@flockwork/analysis";
import {
  type Fixture,
  flockNames,
  type MatchResult,
  relevantMeasures,
  stepsOf,
} from "@flockwork/core";
import { type Experiment, scenarioOf } from "@flockwork/ga";
import {
  crowdingIn,
  experimentFor,
  genomesWith,
  HAND_TUNED,
  InputError,
  LIMITS,
  readFlock,
} from "@flockwork/lab";
import { print, table } from "../display/print.ts";
import { StepProgress, warn } from "../display/progress.ts";
import { type ExperimentFlags, type JsonFlag, overridesFrom, wholeNumber } from "../flags.ts";
import { traceMatch } from "../trace.ts";
import { type WorkerFlags, withEvaluator } from "../workers.ts";

type Flags = ExperimentFlags &
  WorkerFlags &
  JsonFlag & { flock?: string; matches: string; trace?: string };

function describe(experiment: Experiment, results: MatchResult[]): string[] {
  const { name, seed } = experiment;
  const flocks = flockNames(experiment);
  const cell = (values: number[]): string =>
    values.length > 1 ? withInterval(meanInterval(values)) : figure(values[0]);
  const rows = relevantMeasures(experiment).map((measure) => [
    measure.name,
    ...flocks.map((flock) =>
      cell(results.map((result) => result.flocks[flock]?.[measure.name] ?? 0)),
    ),
  ]);
  const steps = count(
    quantile(
      results.map((result) => result.steps),
      0.5,
    ),
    "step",
  );
  const heading =
    results.length === 1
      ? `${name}, seed ${seed}: ${steps}, hash ${results[0].hash}`
      : `${name}, seeds ${seed} to ${seed + results.length - 1}: a median of ${steps}. Means, with 95 % intervals:`;
  const ages = results.flatMap(({ caught }) => caught.map(({ age }) => age));
  const catches = `Of ${count(ages.length, "catch", "catches")}, ${percent(outerShare(ages))} were aged under 0.2 or over 0.8 (40 % if age did not matter).`;
  return [heading, table(["measure", ...flocks], rows), ages.length > 0 ? catches : ""];
}

async function play(
  experiment: Experiment,
  fixtures: Fixture[],
  flags: Flags,
): Promise<MatchResult[]> {
  const batch = { scenario: scenarioOf(experiment), fixtures };
  const progress = new StepProgress(fixtures.length * stepsOf(experiment.world));
  if (flags.trace !== undefined) {
    if (fixtures.length > 1)
      throw new InputError("A trace holds one match, so --trace needs --matches 1.");
    for (const text of crowdingIn(experiment)) warn(text);
    return [traceMatch(flags.trace, batch.scenario, fixtures[0], progress)];
  }
  // One match needs one thread.
  const workers = flags.workers ?? (fixtures.length === 1 ? "1" : undefined);
  return withEvaluator({ workers }, (evaluator, steps) =>
    progress.follow(evaluator.play(batch), steps),
  );
}

export default async function simulate(reference: string | undefined, flags: Flags): Promise<void> {
  const length = wholeNumber("--matches", flags.matches, 1, LIMITS.matches);
  const flock = readFlock(flags.flock ?? HAND_TUNED);
  const experiment = experimentFor(reference, [flock], overridesFrom(flags));
  const genomes = genomesWith(flock, experiment);
  const fixtures = Array.from({ length }, (_, i) => ({ seed: experiment.seed + i, genomes }));
  const results = await play(experiment, fixtures, flags);
  const matches = results.map(({ strains: _, ...match }) => match);
  print(flags.json, { experiment: experiment.name, seed: experiment.seed, matches }, () =>
    describe(experiment, results),
  );
}
