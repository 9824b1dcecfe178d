import { existsSync } from "node:fs";
import { keysText, type RunSummary } from "@flockwork/analysis";
import { differingKeys, type Experiment } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { withRun } from "./reader.ts";
import { type RunOptions, resumeRun, startRun } from "./start-and-resume.ts";

/** The run at a path if it is finished. A run of another experiment or fitness is an error. */
export function finishedRun(
  path: string,
  experiment: Experiment,
  { fitness }: Pick<RunOptions, "fitness">,
): RunSummary | undefined {
  if (!existsSync(path)) return undefined;
  return withRun(path, (run) => {
    const keys = differingKeys({ ...run.experiment, name: experiment.name }, experiment).filter(
      // Two formulas that differ only in white space are the same.
      ({ key, values }) =>
        !/^(define|score)/.test(key) ||
        new Set(values.map((text) => text.replace(/\s/g, ""))).size > 1,
    );
    if (keys.length > 0 || run.state.fitness?.sha256 !== fitness?.identity.sha256) {
      const which = keys.length > 0 ? `, as it differs in ${printable(keysText(keys))}` : "";
      throw new InputError(
        `${path} is a run of another experiment or --fitness${which}. Pick another folder, or delete it.`,
      );
    }
    return run.state.status === "finished" ? run.summary() : undefined;
  });
}

/** Returns the finished run of an experiment at a path. It starts or resumes the run first if that is needed. */
export async function completeRun(
  path: string,
  experiment: Experiment,
  options: RunOptions,
): Promise<RunSummary> {
  return (
    finishedRun(path, experiment, options) ??
    (existsSync(path) ? resumeRun(path, options) : startRun(path, experiment, options))
  );
}
