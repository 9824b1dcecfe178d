import type { Atlas, Cell } from "@flockwork/analysis";
import { useEffect, useState } from "preact/hooks";

const builtIn = document.getElementById("answers")?.textContent;
const answers: Record<string, unknown> | null = builtIn ? JSON.parse(builtIn) : null;

/** A report has one run's answers built in, and no server to ask for more. */
export const isReport = answers !== null;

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
    if (!Object.hasOwn(answers, path))
      throw new Error("A report does not hold this. Open the run with “flockwork view”.");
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
      if (refresh && !isReport) timer = window.setTimeout(attempt, refresh);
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
