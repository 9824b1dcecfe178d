// The pages' access to data. `flockwork view` answers each path over HTTP. A report or a static site has no server, so
// it carries the answers with it, keyed by the same paths.

import type { Atlas, Cell, Listing } from "@flockwork/analysis";
import { loadScript } from "../browser/script.ts";
import { type Loaded, useLoaded } from "./loaded.ts";

const builtIn = document.getElementById("answers")?.textContent;
const answers: Record<string, unknown> | null = builtIn ? JSON.parse(builtIn) : null;

declare global {
  /** A static site has one script for each run, which puts that run's answers in this global variable. */
  var flockworkAnswers: Record<string, unknown> | undefined;
}

/** A report or a site has its answers built in, and no server to ask for more. */
export const isStatic = answers !== null;
/** A report is one run alone, with no gallery and no studio. */
export const isReport = answers !== null && !Object.hasOwn(answers, "api/presets");

/** A site keeps each run's answers in a script of its own, which is loaded when the run is opened. */
async function loadRunOf(path: string, held: Record<string, unknown>): Promise<void> {
  const { runs } = held["api/runs"] as Listing;
  const index = runs.findIndex(({ id }) => `${path}/`.startsWith(runPath(id, "")));
  if (index < 0) return;
  await loadScript(`run-${index + 1}.js`);
  Object.assign(held, globalThis.flockworkAnswers);
}

export function runPath(id: string, ...rest: (string | number)[]): string {
  return ["api/runs", encodeURIComponent(id), ...rest].join("/");
}

/** The wanted generation or, in a report or a static site, the nearest generation that it holds. */
export function nearestStoredGeneration(id: string, flock: string, wanted: number): number {
  const base = runPath(id, flock, "");
  const held = Object.keys(answers ?? {})
    .filter((path) => path.startsWith(base))
    .map((path) => Number(path.slice(base.length)))
    .filter(Number.isInteger);
  return held.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? wanted;
}

export async function fetchApi<T>(path: string): Promise<T> {
  if (answers) {
    if (!isReport && !Object.hasOwn(answers, path)) await loadRunOf(path, answers);
    if (!Object.hasOwn(answers, path))
      throw new Error(
        `${isReport ? "A report" : "This site"} holds only part of a run, and not this part. To see it, open the run file with “flockwork view”.`,
      );
    return answers[path] as T;
  }
  const response = await fetch(path).catch(() => {
    throw new Error("The server does not answer. Is “flockwork view” still running?");
  });
  const body = await response.json();
  if (!response.ok) throw new Error(body.error);
  return body;
}

export async function fetchCell(id: string, name: string): Promise<Cell> {
  const cell = (await fetchApi<Atlas | null>(runPath(id, "atlas")))?.cells.find(
    (one) => one.name === name,
  );
  if (!cell) throw new Error(`This run has no flock in cell ${name}.`);
  return cell;
}

export function useApi<T>(path: string, refresh?: number): Loaded<T> {
  return useLoaded(path, () => fetchApi<T>(path), isStatic ? undefined : refresh);
}
