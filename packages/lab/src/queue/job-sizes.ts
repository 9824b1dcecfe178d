// Decides how many matches go into each job. A job costs the run's process and Redis about as much as a match costs a
// thread, so jobs are as large as they can be while every worker still gets its share. A worker is a whole machine,
// which splits each job again with `evaluators/split-for-threads.ts`.

/** The least work in a job, in milliseconds of one thread. A smaller job would not be worth sending. */
const SHORTEST = 10;
/**
 * The most work in a job, in milliseconds of a whole worker. A longer job would delay urgent ones, and waste more if it
 * were lost.
 */
const LONGEST = 500;

export interface WorkerCounts {
  workers: number;
  threads: number;
}

/**
 * Guided self-scheduling: each job takes half of a worker's share of the matches that are left. So the last jobs are
 * small, and all workers finish together. Before that they finish at different times, so an urgent job soon finds one
 * that is free. `matchMs` is what a match takes one thread. Until that is known, a thread gets one match at a time.
 */
export function jobSizes(
  matches: number,
  { workers, threads }: WorkerCounts,
  matchMs = LONGEST,
): number[] {
  const sizes: number[] = [];
  for (let left = matches; left > 0; left -= sizes[sizes.length - 1]) {
    const forEachThread = Math.max(1, Math.min(left / threads / 2, LONGEST / matchMs));
    const size = Math.max((forEachThread * threads) / workers, SHORTEST / matchMs);
    sizes.push(Math.min(Math.ceil(size), left));
  }
  return sizes;
}
