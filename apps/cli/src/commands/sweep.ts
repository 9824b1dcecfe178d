import { count, figure, namesWith, type SweepResult, withInterval } from "@flockwork/analysis";
import {
  assignment,
  InputError,
  LIMITS,
  loadExperiment,
  parseVary,
  printable,
  readPlan,
  readSweep,
  runSweep,
} from "@flockwork/lab";
import { colours, command, print, table } from "../display/print.ts";
import { Progress } from "../display/progress.ts";
import {
  type FitnessFlag,
  fitnessFrom,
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
  JsonFlag & { vary: string[]; repeats?: string; out: string };

const DEFAULT_REPEATS = 5;

function differencesText({ cells, differences }: SweepResult): string {
  if (cells.length === 1) return "";
  if (differences.length === 0)
    return "Nothing can be compared: that takes two finished repeats, and margins in the same unit.";
  const clear = differences.filter((difference) => difference.clear);
  const lines = clear.map(({ better, worse, margin }) =>
    printable(`  ${better} beats ${worse} by ${withInterval(margin)}`),
  );
  const heading =
    clear.length > 0
      ? `${clear.length} of ${count(differences.length, "difference")} clear:`
      : "There is no clear difference.";
  return [colours.bold(heading), ...lines].join("\n");
}

function convergenceText({ cells }: SweepResult): string {
  const judged = cells.filter(({ convergence }) =>
    convergence.some(({ verdict }) => verdict !== "too early"),
  );
  if (judged.length === 0) return "It takes three finished repeats to tell which alleles converge.";
  const lines = judged.flatMap((cell) => [
    `  ${printable(cell.label)}`,
    `    traits: ${namesWith(cell, "trait", "converged")}`,
    `    genes:  ${namesWith(cell, "gene", "converged")}`,
  ]);
  return ["Converged across independent runs (one in twenty passes by luck):", ...lines].join("\n");
}

function describe(result: SweepResult, folder: string): string[] {
  const rows = result.cells.map(({ label, runs, margin: { mean, low, high } }) => [
    printable(label),
    String(runs.filter(({ margin }) => margin !== null).length),
    mean === null
      ? ""
      : low === null || high === null
        ? figure(mean)
        : withInterval({ mean, low, high }),
  ]);
  const next = result.finished
    ? `See it: ${colours.cyan(command("view", folder))}`
    : "Unfinished. Give the same command again to continue.";
  return [
    table(["", "runs", "test margin (95 %, over runs)"], rows),
    differencesText(result),
    convergenceText(result),
    next,
  ];
}

export default async function sweep(reference: string | undefined, flags: Flags): Promise<void> {
  const signal = interruption();
  const before = readPlan(flags.out);
  const vary = parseVary(flags.vary);
  const repeats =
    ifGiven(flags.repeats, (text) => wholeNumber("--repeats", text, 1, LIMITS.repeats)) ??
    before?.repeats ??
    DEFAULT_REPEATS;
  const fitness = await fitnessFrom(flags);
  const experimentOf = (values: Record<string, string>): ReturnType<typeof loadExperiment> => {
    const varied = Object.entries(values).map(([path, value]) =>
      assignment(`${path}=${value}`, "--vary"),
    );
    // A seed that was drawn is taken up again when the sweep is continued.
    const defaults = keyFlag(flags.out, "seed", before?.seed);
    const experiment = loadExperiment(reference, {
      evolving: true,
      defaults,
      overrides: [...searchOverrides(flags), ...varied],
    });
    if (experiment.ga.generations === null && experiment.stop.stagnation === null) {
      throw new InputError("A sweep's runs must end: set ga.generations or stop.stagnation.");
    }
    return experiment;
  };
  const { name, seed } = experimentOf(
    Object.fromEntries(Object.entries(vary).map(([path, [first]]) => [path, first])),
  );
  const plan = { format: 1, name, seed, repeats, vary } as const;

  console.error(`Sweeping ${name} with seed ${seed} in ${printable(flags.out)}`);
  const progress = new Progress();
  const onProgress = (done: number, total: number): void =>
    progress.update(done / total, (eta) => `${done.toFixed(1)} of ${count(total, "run")}  ${eta}`);
  await withEvaluator(flags, (evaluator) =>
    runSweep(flags.out, plan, { evaluator, signal, fitness, experimentOf, onProgress }),
  ).finally(() => progress.stop());
  const result = readSweep(flags.out, plan);
  print(flags.json, { name, seed, repeats, ...result }, () => describe(result, flags.out));
}
