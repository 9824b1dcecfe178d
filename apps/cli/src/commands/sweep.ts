import { count } from "@flockwork/analysis";
import type { Experiment } from "@flockwork/ga";
import {
  experimentFrom,
  LIMITS,
  overridesOf,
  parseVary,
  printable,
  readPlan,
  readSweep,
  runSweep,
  withFitness,
} from "@flockwork/lab";
import { print } from "../display/print.ts";
import { Progress, warn } from "../display/progress.ts";
import { sweepText } from "../display/sweep.ts";
import {
  type FitnessFlag,
  ifGiven,
  type JsonFlag,
  keyFlag,
  type SearchFlags,
  searchOverrides,
  wholeNumber,
} from "../flags.ts";
import { interruption } from "../interrupt.ts";
import { type WorkerFlags, withEvaluator } from "../workers.ts";

type Flags = SearchFlags &
  FitnessFlag &
  WorkerFlags &
  JsonFlag & { vary: string[]; repeats?: string; out: string; from?: string[] };

const DEFAULT_REPEATS = 5;

export default async function sweep(reference: string | undefined, flags: Flags): Promise<void> {
  const signal = interruption();
  const before = readPlan(flags.out);
  const vary = parseVary(flags.vary);
  const repeats =
    ifGiven(flags.repeats, (text) => wholeNumber("--repeats", text, 1, LIMITS.repeats)) ??
    before?.repeats ??
    DEFAULT_REPEATS;
  const experimentOf = (values: Record<string, string>): Experiment => {
    // If the seed was drawn at random, a sweep that is continued has to use that same seed.
    const defaults = keyFlag(flags.out, "seed", before?.seed);
    return experimentFrom(reference, flags.from ?? [], {
      scored: flags.fitness !== undefined,
      defaults,
      overrides: [...searchOverrides(flags), ...overridesOf(values)],
      warn,
    });
  };
  const { name, seed } = experimentOf(
    Object.fromEntries(Object.entries(vary).map(([path, [first]]) => [path, first])),
  );
  const plan = { format: 1, name, seed, repeats, vary } as const;

  console.error(`Sweeping ${name} with seed ${seed} in ${printable(flags.out)}`);
  const progress = new Progress();
  const onProgress = (done: number, total: number): void =>
    progress.update(done / total, (eta) => `${done.toFixed(1)} of ${count(total, "run")}  ${eta}`);
  await withFitness(flags.fitness, signal, (fitness) =>
    withEvaluator(flags, (evaluator) =>
      runSweep(flags.out, plan, { evaluator, signal, fitness, experimentOf, onProgress }),
    ),
  ).finally(() => progress.stop());
  const result = readSweep(flags.out, plan);
  print(flags.json, { name, seed, repeats, ...result }, () => sweepText(result, flags.out));
}
