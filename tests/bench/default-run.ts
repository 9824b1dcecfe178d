import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { figure, percent } from "@flockwork/analysis";
import { sum } from "@flockwork/core";
import { loadExperiment, startRun, ThreadEvaluator } from "@flockwork/lab";
import { SCRATCH, WORKER } from "./command.ts";
import { report } from "./timing.ts";

/** The whole default run, from starting its threads to its verdict, with a stopwatch in each thread. */
export async function defaultRun(): Promise<void> {
  const [timed, log] = [join(SCRATCH, "timed-worker.mjs"), join(SCRATCH, "played.log")];
  writeFileSync(
    timed,
    `import { appendFileSync } from "node:fs";
    import { timed as play } from ${JSON.stringify(WORKER.href)};
    export function timed(batch) {
      const played = play(batch);
      appendFileSync(${JSON.stringify(log)}, played.threadMs + "\\n");
      return played;
    }`,
  );
  const started = performance.now();
  const evaluator = new ThreadEvaluator(undefined, pathToFileURL(timed));
  await startRun(join(SCRATCH, "default.flock"), loadExperiment({ seed: 1 }), { evaluator });
  const wall = performance.now() - started;
  await evaluator.close();
  const playing = sum(readFileSync(log, "utf8").split("\n").map(Number));
  report("wall time", `${figure(wall / 1000)} s`);
  report("workers playing matches", percent(playing / wall / evaluator.workers), "at least 90 %");
}
