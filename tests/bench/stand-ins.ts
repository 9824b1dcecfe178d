// Workers that take jobs from a real Redis, but wait for a match's time instead of playing it.
// The arguments are the address, the number of workers, the threads of each, and the milliseconds of a match.

import { setTimeout as sleep } from "node:timers/promises";
import { type MatchResult, playMatch } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";
import { serveQueue } from "@flockwork/lab/queue";

const [url, ...numbers] = process.argv.slice(2);
const [workers, threads, matchMs] = numbers.map(Number);

/** One real result for each list of measures, so that answers have their real size. */
const samples = new Map<string, MatchResult>();

function resultsOf({ scenario, fixtures, measures }: Batch): MatchResult[] {
  const sample = samples.get(String(measures)) ?? playMatch(scenario, fixtures[0], { measures });
  samples.set(String(measures), sample);
  return fixtures.map(({ seed }) => {
    const health = 100 * Math.random();
    const blue = { ...sample.flocks.blue, health };
    return {
      ...sample,
      seed,
      flocks: { ...sample.flocks, blue },
      health: { ...sample.health, blue: health },
      strains: { ...sample.strains, blue: [health] },
    };
  });
}

function standIn(): Parameters<typeof serveQueue>[1] {
  /** When each thread will have finished all that it has been given. They take the matches in turn. */
  const freeAt = new Float64Array(threads);
  let turn = 0;
  return {
    workers: threads,
    async playTimed(batch) {
      const now = performance.now();
      let done = now;
      for (const _ of batch.fixtures) {
        const thread = turn++ % threads;
        freeAt[thread] = Math.max(now, freeAt[thread]) + matchMs;
        done = Math.max(done, freeAt[thread]);
      }
      const results = resultsOf(batch);
      await sleep(Math.ceil(done - performance.now()));
      return { results, threadMs: matchMs * results.length };
    },
  };
}

const never = new AbortController().signal;
await Promise.all(
  Array.from({ length: workers }, () => serveQueue(url, standIn(), never, console.log)),
);
