import { compareUnder, HAND_TUNED, readFlocks } from "@flockwork/lab";
import { type ComparisonFlags, withTerms } from "../comparison-flags.ts";
import { comparisonText } from "../display/comparison.ts";
import { print } from "../display/print.ts";

export default async function compare(
  one: string,
  other: string | undefined,
  flags: ComparisonFlags,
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
      ...comparisonText(
        comparison,
        experiment,
        [first.label, second.label],
        flags.fitness !== undefined,
      ),
    ],
  );
}
