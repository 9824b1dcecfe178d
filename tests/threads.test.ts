import { cpSync, existsSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { playBatch } from "@flockwork/ga";
import { loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import { expect, test } from "vitest";
import { launch, ROOT, WORKER, workspace } from "./cli.testing.ts";

const { path } = workspace();
const batch = {
  scenario: loadExperiment({ world: { duration: 20 } }),
  fixtures: [1, 2, 3, 4, 5, 6].map((seed) => ({ seed })),
};

async function playCrashing(name, condition) {
  const worker = `import fs from "node:fs"; import { timed as play } from ${JSON.stringify(WORKER.href)};
    const mark = ${JSON.stringify(path(`${name}.crashed`))};
    export const timed = (batch) => {
      if (batch.fixtures.some(({ seed }) => seed === 3) && ${condition}) { fs.writeFileSync(mark, ""); process.exit(1); }
      return play(batch);
    };`;
  writeFileSync(path(`${name}.mjs`), worker);
  const evaluator = new ThreadEvaluator(2, pathToFileURL(path(`${name}.mjs`)));
  return evaluator.play(batch).finally(() => evaluator.close());
}

test("a crashed worker's matches are played again", async () => {
  expect(await playCrashing("once", "!fs.existsSync(mark)")).toEqual(playBatch(batch));
  expect(existsSync(path("once.crashed"))).toBe(true);
});

test("a match that crashes every worker is an error, not an endless loop", async () => {
  await expect(playCrashing("always", "true")).rejects.toThrow("failed on 4 workers in a row");
});

test.each([
  ["is missing", null],
  ["throws", 'throw new Error("half written");'],
  ["exits", "process.exit(1);"],
])("a worker file that %s is an error, for every batch", async (name, source) => {
  if (source) writeFileSync(path(`${name}.mjs`), source);
  const evaluator = new ThreadEvaluator(2, pathToFileURL(path(`${name}.mjs`)));
  for (const _ of ["first", "second"])
    await expect(evaluator.play(batch)).rejects.toThrow("No worker thread can start");
  await evaluator.close();
});

test("a thread loads its file with import(), which is safe to interrupt", async () => {
  const worker = `import { createRequire } from "node:module";
    const required = import.meta.filename in createRequire(import.meta.url).cache;
    export const timed = () => ({ results: [{ required }], threadMs: 0 });`;
  writeFileSync(path("loaded.mjs"), worker);
  const evaluator = new ThreadEvaluator(1, pathToFileURL(path("loaded.mjs")));
  const { results } = await evaluator.playWhole(batch).finally(() => evaluator.close());
  expect(results).toEqual([{ required: false }]);
});

test("evolve and worker say so when the worker file cannot load", async () => {
  cpSync(join(ROOT, "dist"), path("broken/dist"), { recursive: true });
  symlinkSync(join(ROOT, "node_modules"), path("broken/node_modules"));
  writeFileSync(path("broken/package.json"), '{ "type": "module" }');
  writeFileSync(path("broken/dist/worker.js"), "export default (");
  // The worker ends before it connects, so no Redis is needed.
  for (const command of [["evolve"], ["worker", "--redis", "redis://127.0.0.1:1"]]) {
    const { done } = launch(process.execPath, ["dist/flockwork.js", ...command], {
      cwd: path("broken"),
    });
    expect(await done).toMatchObject({
      code: 1,
      stderr: expect.stringContaining("error: No worker thread can start: Unexpected end of input"),
    });
  }
});

test("one thread plays its tasks first in, first out", async () => {
  const evaluator = new ThreadEvaluator(1, WORKER);
  const order = [];
  const seeds = Array.from({ length: 12 }, (_, seed) => seed);
  await Promise.all(
    seeds.map((seed) =>
      evaluator.play({ ...batch, fixtures: [{ seed }] }).then(() => order.push(seed)),
    ),
  );
  expect([order, evaluator.steps]).toEqual([seeds, 12 * 200]);
  await evaluator.close();
});
