import { spawn } from "node:child_process";
import { once } from "node:events";
import { statSync } from "node:fs";
import { join } from "node:path";
import { figure } from "@flockwork/analysis";
import type { Experiment } from "@flockwork/ga";
import { loadExperiment, startRun, ThreadEvaluator } from "@flockwork/lab";
import { BIN, SCRATCH, timeNode, WORKER } from "./command.ts";
import { firstCharts } from "./dashboard.ts";
import { comparePace } from "./pace.ts";
import { median, report } from "./timing.ts";

const GENERATIONS = 50_000;
const TENTH = GENERATIONS / 10;

/** The seconds until `resume` has opened the run and begun. It is then stopped. */
async function timeResume(path: string): Promise<number> {
  const started = performance.now();
  const child = spawn(process.execPath, [BIN, "resume", path, "--for", "1h"]);
  await once(child.stderr, "data");
  const seconds = (performance.now() - started) / 1000;
  child.kill("SIGINT");
  await once(child, "close");
  return seconds;
}

/** The default search on matches of one step, so that the run's own costs show. */
function experimentOf(ga: object): Experiment {
  const flock = { size: 2 };
  return loadExperiment({
    seed: 1,
    world: { duration: 0.1 },
    food: { patches: 1, radius: 60 },
    flocks: { blue: flock, red: flock },
    ga,
  });
}

function kilobytesEach(path: string, generations: number): string {
  return `${figure(statSync(path).size / generations / 1000)} KB`;
}

export async function longRun(): Promise<void> {
  const [path, full, young] = ["long", "full", "young"].map((name) =>
    join(SCRATCH, `${name}.flock`),
  );
  const experiment = experimentOf({ generations: GENERATIONS, matches: 1 });
  const evaluator = new ThreadEvaluator(undefined, WORKER);
  const memory: number[] = [];
  const onGeneration = ({ generation }: { generation: number }): void => {
    if (generation % 100 === 99) memory.push(process.memoryUsage.rss() / 1e6);
  };
  await startRun(path, experiment, { evaluator, onGeneration });
  await startRun(full, experimentOf({ generations: 500 }), { evaluator });
  await startRun(young, experimentOf({ generations: TENTH, matches: 1 }), { evaluator });

  // The median over the thousand generations up to each point.
  const [early, late] = [TENTH, GENERATIONS].map((generation) =>
    median(memory.slice(generation / 100 - 11, generation / 100)),
  );
  report(
    "resident memory at 5,000 and 50,000",
    `${figure(early)} MB, ${figure(late)} MB`,
    "within 10 %",
  );
  report("file size a generation", kilobytesEach(path, GENERATIONS), "at most 6 KB");
  report("the same over 500 with the default 4 matches", kilobytesEach(full, 500), "at most 6 KB");
  report("show", `${figure(await timeNode(BIN, "show", path))} s`, "under 1 s");
  await firstCharts(path);
  await comparePace(young, path, evaluator);
  await evaluator.close();
  report("resume, until it is evolving", `${figure(await timeResume(path))} s`, "under 1 s");
}
