import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";
import { figure, percent, type RunSummary } from "@flockwork/analysis";
import { playMatch } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";
import { loadExperiment, startRun, ThreadEvaluator, withRun } from "@flockwork/lab";
import { QueueEvaluator } from "@flockwork/lab/queue";
import { RedisServer } from "../system/redis.ts";
import { BIN, SCRATCH, WORKER } from "./command.ts";
import { median, race, ratio, report } from "./timing.ts";

/** The first generations of the default run, on threads and then through Redis on the same cores. */
export async function redis(): Promise<void> {
  const server = await RedisServer.onFreePort();
  await server.start();
  const worker = spawn(process.execPath, [BIN, "worker", "--redis", server.url]);
  await once(worker.stderr, "data");
  const threads = new ThreadEvaluator(undefined, WORKER);
  const queue = new QueueEvaluator(server.url, () => {});
  const experiment = loadExperiment({ seed: 1, ga: { generations: 3 }, test: { matches: 4 } });
  const matches = async (name: string, evaluator: Evaluator): Promise<number> =>
    (await startRun(join(SCRATCH, `${name}.flock`), experiment, { evaluator })).matches;

  const speeds = await race(
    {
      near: (round) => matches(`near-${round}`, threads),
      far: (round) => matches(`far-${round}`, queue),
    },
    5,
  );
  await Promise.all([threads.close(), queue.close()]);
  worker.kill("SIGKILL");
  await server.kill();

  report("speed through Redis ÷ local", ratio(speeds.far, speeds.near), "at least 0.8");
}

const CONTEST = loadExperiment("contest");
const SECONDS = { warming: 6, measured: 10 };

/** The share of the time that some stand-in workers are kept busy by one run with a population of 1,000. */
async function busyShare(workers: number, threads: number, matchMs: number): Promise<string> {
  const server = await RedisServer.onFreePort();
  await server.start();
  const file = fileURLToPath(new URL("stand-ins.ts", import.meta.url));
  const standIns = spawn(process.execPath, [
    ...process.execArgv,
    file,
    server.url,
    ...[workers, threads, matchMs].map(String),
  ]);
  await once(standIns.stdout, "data");
  const out = join(SCRATCH, `fed-${workers}-${threads}-${matchMs}.flock`);
  const settings = ["--seed", "1", "--set", "ga.population=1000", "--for", "1h"];
  const run = spawn(
    process.execPath,
    [BIN, "evolve", ...settings, "--redis", server.url, "--out", out],
    { stdio: "ignore" },
  );
  const marks: RunSummary[] = [];
  for (const seconds of Object.values(SECONDS)) {
    await sleep(1000 * seconds);
    marks.push(withRun(out, (reader) => reader.summary()));
  }
  run.kill("SIGKILL");
  standIns.kill("SIGKILL");
  await server.kill();
  const [from, to] = marks;
  const ms = 1000 * (to.seconds - from.seconds);
  return `${percent(((to.matches - from.matches) * matchMs) / (workers * threads * ms))} busy`;
}

export async function feeding(): Promise<void> {
  const { contest } = await race(
    { contest: (seed) => playMatch(CONTEST, { seed }, { measures: [] }).steps && 1 },
    200,
  );
  const matchMs = 1000 / median(contest);
  report("a contest match on one thread", `${figure(matchMs)} ms`);
  for (const [workers, threads, times] of [
    [10, 20, 1],
    [25, 8, 1],
    [10, 8, 1],
    [10, 20, 3],
  ])
    report(
      `${workers} stand-ins of ${threads} threads, ${figure(times * matchMs)} ms a match`,
      await busyShare(workers, threads, times * matchMs),
      workers * threads === 200 && times === 1 ? "at least 80 %" : undefined,
    );
}
