import { existsSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { playBatch } from "@flockwork/ga";
import { loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import { expect, test } from "vitest";
import { WORKER, workspace } from "./cli.testing.ts";

const { path } = workspace();
const batch = {
  scenario: loadExperiment({ world: { duration: 20 } }),
  fixtures: [1, 2, 3, 4, 5, 6].map((seed) => ({ seed })),
};

async function playCrashing(name, condition) {
  const worker = `import fs from "node:fs"; import play from ${JSON.stringify(WORKER.href)};
    const mark = ${JSON.stringify(path(`${name}.crashed`))};
    export default (batch) => {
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
