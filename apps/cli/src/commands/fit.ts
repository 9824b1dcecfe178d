import { existsSync } from "node:fs";
import { fitExperiment, InputError, startRun } from "@flockwork/lab";
import { wrapped } from "../display/print.ts";
import { note, warn } from "../display/progress.ts";
import { keyFlag, limitsFrom, type SearchFlags, searchOverrides } from "../flags.ts";
import { freeName } from "../run-name.ts";
import { type RunFlags, superviseRun } from "../supervise-run.ts";

/** Whether an argument names a model: an experiment file, a run, or a bare word that is no file and so must mean a preset. */
function isModel(argument: string): boolean {
  return (
    /\.(ya?ml|jsonc?|flock)$/i.test(argument) || !(existsSync(argument) || /[./\\]/.test(argument))
  );
}

export default async function fit(
  files: string[],
  flags: SearchFlags & RunFlags & { out?: string },
): Promise<void> {
  const [models, paths] = [files.filter(isModel), files.filter((file) => !isModel(file))];
  if (paths.length === 0)
    throw new InputError(
      `${files[0]} is taken for a model, and a file of tracks is needed too, as in: flockwork fit model.yaml sheep.csv`,
    );
  if (models.length > 1)
    throw new InputError(
      `A fit takes one model, but ${models.join(" and ")} are not files of tracks. To set two models against each other, fit each and then use "flockwork compare".`,
    );
  const { seconds } = limitsFrom(flags);
  const experiment = fitExperiment(models[0], paths, {
    tell: (text) => note(wrapped(text, "  - ")),
    warn,
    defaults: keyFlag("--for", "ga.generations", seconds && null),
    overrides: searchOverrides(flags),
  });
  const path = flags.out ?? freeName(experiment);
  await superviseRun(path, flags, (options) => startRun(path, experiment, { ...options, seconds }));
}
