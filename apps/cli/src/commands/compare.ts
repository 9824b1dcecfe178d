import { compareFlocks, HAND_TUNED, readFlocks } from "@flockwork/lab";
import { comparisonText } from "../display/comparison.ts";
import { print } from "../display/print.ts";
import { type DuelFlags, experimentOfDuel } from "../duel-flags.ts";
import { fitnessFrom } from "../flags.ts";
import { withEvaluator } from "../workers.ts";

export default async function compare(
  one: string,
  other: string | undefined,
  flags: DuelFlags,
): Promise<void> {
  const [first, second] = readFlocks([one, other ?? HAND_TUNED]);
  const experiment = experimentOfDuel([first, second], flags);
  const fitness = await fitnessFrom(flags);
  const comparison = await withEvaluator(flags, (evaluator) =>
    compareFlocks(experiment, [first, second], evaluator, fitness),
  );
  const { name, seed } = experiment;
  print(
    flags.json,
    { first: first.label, second: second.label, experiment: name, seed, ...comparison },
    () => [
      `${name}, seed ${seed}`,
      ...comparisonText(comparison, experiment, [first.label, second.label]),
    ],
  );
}
