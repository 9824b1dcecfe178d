import { spawn } from "node:child_process";
import { EventEmitter, once } from "node:events";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { figure, percent } from "@flockwork/analysis";
import { playMatch } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";
import { loadExperiment, startRun, ThreadEvaluator } from "@flockwork/lab";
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
const GENERATIONS = { warming: 12, measured: 30 };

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
  const status = new EventEmitter();
  const evaluator = new QueueEvaluator(
    server.url,
    (text) => text.includes(`on ${workers * threads} worker`) && status.emit("ready"),
  );
  await once(status, "ready");
  const ga = { population: 1000, generations: GENERATIONS.warming + GENERATIONS.measured + 1 };
  const marks: { ms: number; matches: number; cpu: number }[] = [];
  await startRun(
    join(SCRATCH, `fed-${workers}.flock`),
    loadExperiment({ seed: 1, ga, test: { matches: 4 } }),
    {
      evaluator,
      onGeneration(_, { state }) {
        const { user, system } = process.cpuUsage();
        marks.push({
          ms: performance.now(),
          matches: state.checkpoint.matches,
          cpu: user + system,
        });
      },
    },
  );
  await evaluator.close();
  standIns.kill("SIGKILL");
  await server.kill();
  const [from, to] = [marks[GENERATIONS.warming - 1], marks[marks.length - 2]];
  const matches = to.matches - from.matches;
  const busy = (matches * matchMs) / (workers * threads * (to.ms - from.ms));
  return `${percent(busy)} busy, at ${figure((to.cpu - from.cpu) / matches)} µs of the run's CPU a match`;
}

export async function feeding(): Promise<void> {
  const { contest } = await race(
    { contest: (seed) => playMatch(CONTEST, { seed }, { measures: [] }).steps && 1 },
    200,
  );
  const matchMs = 1000 / median(contest);
  report("a contest match on one thread", `${figure(matchMs)} ms`);
  for (const [workers, threads] of [
    [10, 20],
    [25, 8],
  ])
    report(
      `${workers} stand-in workers of ${threads} threads`,
      await busyShare(workers, threads, matchMs),
      "at least 80 %",
    );
}
