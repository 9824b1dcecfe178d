import { withRun } from "@flockwork/lab";
import { printRun } from "../display/run.ts";
import type { JsonFlag } from "../flags.ts";

export default function show(path: string, flags: JsonFlag): void {
  withRun(path, (run) =>
    printRun(
      path,
      run.experiment,
      run.summary(),
      flags.json,
      run.state.fitness && `PATH/TO/${run.state.fitness.name}`,
    ),
  );
}
