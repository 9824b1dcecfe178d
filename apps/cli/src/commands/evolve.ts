import { experimentFrom, startRun } from "@flockwork/lab";
import { warn } from "../display/progress.ts";
import { keyFlag, limitsFrom, type SearchFlags, searchOverrides } from "../flags.ts";
import { freeName } from "../run-name.ts";
import { type RunFlags, superviseRun } from "../supervise-run.ts";

type Flags = SearchFlags & RunFlags & { out?: string; from?: string[] };

/** A run that is longer than this wastes most of its time unless it has `ga.patience`, which enlarges the search when it stalls. */
const LONG_SECONDS = 1800;

export default async function evolve(reference: string | undefined, flags: Flags): Promise<void> {
  const { seconds } = limitsFrom(flags);
  const experiment = experimentFrom(reference, flags.from ?? [], {
    scored: flags.fitness !== undefined,
    warn,
    // A time limit lifts a preset's limit on generations, but not one that the user set.
    defaults: keyFlag("--for", "ga.generations", seconds && null),
    overrides: searchOverrides(flags),
  });
  if (seconds && seconds >= LONG_SECONDS && experiment.ga.patience === null) {
    console.error('For a long run, consider the preset "overnight", or --set ga.patience=40.');
  }
  const path = flags.out ?? freeName(experiment);
  await superviseRun(path, flags, (options) => startRun(path, experiment, { ...options, seconds }));
}
