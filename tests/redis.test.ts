import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { playBatch, scenarioOf } from "@flockwork/ga";
import { loadExperiment, ThreadEvaluator, withRun } from "@flockwork/lab";
import {
  answerFrom,
  packAnswer,
  QUEUE,
  QueueEvaluator,
  scenarioKey,
  serveQueue,
  digestOf as sha256,
} from "@flockwork/lab/queue";
import { Queue, Worker } from "bullmq";
import { Redis } from "ioredis";
import { afterEach, expect, test, vi } from "vitest";
import { kill, SMALL, WORKER, workspace } from "./cli.testing.ts";
import { PASSWORD, RedisServer } from "./system/redis.ts";

const { path, start, run, json } = workspace();
const redis = await RedisServer.onFreePort();
const cleanups = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
  await redis.kill();
});

const GENERATIONS = 80;
const evolve = (out, seed, ...more) => [
  "evolve",
  ...SMALL,
  "--seed",
  seed,
  "--generations",
  String(GENERATIONS),
  "--out",
  out,
  "--json",
  ...more,
];
const digestOf = async ({ done }) => JSON.parse((await done).stdout).digest;

function worker() {
  const started = start("worker", "--redis", redis.url, "--workers", "1");
  cleanups.push(() => kill(started.child));
  return started;
}

/** Leaves a scenario in Redis as a run does, and gives the name that a job has for it. */
async function leave(connection, scenario) {
  const text = JSON.stringify(scenario);
  await connection.set(scenarioKey(sha256(text)), text);
  return sha256(text);
}

function client() {
  const made = new Redis(redis.url);
  cleanups.push(() => made.disconnect());
  return made;
}

test("runs share a Redis, and keep their local digests when there is no Redis or no worker, a worker joins, leaves or is killed, and Redis restarts and loses everything", async () => {
  const runs = ["1", "2"].map((seed) =>
    start(...evolve(`far-${seed}.flock`, seed, "--redis", redis.url)),
  );
  const length = () => withRun(path("far-1.flock"), (stored) => stored.length);
  const progress = (past) =>
    vi.waitFor(() => expect(length()).toBeGreaterThan(past), { timeout: 60_000, interval: 20 });
  await runs[0].said(/Waiting for Redis at redis:\/\/127.0.0.1/);
  await redis.start();
  await runs[0].said(/Waiting for a worker/);
  const doomed = worker();
  await progress(3);
  doomed.child.kill("SIGKILL");
  const second = worker();
  await progress(length() + 5);
  await redis.kill();
  expect(length()).toBeLessThan(GENERATIONS);
  await sleep(1000);
  await redis.start();

  const far = await Promise.all(runs.map(digestOf));
  const near = ["1", "2"].map((seed) =>
    digestOf({ done: run(...evolve(`near-${seed}.flock`, seed)) }),
  );
  expect(far).toEqual(await Promise.all(near));
  const keys = await client().keys("*");
  expect(keys.filter((key) => /[\da-f]{8}-/.test(key) && !key.includes("answers"))).toEqual([]);
  second.child.kill("SIGTERM");
  const outputs = await Promise.all([second.done, ...runs.map(({ done }) => done)]);
  expect(outputs.map(({ code }) => code)).toEqual([130, 0, 0]);
  expect(JSON.stringify(outputs) + readFileSync(path("far-1.flock"), "latin1")).not.toContain(
    PASSWORD,
  );
});

test("a run that waits for Redis can be interrupted, and resumed or swept through it", async () => {
  const waiting = start(...evolve("wait.flock", "1", "--redis", redis.url));
  await waiting.said(/Waiting for Redis/);
  waiting.child.kill("SIGINT");
  expect((await waiting.done).code).toBe(130);
  await redis.start();
  worker();
  expect(
    await json("resume", "wait.flock", "--generations", "2", "--redis", redis.url),
  ).toMatchObject({ generations: 2 });
  const sweep = (out, ...more) =>
    json(
      "sweep",
      ...SMALL,
      "--seed",
      "1",
      "--generations",
      "2",
      "--vary",
      "ga.elites=0,1",
      "--repeats",
      "2",
      "--out",
      out,
      ...more,
    );
  expect(await sweep("far", "--redis", redis.url)).toEqual(await sweep("near"));
});

test("the password is wrong, or the address: the error does not repeat it", async () => {
  await redis.start();
  const wrong = redis.url.replace(PASSWORD, "guess-1234");
  const attempts = [
    ["worker", "--redis", wrong],
    evolve("x.flock", "1", "--redis", wrong),
    ["worker", "--redis", "http://:guess-1234@127.0.0.1"],
    ["show", "x.flock", `--redis=${wrong}`],
  ];
  const outputs = await Promise.all(attempts.map((args) => run(...args)));
  expect(outputs.map(({ code }) => code)).toEqual([1, 1, 2, 2]);
  expect(outputs[0].stderr).toContain("refused the password");
  expect(JSON.stringify(outputs)).not.toContain("guess-1234");
});

test("a worker has another version of Flockwork: it takes nothing, and the run waits for one that can", async () => {
  await redis.start();
  const connection = client();
  // This is how a worker of release 1.0.0 or 1.1.0 announces itself, and the queue that it takes from.
  await connection.zadd("flockwork:present", Date.now() + 60_000, "worker 1 1 other");
  const taken = [];
  const old = new Worker("engine-1", async (job) => taken.push(job), {
    connection: { url: redis.url },
    prefix: "flockwork",
  });
  cleanups.push(() => old.close(true));
  await old.waitUntilReady();
  const waiting = start(
    ...evolve("waiting.flock", "1", "--generations", "3", "--redis", redis.url),
  );
  await waiting.said(/Waiting for a worker.* 1 worker there has another version of Flockwork/);
  const { said } = worker();
  await connection.zadd("flockwork:present", Date.now() + 60_000, "run 1 0 other");
  await said(/A run there has another version of Flockwork/);
  expect([(await waiting.done).code, taken]).toEqual([0, []]);
});

test("a job that is not sound is refused", async () => {
  await redis.start();
  const connection = client();
  worker();
  const queue = new Queue(QUEUE, { connection, prefix: "flockwork" });
  const scenario = await leave(connection, scenarioOf(loadExperiment("contest")));
  const altered = "0".repeat(64);
  await connection.set(scenarioKey(altered), "{}");
  const jobs = [
    [{ batch: { scenario, fixtures: [{ seed: "x" }] } }, "malformed at batch.fixtures.0.seed"],
    [
      { batch: { scenario, genomes: [[1]], fixtures: [{ seed: 1, genomes: { blue: [0] } }] } },
      "do not fit",
    ],
    [{ batch: { scenario, fixtures: [{ seed: 1, genomes: { blue: [0] } }] } }, "does not list"],
    [
      {
        batch: {
          scenario: await leave(connection, { flocks: { blue: { size: 1e9 } } }),
          fixtures: [],
        },
      },
      "flocks.blue.size",
    ],
    [{ batch: { scenario: altered, fixtures: [] } }, "has been altered"],
  ];
  await queue.add("matches", "no address at all");
  for (const [job, cause] of jobs) {
    const id = randomUUID();
    await queue.add("matches", { run: id, piece: 0, ...job });
    const [, answer] = await connection.blpopBuffer(`flockwork:answers:${id}`, 30);
    expect(answerFrom(answer).error).toContain(cause);
  }
  await queue.close();
});

test("a worker is told which jobs are urgent, so that they pass those that wait for its threads", async () => {
  await redis.start();
  const scenario = scenarioOf(loadExperiment({ world: { duration: 1 } }));
  const [far, leaving, told] = [new QueueEvaluator(redis.url, () => {}), new AbortController(), []];
  const playTimed = async (batch, urgent) => {
    told.push(urgent);
    return { results: playBatch(batch), threadMs: 1 };
  };
  const serving = serveQueue(redis.url, { workers: 1, playTimed }, leaving.signal, () => {});
  cleanups.push(() => Promise.all([far.close(), leaving.abort(), serving]));
  for (const urgent of [false, true]) await far.play({ scenario, fixtures: [{ seed: 1 }] }, urgent);
  expect(told).toEqual([false, true]);
});

test("a match is answered twice: the second answer is ignored", async () => {
  await redis.start();
  const scenario = scenarioOf(loadExperiment({ world: { duration: 1 } }));
  const batches = [1, 2].map((seed) => ({ scenario, fixtures: [{ seed }] }));
  const [far, near] = [new QueueEvaluator(redis.url, () => {}), new ThreadEvaluator(1, WORKER)];
  cleanups.push(() => Promise.all([far.close(), near.close()]));
  const played = Promise.all(batches.map((batch) => far.play(batch)));
  const results = await Promise.all(batches.map((batch) => near.play(batch)));
  const connection = client();
  const [, job] = await connection.blpop(`flockwork:${QUEUE}:wait`, 30);
  const answers = [
    { piece: 0, results: results[0], threadMs: 1 },
    { piece: 0, error: "a second answer" },
    { piece: 1, results: results[1], threadMs: 1 },
  ].map(packAnswer);
  await connection.rpush(`flockwork:answers:${job.slice(0, 36)}`, ...answers);
  expect(await played).toEqual(results);
});

test("Redis loses a scenario: it is sent again, and otherwise a worker fetches it only once", async () => {
  await redis.start();
  const scenario = scenarioOf(loadExperiment({ world: { duration: 1 } }));
  const far = new QueueEvaluator(redis.url, () => {});
  cleanups.push(() => far.close());
  const connection = client();
  const key = scenarioKey(sha256(JSON.stringify(scenario)));
  const uses = [];
  const monitor = await connection.monitor();
  cleanups.push(() => monitor.disconnect());
  monitor.on("monitor", (_, [command, first]) => first === key && uses.push(command.toLowerCase()));

  /** Since the last call. The monitor may lag, so this waits until it has shown a later command. */
  const fetches = async () => {
    await connection.exists(key);
    await expect.poll(() => uses.includes("exists")).toBe(true);
    return uses.splice(0).filter((command) => command === "get").length;
  };
  const first = far.play({ scenario, fixtures: [{ seed: 1 }] });
  await expect.poll(() => connection.del(key)).toBe(1);
  worker();
  expect(await first).toHaveLength(1);
  expect(await fetches()).toBeGreaterThan(0);
  for (const seed of [2, 3, 4]) await far.play({ scenario, fixtures: [{ seed }] });
  expect(await fetches()).toBe(0);
});

test("a run is killed: its jobs are played once, and the answers expire", async () => {
  await redis.start();
  const doomed = start(...evolve("killed.flock", "1", "--redis", redis.url));
  await doomed.said(/Waiting for a worker/);
  doomed.child.kill("SIGKILL");
  await doomed.done;
  const connection = client();
  const jobs = await connection.lrange(`flockwork:${QUEUE}:wait`, 0, -1);
  const answers = `flockwork:answers:${jobs[0].slice(0, 36)}`;
  worker();
  await vi.waitFor(
    async () =>
      expect(await connection.exists(jobs.map((job) => `flockwork:${QUEUE}:${job}`))).toBe(0),
    60_000,
  );
  expect(await connection.llen(answers)).toBe(jobs.length);
  expect(await connection.ttl(answers)).toBeGreaterThan(500);
  expect(await connection.ttl(answers)).toBeLessThanOrEqual(600);
});

test("the connection breaks during a match: the worker still answers", async () => {
  await redis.start();
  await worker().said(/Serving/);
  const connection = client();
  const queue = new Queue(QUEUE, { connection, prefix: "flockwork" });
  const flocks = { blue: { size: 200 }, red: { size: 200 } };
  const scenario = await leave(connection, scenarioOf(loadExperiment({ flocks })));
  const id = randomUUID();
  // After a first job the worker has the scenario, and no longer needs Redis for it.
  await queue.add("matches", { run: id, piece: 1, batch: { scenario, fixtures: [] } });
  await connection.blpop(`flockwork:answers:${id}`, 30);
  await expect.poll(() => connection.llen(`flockwork:${QUEUE}:active`)).toBe(0);
  const batch = { scenario, fixtures: [1, 2, 3, 4].map((seed) => ({ seed })) };
  await queue.add("matches", { run: id, piece: 0, batch });
  await queue.close();
  // With the job gone, only the worker that took it can answer.
  await connection.blpop(`flockwork:${QUEUE}:active`, 30);
  await Promise.all([connection.flushall(), connection.client("KILL", "TYPE", "normal")]);
  const [, answer] = await connection.blpopBuffer(`flockwork:answers:${id}`, 60);
  expect(answerFrom(answer).results).toHaveLength(4);
});

test("each row of the manual's table is in the title of a test", () => {
  const read = (name) => readFileSync(new URL(name, import.meta.url), "utf8");
  const tests = read("redis.test.ts") + read("redis-faults.test.ts");
  const rows = [...read("../docs/many-machines.md").matchAll(/^\| (?!when )(.+?) \|/gm)];
  expect(rows.length).toBeGreaterThan(30);
  expect(
    rows
      .map(([, when]) => when.replace(/[`[]|\]\(.*?\)/g, ""))
      .filter((when) => !tests.includes(when)),
  ).toEqual([]);
});

test("an atlas is the same through Redis", async () => {
  await redis.start();
  worker();
  const atlas = [
    "evolve",
    "atlas",
    ...SMALL,
    "--set",
    "test.cell=4",
    "--seed",
    "1",
    "--generations",
    "6",
  ];
  await json(...atlas, "--out", "far-atlas.flock", "--redis", redis.url);
  await json(...atlas, "--out", "near-atlas.flock");
  const [far, near] = await Promise.all(
    ["far", "near"].map((where) => json("export", `${where}-atlas.flock`, "--table", "atlas")),
  );
  expect(far.length).toBeGreaterThan(3);
  expect(far).toEqual(near);
});
