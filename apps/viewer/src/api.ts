import type { Atlas, Cell, Listing } from "@flockwork/analysis";
import { useEffect, useState } from "preact/hooks";
import { loadScript } from "./ui/script.ts";

const builtIn = document.getElementById("answers")?.textContent;
const answers: Record<string, unknown> | null = builtIn ? JSON.parse(builtIn) : null;

declare global {
  /** Where the script of a site's run leaves its answers. */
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

/** The generation itself or, in a report, the nearest that it holds. */
export function heldGeneration(id: string, flock: string, wanted: number): number {
  const base = runPath(id, flock, "");
  const held = Object.keys(answers ?? {})
    .filter((path) => path.startsWith(base))
    .map((path) => Number(path.slice(base.length)))
    .filter(Number.isInteger);
  return held.sort((a, b) => Math.abs(a - wanted) - Math.abs(b - wanted))[0] ?? wanted;
}

export async function ask<T>(path: string): Promise<T> {
  if (answers) {
    if (!isReport && !Object.hasOwn(answers, path)) await loadRunOf(path, answers);
    if (!Object.hasOwn(answers, path))
      throw new Error(
        `${isReport ? "A report" : "This site"} does not hold this. Open the run with “flockwork view”.`,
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

export async function askCell(id: string, name: string): Promise<Cell> {
  const cell = (await ask<Atlas | null>(runPath(id, "atlas")))?.cells.find(
    (one) => one.name === name,
  );
  if (!cell) throw new Error(`This run has no flock in cell ${name}.`);
  return cell;
}

export interface Loaded<T> {
  /** While a new key loads, the last key's data stays, so that pages do not flicker. */
  data?: T;
  error?: string;
}

/** Runs `load` whenever `key` changes, and again `refresh` milliseconds after each answer. */
export function useLoaded<T>(
  key: string,
  load: (signal: AbortSignal) => Promise<T>,
  refresh?: number,
): Loaded<T> {
  const [loaded, setLoaded] = useState<Loaded<T>>({});
  useEffect(() => {
    const stale = new AbortController();
    let timer: number | undefined;
    const attempt = async (): Promise<void> => {
      const next: Loaded<T> = await load(stale.signal).then(
        (data) => ({ data }),
        (error: Error) => ({ error: error.message }),
      );
      if (stale.signal.aborted) return;
      setLoaded((last) => {
        if (!refresh) return next;
        // An answer that has not changed keeps its identity, so nothing is drawn again.
        const same = JSON.stringify(next.data) === JSON.stringify(last.data);
        return next.error
          ? { data: last.data, error: next.error }
          : same && !last.error
            ? last
            : next;
      });
      if (refresh && !isStatic) timer = window.setTimeout(attempt, refresh);
    };
    attempt();
    return () => {
      stale.abort();
      clearTimeout(timer);
    };
  }, [key]);
  return loaded;
}

export function useAnswer<T>(path: string, refresh?: number): Loaded<T> {
  return useLoaded(path, () => ask<T>(path), refresh);
}
