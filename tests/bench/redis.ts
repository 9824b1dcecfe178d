import { spawn } from "node:child_process";
import { once } from "node:events";
import { join } from "node:path";
import { figure } from "@flockwork/analysis";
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

  const costs: { job: number; match: number }[] = [];
  const far = async (round: number): Promise<number> => {
    const [cpu, jobs] = [process.cpuUsage(), queue.jobs];
    const played = await matches(`far-${round}`, queue);
    const { user, system } = process.cpuUsage(cpu);
    costs.push({
      job: (user + system) / 1000 / (queue.jobs - jobs),
      match: played / (queue.jobs - jobs),
    });
    return played;
  };
  const speeds = await race({ near: (round) => matches(`near-${round}`, threads), far }, 5);
  await Promise.all([threads.close(), queue.close()]);
  worker.kill("SIGKILL");
  await server.kill();

  const jobMs = median(costs.slice(1).map(({ job }) => job));
  const matchMs = (1000 * threads.workers) / median(speeds.near);
  report("speed through Redis ÷ local", ratio(speeds.far, speeds.near), "at least 0.8");
  report(
    "the coordinator's whole CPU time, a job",
    `${figure(jobMs)} ms, at ${figure(costs[1].match)} matches a job`,
  );
  report("a match on one thread", `${figure(matchMs)} ms`);
  report("threads it can feed at that size of job", Math.floor((costs[1].match * matchMs) / jobMs));
  report("threads it can feed at one match a job", Math.floor(matchMs / jobMs));
}
