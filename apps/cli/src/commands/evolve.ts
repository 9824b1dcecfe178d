import { existsSync } from "node:fs";
import type { Experiment } from "@flockwork/ga";
import { loadExperiment, startRun } from "@flockwork/lab";
import { attendRun } from "../attend-run.ts";
import {
  type ExperimentFlags,
  type JsonFlag,
  keyFlag,
  type LimitFlags,
  limitsFrom,
  overridesFrom,
} from "../flags.ts";
import type { WorkerFlags } from "../workers.ts";

type Flags = ExperimentFlags & LimitFlags & WorkerFlags & JsonFlag & { out?: string };

function freeName({ name, seed }: Experiment): string {
  const stem = `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 40) || "run"
  }-${seed}`;
  for (let copy = 1; ; copy++) {
    const path = copy === 1 ? `${stem}.flock` : `${stem}-${copy}.flock`;
    if (!existsSync(path)) return path;
  }
}

export default async function evolve(reference: string | undefined, flags: Flags): Promise<void> {
  const { generations, seconds, margin, stagnation } = limitsFrom(flags);
  const experiment = loadExperiment(reference, {
    evolving: true,
    // A time limit lifts a preset's limit on generations, but not one that the user set.
    defaults: keyFlag("--for", "ga.generations", seconds && null),
    overrides: [
      ...overridesFrom(flags),
      ...keyFlag("--generations", "ga.generations", generations),
      ...keyFlag("--target", "stop.margin", margin),
      ...keyFlag("--stagnation", "stop.stagnation", stagnation),
    ],
  });
  const path = flags.out ?? freeName(experiment);
  await attendRun(path, flags, (options) => startRun(path, experiment, { ...options, seconds }));
}
