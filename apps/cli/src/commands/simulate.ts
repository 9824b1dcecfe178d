import { spreadOf } from "@flockwork/analysis";
import {
  flockNames,
  type MatchResult,
  measuresOf,
  relevantMeasures,
  stepsOf,
  sum,
} from "@flockwork/core";
import { type Batch, type Experiment, scenarioOf } from "@flockwork/ga";
import {
  combinationsOf,
  crowdingIn,
  experimentFor,
  genomesWith,
  HAND_TUNED,
  InputError,
  LIMITS,
  overridesOf,
  parseVary,
  readFlock,
} from "@flockwork/lab";
import { matchesText, type VariedCell, variedText } from "../display/matches.ts";
import { print } from "../display/print.ts";
import { StepProgress, warn } from "../display/progress.ts";
import {
  type ExperimentFlags,
  type JsonFlag,
  keyFlag,
  oneOf,
  overridesFrom,
  wholeNumber,
} from "../flags.ts";
import { traceMatch } from "../trace.ts";
import { type WorkerFlags, withEvaluator } from "../workers.ts";

type Flags = ExperimentFlags &
  WorkerFlags &
  JsonFlag & {
    flock?: string;
    matches: string;
    trace?: string;
    vary?: string[];
    measure?: string[];
  };

async function play(batches: Batch[], flags: Flags): Promise<MatchResult[][]> {
  const progress = new StepProgress(
    sum(batches.map(({ scenario, fixtures }) => fixtures.length * stepsOf(scenario.world))),
  );
  const [{ scenario, fixtures }] = batches;
  if (flags.trace !== undefined) {
    if (fixtures.length > 1)
      throw new InputError("A trace holds one match, so --trace needs --matches 1.");
    for (const text of crowdingIn(scenario)) warn(text);
    return [[traceMatch(flags.trace, scenario, fixtures[0], progress)]];
  }
  // One match needs one thread.
  const workers = flags.workers ?? (batches.length * fixtures.length === 1 ? "1" : undefined);
  return withEvaluator({ workers }, (evaluator, steps) =>
    progress.follow(Promise.all(batches.map((batch) => evaluator.play(batch))), steps),
  );
}

function measuresToShow(experiments: Experiment[], asked?: string[]): string[] {
  const names = (of: typeof relevantMeasures): string[] => [
    ...new Set(experiments.flatMap(of).map(({ name }) => name)),
  ];
  return (
    asked?.map((name) => oneOf("--measure", name, names(measuresOf))) ?? names(relevantMeasures)
  );
}

function cellOf(
  values: Record<string, string>,
  experiment: Experiment,
  results: MatchResult[],
): VariedCell {
  const flocks = flockNames(experiment).map((flock) => {
    const measures = measuresOf(experiment).map(({ name }) => [
      name,
      spreadOf(results.map((result) => result.flocks[flock]?.[name] ?? null)),
    ]);
    return [flock, Object.fromEntries(measures)];
  });
  return { values, flocks: Object.fromEntries(flocks) };
}

export default async function simulate(reference: string | undefined, flags: Flags): Promise<void> {
  const length = wholeNumber("--matches", flags.matches, 1, LIMITS.matches);
  const flock = readFlock(flags.flock ?? HAND_TUNED);
  const combinations = combinationsOf(parseVary(flags.vary ?? []));
  const experimentAt = (values: Record<string, string>, seed?: number): Experiment =>
    experimentFor(reference, [flock], {
      overrides: [
        ...overridesFrom(flags),
        ...overridesOf(values),
        ...keyFlag("--seed", "seed", seed),
      ],
      warn,
    });
  // Every combination plays the same seeds.
  const first = experimentAt(combinations[0]);
  const { name, seed } = first;
  const experiments = [first, ...combinations.slice(1).map((values) => experimentAt(values, seed))];
  const measures = measuresToShow(experiments, flags.measure);
  const batches = experiments.map((experiment) => {
    const genomes = genomesWith(flock, experiment);
    return {
      scenario: scenarioOf(experiment),
      fixtures: Array.from({ length }, (_, i) => ({ seed: seed + i, genomes })),
    };
  });
  const results = await play(batches, flags);
  if (!flags.vary) {
    const matches = results[0].map(({ strains: _, ...match }) => match);
    return print(flags.json, { experiment: name, seed, matches }, () =>
      matchesText(first, results[0], measures),
    );
  }
  if (results.length > 1 && new Set(results.map((matches) => JSON.stringify(matches))).size === 1)
    warn(
      "Every row played the very same matches. A key of the search changes no match, and --flock or --rival overrides a hand-tuned gene.",
    );
  const cells = combinations.map((values, i) => cellOf(values, experiments[i], results[i]));
  print(flags.json, { experiment: name, seed, matchesEach: length, cells }, () =>
    variedText(first, length, cells, measures),
  );
}
