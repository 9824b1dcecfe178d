import type { Ending } from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import { neutralControlsOf } from "@flockwork/ga";
import type { RunReader } from "./reader.ts";
import { championRecordsOf } from "./state.ts";

/** A cache. The neutral controls take about 0.1 s, and the dashboard asks for those of a sweep's runs repeatedly. */
const known = new Map<string, Ending>();
const MOST_KNOWN = 20_000;

/**
 * A run's champion and its neutral controls (`twins`), which are what the same search ends with when fitness is
 * shuffled among the genomes. Undefined before the first generation.
 */
export function endingOf(run: RunReader, flock: FlockName = run.flocks[0]): Ending | undefined {
  const holder = championRecordsOf(run)[run.flocks.indexOf(flock)]?.holder;
  if (!holder) return undefined;
  const key = JSON.stringify([run.state.digest, run.experiment.ga, flock, holder.generation]);
  const ending = known.get(key) ?? {
    champion: holder.genome,
    twins: neutralControlsOf(run.experiment, holder.generation, (generation) =>
      run.cohort(generation, flock),
    ),
  };
  if (known.size >= MOST_KNOWN) known.clear();
  known.set(key, ending);
  return ending;
}
