import { randomUUID } from "node:crypto";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { scenarioOf } from "@flockwork/ga";
import { loadExperiment, withRun } from "@flockwork/lab";
import { Queue } from "bullmq";
import { Redis } from "ioredis";
import { afterEach, expect, test, vi } from "vitest";
import { SMALL, workspace } from "./cli.testing.ts";
import { PASSWORD, RedisServer } from "./system/redis.ts";

const { path, start, run, json } = workspace();
const redis = await RedisServer.onFreePort();
const cleanups = [];
afterEach(async () => {
  for (const cleanup of cleanups.splice(0)) await cleanup();
  await redis.kill();
});

const evolve = (out, seed, ...more) => [
  "evolve",
  ...SMALL,
  "--seed",
  seed,
  "--generations",
  "150",
  "--out",
  out,
  "--json",
  ...more,
];
const digestOf = async ({ done }) => JSON.parse((await done).stdout).digest;

function worker() {
  const started = start("worker", "--redis", redis.url, "--workers", "1");
  cleanups.push(() => started.child.kill("SIGKILL"));
  return started;
}

function client() {
  const made = new Redis(redis.url);
  cleanups.push(() => made.disconnect());
  return made;
}

test("two runs outlast no Redis, no worker, a killed worker and a restart, with their local digests", async () => {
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
  expect(length()).toBeLessThan(150);
  await sleep(1000);
  await redis.start();

  const far = await Promise.all(runs.map(digestOf));
  expect(far).toEqual(
    await Promise.all(
      ["1", "2"].map((seed) => digestOf(start(...evolve(`near-${seed}.flock`, seed)))),
    ),
  );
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

test("a wrong password or address is an error that does not repeat it", async () => {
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

test("a worker refuses another engine's run, and jobs that are not sound", async () => {
  await redis.start();
  const { said } = worker();
  const connection = client();
  await connection.zadd("flockwork:present", Date.now() + 60_000, "run 99 0 other");
  await said(/Refusing a run on engine 99/);
  const queue = new Queue("engine-1", { connection, prefix: "flockwork" });
  const scenario = scenarioOf(loadExperiment("contest"));
  const jobs = [
    [{ engine: 99, batch: { scenario, fixtures: [{ seed: 1 }] } }, "for engine 99"],
    [
      { engine: 1, batch: { scenario, fixtures: [{ seed: "x" }] } },
      "malformed at batch.fixtures.0.seed",
    ],
    [
      { engine: 1, batch: { scenario, fixtures: [{ seed: 1, genomes: { blue: [[1]] } }] } },
      "do not fit",
    ],
    [
      { engine: 1, batch: { scenario: { flocks: { blue: { size: 1e9 } } }, fixtures: [] } },
      "flocks.blue.size",
    ],
  ];
  await queue.add("matches", "no address at all");
  for (const [job, cause] of jobs) {
    const id = randomUUID();
    await queue.add("matches", { run: id, piece: 0, ...job });
    expect((await connection.blpop(`flockwork:answers:${id}`, 30))[1]).toContain(cause);
  }
  await queue.close();
});
