import { compareDuel } from "@flockwork/analysis";
import { duel, Referee, secondFlock } from "@flockwork/ga";
import { genomeFor, HAND_TUNED, readFlock } from "@flockwork/lab";
import { comparisonText } from "../display/comparison.ts";
import { print } from "../display/print.ts";
import { experimentFor } from "../experiment-choice.ts";
import { type ExperimentFlags, type JsonFlag, keyFlag, overridesFrom } from "../flags.ts";
import { type WorkerFlags, withEvaluator } from "../workers.ts";

type Flags = ExperimentFlags & WorkerFlags & JsonFlag & { experiment?: string; matches?: string };

export default async function compare(
  one: string,
  other: string | undefined,
  flags: Flags,
): Promise<void> {
  const [first, second] = [one, other ?? HAND_TUNED].map(readFlock);
  const overrides = [
    ...overridesFrom(flags),
    ...keyFlag("--matches", "test.matches", flags.matches),
  ];
  const experiment = experimentFor(flags.experiment, [first, second], overrides);
  const { flocks, name, seed, test } = experiment;
  const genomes = [
    genomeFor(first, flocks.blue),
    genomeFor(second, flocks[secondFlock(experiment)]),
  ] as const;
  const played = await withEvaluator(flags, (evaluator) =>
    duel(new Referee(experiment, evaluator), genomes, test.matches),
  );
  const comparison = compareDuel(played);
  const names: [string, string] =
    first.label === second.label && one !== other
      ? [one, other ?? HAND_TUNED]
      : [first.label, second.label];
  print(
    flags.json,
    { first: names[0], second: names[1], experiment: name, seed, ...comparison },
    () => [`${name}, seed ${seed}`, ...comparisonText(comparison, experiment, names)],
  );
}
