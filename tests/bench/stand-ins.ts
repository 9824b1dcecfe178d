// Workers that take jobs from a real Redis, but wait for a match's time instead of playing it.
// The arguments are the address, the number of workers, the threads of each, and the milliseconds of a match.

import { type MatchResult, playMatch } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";
import { serveQueue } from "@flockwork/lab/queue";
import { splitForThreads } from "../../packages/lab/src/evaluators/split-for-threads.ts";

const [url, ...numbers] = process.argv.slice(2);
const [workers, threads, matchMs] = numbers.map(Number);

/** Some real results for each list of measures, so that answers have their real size and fitness varies. */
const samples = new Map<string, MatchResult[]>();
const SAMPLES = 32;

function resultsOf({ scenario, fixtures, measures }: Batch): MatchResult[] {
  const played =
    samples.get(String(measures)) ??
    Array.from({ length: SAMPLES }, (_, seed) => playMatch(scenario, { seed }, { measures }));
  samples.set(String(measures), played);
  return fixtures.map(({ seed }) => ({ ...played[Math.floor(SAMPLES * Math.random())], seed }));
}

/** A piece of a job, as `ThreadEvaluator` cuts it, that waits for a thread. */
interface Piece {
  came: number;
  ms: number;
  done(): void;
}

/** Like the real pool, a thread finishes its piece before it takes another, and takes urgent ones first. */
function standIn(): Parameters<typeof serveQueue>[1] {
  const waiting: [urgent: Piece[], others: Piece[]] = [[], []];
  /** The time at which each idle thread became idle. The next piece counts from then, so a timer that fires late does not delay it. */
  const idle = Array<number>(threads).fill(0);
  const next = (): void => {
    while (idle.length > 0) {
      const piece = waiting[0].shift() ?? waiting[1].shift();
      if (!piece) return;
      const ends = Math.max(idle.shift() ?? 0, piece.came) + piece.ms;
      setTimeout(
        () => {
          idle.push(ends);
          piece.done();
          next();
        },
        Math.max(1, Math.ceil(ends - performance.now())),
      );
    }
  };
  return {
    workers: threads,
    async playTimed(batch, urgent) {
      const came = performance.now();
      const pieces = splitForThreads(batch, threads).map(
        ({ fixtures }) =>
          new Promise<void>((done) =>
            waiting[urgent ? 0 : 1].push({ came, ms: matchMs * fixtures.length, done }),
          ),
      );
      next();
      const results = resultsOf(batch);
      await Promise.all(pieces);
      return { results, threadMs: matchMs * results.length };
    },
  };
}

await Promise.all(
  Array.from({ length: workers }, () =>
    serveQueue(url, standIn(), new AbortController().signal, console.log),
  ),
);
