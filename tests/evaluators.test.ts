// One contract for every evaluator.

import { playBatch, scenarioOf } from "@flockwork/ga";
import { loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import { QueueEvaluator } from "@flockwork/lab/queue";
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test } from "vitest";
import { WORKER, workspace } from "./cli.testing.ts";
import { RedisServer } from "./system/redis.ts";

const { start } = workspace();
const redis = await RedisServer.onFreePort();
beforeAll(async () => {
  await redis.start();
  await start("worker", "--redis", redis.url, "--workers", "2").said(/Serving/);
});
afterAll(() => redis.kill());

function batchOf(preset, length, duration = 5) {
  const scenario = scenarioOf(loadExperiment({ extends: preset, world: { duration } }));
  return {
    scenario,
    fixtures: Array.from({ length }, (_, i) => ({ seed: i % 7, swapped: i % 3 === 0 })),
  };
}

describe.each([
  ["threads", () => new ThreadEvaluator(2, WORKER)],
  ["queue", () => new QueueEvaluator(redis.url, () => {})],
])("the %s evaluator", (_, create) => {
  let evaluator = null;
  beforeEach(() => {
    evaluator = create();
  });
  afterEach(() => evaluator.close());

  test("gives each batch its own results, in order, as playing in place does", async () => {
    const batches = [
      batchOf("contest", 40),
      batchOf("survival", 9, 30),
      { ...batchOf("maze", 3), measures: ["groups"] },
      batchOf("contest", 0),
    ];
    expect(await Promise.all(batches.map((batch) => evaluator.play(batch)))).toEqual(
      batches.map((batch) => playBatch(batch)),
    );
  });

  test("puts an urgent batch ahead of those that wait", async () => {
    const order = [];
    const play = (name, length, urgent) =>
      evaluator.play(batchOf("contest", length, 90), urgent).then(() => order.push(name));
    await Promise.all([play("first", 40), play("second", 40), play("urgent", 1, true)]);
    expect(order[0]).toBe("urgent");
  });

  test("rejects a batch that cannot be played, and goes on", async () => {
    const broken = batchOf("contest", 1);
    broken.scenario.flocks.blue.forces = ["telepathy"];
    await expect(evaluator.play(broken)).rejects.toThrow("telepathy");
    expect(await evaluator.play(batchOf("contest", 2))).toHaveLength(2);
  });

  test("rejects what is unfinished when it is closed", async () => {
    const outcome = evaluator.play(batchOf("contest", 100, 90)).catch((error) => error.name);
    await evaluator.close();
    expect(await outcome).toBe("FlockworkError");
  });
});
