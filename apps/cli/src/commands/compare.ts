import { compareUnder, HAND_TUNED, readFlocks } from "@flockwork/lab";
import { comparisonText } from "../display/comparison.ts";
import { print } from "../display/print.ts";
import { type DuelFlags, withTerms } from "../duel-flags.ts";

export default async function compare(
  one: string,
  other: string | undefined,
  flags: DuelFlags,
): Promise<void> {
  const [first, second] = readFlocks([one, other ?? HAND_TUNED]);
  const { experiment, comparison } = await withTerms(flags, (terms, evaluator) =>
    compareUnder([first, second], terms, evaluator),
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
