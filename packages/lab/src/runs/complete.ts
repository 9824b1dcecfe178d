import { existsSync } from "node:fs";
import { isDeepStrictEqual } from "node:util";
import type { RunSummary } from "@flockwork/analysis";
import type { Experiment } from "@flockwork/ga";
import { InputError } from "../errors.ts";
import { type DriveOptions, resumeRun, startRun } from "./drive.ts";
import { withRun } from "./reader.ts";

/** The finished run of an experiment at a path: started, resumed, or just read, as it needs. */
export async function completeRun(
  path: string,
  experiment: Experiment,
  options: DriveOptions,
): Promise<RunSummary> {
  if (!existsSync(path)) return startRun(path, experiment, options);
  const [stored, summary] = withRun(path, (run) => [run.experiment, run.summary()] as const);
  if (
    !isDeepStrictEqual({ ...stored, name: experiment.name }, JSON.parse(JSON.stringify(experiment)))
  ) {
    throw new InputError(
      `${path} is a run of another experiment. Pick another folder, or delete it.`,
    );
  }
  return summary.status === "finished" ? summary : resumeRun(path, options);
}
