// What the studies share: workers, a cache of runs, and the making of a page in docs/.

import { mkdirSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { type Comparison, compareDuel, type RunSummary } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import { type Experiment, Referee, trial } from "@flockwork/ga";
import { assignment, completeRun, loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import type { ChartConfiguration } from "chart.js";
import { launchBrowser } from "../../tests/system/browser.ts";
import { cacheFolder } from "./cache.ts";

export const evaluator = new ThreadEvaluator(
  undefined,
  new URL("../../dist/worker.js", import.meta.url),
);

export const CACHE = cacheFolder();

export const COLOURS = ["#0069a8", "#c45100", "#007f5c", "#b35c8d", "#bf8300"];

export function variant(preset: string, ...sets: string[]): Experiment {
  return loadExperiment(preset, { overrides: ["seed=1", ...sets].map((set) => assignment(set)) });
}

export type CachedRun = RunSummary & { path: string };

export function pathOf(name: string): string {
  return join(CACHE, `${name}.flock`);
}

/** Runs are kept in .studies/, so a study that is stopped goes on where it was, unless the code has changed. */
export async function cachedRun(name: string, experiment: Experiment): Promise<CachedRun> {
  const path = pathOf(name);
  const onStart = (): void => console.error(`Evolving ${path}`);
  return { ...(await completeRun(path, experiment, { evaluator, onStart })), path };
}

/** A genome against the hand-tuned rival, on the experiment's test seeds. */
export async function testOf(
  experiment: Experiment,
  genome: Genome,
  matches: number,
): Promise<Comparison> {
  return compareDuel(await trial(new Referee(experiment, evaluator), genome, matches));
}

export function axis(text: string, more: object = {}): object {
  return { title: { display: true, text }, ...more };
}

/** Draws a chart into docs/images, and returns the Markdown that shows it. */
export async function chart(
  name: string,
  description: string,
  config: ChartConfiguration<"bar" | "line", unknown[]>,
): Promise<string> {
  const browser = await launchBrowser();
  const page = await browser.newPage({ deviceScaleFactor: 1.5 });
  await page.setContent('<div style="width:640px;height:320px"><canvas></canvas></div>');
  await page.addScriptTag({
    path: join(dirname(createRequire(import.meta.url).resolve("chart.js")), "chart.umd.js"),
  });
  await page.evaluate(
    `Chart.defaults.animation = false; void new Chart(document.querySelector("canvas"), ${JSON.stringify(config)})`,
  );
  mkdirSync("docs/images", { recursive: true });
  await page.locator("canvas").screenshot({ path: `docs/images/${name}.png` });
  await browser.close();
  return `![${description}](images/${name}.png)`;
}

export async function writePage(path: string, paragraphs: string[]): Promise<void> {
  writeFileSync(path, `${paragraphs.join("\n\n")}\n`);
  await evaluator.close();
  console.log(`Wrote ${path}`);
}
