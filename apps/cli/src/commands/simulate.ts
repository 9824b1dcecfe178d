import { sampleMeanOf } from "@flockwork/analysis";
import {
  drawnFor,
  flockNames,
  type MatchResult,
  measuresOf,
  type Role,
  relevantMeasures,
  rolesIn,
  stepsOf,
  sum,
} from "@flockwork/core";
import { type Batch, type Experiment, fitnessOf, scenarioOf } from "@flockwork/ga";
import {
  assignFlocks,
  combinationsOf,
  experimentFor,
  InputError,
  LIMITS,
  matchFor,
  overridesOf,
  parseVary,
  readFlocks,
  reportedMatch,
  warningsAbout,
  warnOfLostSettings,
  withPredatorsApart,
} from "@flockwork/lab";
import {
  boundsIn,
  matchesText,
  type VariedCell,
  variedCsv,
  variedText,
} from "../display/matches.ts";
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
    flock?: string[];
    matches: string;
    trace?: string;
    vary?: string[];
    measure?: string[];
    format?: string;
  };

async function play(batches: Batch[], flags: Flags): Promise<MatchResult[][]> {
  const progress = new StepProgress(
    sum(
      batches.flatMap(({ scenario, fixtures }) =>
        fixtures.map(({ seed }) => stepsOf(drawnFor(scenario, seed).world)),
      ),
    ),
  );
  const [{ scenario, fixtures }] = batches;
  if (flags.trace !== undefined) {
    if (fixtures.length > 1)
      throw new InputError("A trace holds one match, so --trace needs --matches 1.");
    for (const text of warningsAbout(scenario)) warn(text);
    return [[traceMatch(flags.trace, scenario, fixtures[0], progress)]];
  }
  // One match needs one thread.
  const workers = flags.workers ?? (batches.length * fixtures.length === 1 ? "1" : undefined);
  return withEvaluator({ workers }, (evaluator, steps) =>
    progress.follow(Promise.all(batches.map((batch) => evaluator.play(batch))), steps),
  );
}

/** The flocks that have a `score` of their own, and those to which the experiment's `score` applies. */
function scoredFlocks(experiment: Experiment): Role[] {
  const { score } = experiment;
  return rolesIn(experiment).filter(
    ({ name, config }) =>
      config.score !== null ||
      (score !== null && (config.evolve || ["blue", "red"].includes(name))),
  );
}

function measuresToShow(experiments: Experiment[], asked?: string[]): string[] {
  const names = (of: typeof relevantMeasures): string[] => [
    ...new Set(experiments.flatMap((one) => of(one, flockNames(one))).map(({ name }) => name)),
    ...(experiments.some((one) => scoredFlocks(one).length > 0) ? ["score"] : []),
  ];
  return (
    asked?.map((name) => oneOf("--measure", name, names(measuresOf))) ?? names(relevantMeasures)
  );
}

/** The measures to show, and those that are needed to work out the score if it is shown. */
function measuresToTake(experiment: Experiment, shown: string[]): string[] {
  const scored = shown.includes("score") ? scoredFlocks(experiment) : [];
  return [...shown, ...scored.flatMap(({ name }) => fitnessOf(experiment, name).measures ?? [])];
}

function keepOnly(shown: string[], results: MatchResult[]): void {
  for (const measures of results.flatMap(({ flocks }) => Object.values(flocks)))
    for (const name of Object.keys(measures)) if (!shown.includes(name)) delete measures[name];
}

/** A flock's score is shown as one more of its measures. */
async function addScores(experiment: Experiment, results: MatchResult[]): Promise<void> {
  for (const { name, rivals } of scoredFlocks(experiment)) {
    const fitness = fitnessOf(experiment, name);
    for (const result of results)
      Object.assign(result.flocks[name] ?? {}, {
        score: sum(await fitness.score(result, name, 0, rivals)),
      });
  }
}

function cellOf(
  values: Record<string, string>,
  experiment: Experiment,
  results: MatchResult[],
): VariedCell {
  const flocks = flockNames(experiment).map((flock) => {
    const measures = Object.keys(
      results.find(({ flocks }) => flocks[flock])?.flocks[flock] ?? {},
    ).map((name) => [
      name,
      sampleMeanOf(
        results.map((result) => result.flocks[flock]?.[name] ?? null),
        boundsIn(experiment, name, flock),
      ),
    ]);
    return [flock, Object.fromEntries(measures)];
  });
  return { values, flocks: Object.fromEntries(flocks) };
}

export default async function simulate(reference: string | undefined, flags: Flags): Promise<void> {
  const length = wholeNumber("--matches", flags.matches, 1, LIMITS.matches);
  const format = flags.json
    ? "json"
    : oneOf("--format", flags.format ?? "text", ["text", "json", "csv"]);
  const flocks = readFlocks(flags.flock ?? []);
  const combinations = combinationsOf(parseVary(flags.vary ?? []));
  const experimentAt = (values: Record<string, string>, seed?: number): Experiment =>
    experimentFor(reference, flocks, {
      overrides: [
        ...overridesFrom(flags),
        ...overridesOf(values),
        ...keyFlag("--seed", "seed", seed),
      ],
      warn,
    });
  // Every combination plays the same seeds.
  const first = experimentAt(combinations[0]);
  const host = reference === undefined ? flocks.find(({ experiment }) => experiment) : undefined;
  for (const [as, flock] of assignFlocks(flocks, first))
    if (flock !== host) warnOfLostSettings(flock, host?.experiment ?? first, as, warn);
  const { name, seed } = first;
  const experiments = [first, ...combinations.slice(1).map((values) => experimentAt(values, seed))];
  const measures = measuresToShow(experiments, flags.measure);
  const everything = format === "json" && !flags.measure;
  const batches = experiments.map((given, i) => {
    const overrides = [...overridesFrom(flags), ...overridesOf(combinations[i])];
    const { experiment, genomes } = matchFor(flocks, given, {
      overrides,
      warn,
      named: reference !== undefined,
    });
    return {
      scenario: scenarioOf(experiment),
      fixtures: Array.from({ length }, (_, match) => ({ seed: seed + match, genomes })),
      measures: everything ? undefined : measuresToTake(experiment, measures),
    };
  });
  const results = await play(batches, flags);
  if (measures.includes("score"))
    await Promise.all(experiments.map((experiment, i) => addScores(experiment, results[i])));
  if (!everything) keepOnly(measures, results.flat());
  if (!flags.vary && format !== "csv") {
    const matches = results[0].map(reportedMatch);
    return print(format === "json", { experiment: name, seed, matches }, () =>
      matchesText(first, results[0], measures),
    );
  }
  if (results.length > 1 && new Set(results.map((matches) => JSON.stringify(matches))).size === 1)
    warn(
      "Every row played the very same matches. Perhaps the key is one of the search, or belongs to something that this world lacks.",
    );
  const cells = combinations.map((values, i) => cellOf(values, experiments[i], results[i]));
  if (format === "csv") return void process.stdout.write(variedCsv(length, cells));
  const reported = cells.map(({ values, flocks: all }) => ({ values, ...withPredatorsApart(all) }));
  print(format === "json", { experiment: name, seed, matchesEach: length, cells: reported }, () =>
    variedText(first, length, cells, measures),
  );
}
