// What the studies share: workers, a cache of runs, and the making of a page in docs/.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Comparison, compareDuel, type RunSummary } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import { duelWithOpponent, type Experiment, Referee } from "@flockwork/ga";
import { assignment, completeRun, loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import { build } from "esbuild";
import type { Figure } from "../../apps/viewer/src/charts/layers.ts";
import { launchBrowser } from "../../tests/system/browser.ts";
import { withTermsLinked } from "../glossary.ts";
import { cacheFolder } from "./cache.ts";

export const evaluator = new ThreadEvaluator(
  undefined,
  new URL("../../dist/worker.js", import.meta.url),
);

export const CACHE = cacheFolder();

export const COLOURS = ["blue", "red", "green", "purple", "gold"] as const;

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
  return compareDuel(await duelWithOpponent(new Referee(experiment, evaluator), genome, matches));
}

/** Draws a figure into docs/images with the dashboard's own code, and returns the Markdown that shows it. */
export async function chart(name: string, figure: Figure): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: ["apps/viewer/src/charts/save.ts"],
    bundle: true,
    write: false,
    globalName: "charts",
  });
  const browser = await launchBrowser();
  const page = await browser.newPage();
  await page.addStyleTag({ path: "apps/viewer/src/styles/theme.css" });
  await page.addScriptTag({ content: outputFiles[0].text });
  const bytes = await page.evaluate<number[]>(
    `charts.png(${JSON.stringify(figure)}, 144).then((blob) => blob.arrayBuffer()).then((all) => [...new Uint8Array(all)])`,
  );
  await browser.close();
  mkdirSync("docs/images", { recursive: true });
  writeFileSync(`docs/images/${name}.png`, Uint8Array.from(bytes));
  return `![${figure.description}](../images/${name}.png)`;
}

export async function writePage(path: string, paragraphs: string[]): Promise<void> {
  writeFileSync(path, withTermsLinked(path, `${paragraphs.join("\n\n")}\n`));
  await evaluator.close();
  console.log(`Wrote ${path}`);
}
