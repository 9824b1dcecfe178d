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
/** The matches that the first round of jobs gives each thread, unless one of the two limits above says otherwise. */
const FIRST = 3;

export interface WorkerCounts {
  workers: number;
  threads: number;
}

/**
 * Scheduling by factoring: jobs go out in rounds of one for each worker, and a round takes half of the
 * matches that are left. So the last jobs are small, and all workers finish together. The first round is small too,
 * because every thread is idle until its first job has been written and read. `matchMs` is what a match takes one
 * thread. Until that is known, a thread gets one match at a time.
 */
export function jobSizes(
  matches: number,
  { workers, threads }: WorkerCounts,
  matchMs = LONGEST,
): number[] {
  const sizes: number[] = [];
  for (let left = matches, most = FIRST; left > 0; most = Infinity) {
    const inTime = Math.max(1, Math.floor(LONGEST / matchMs));
    const forEachThread = Math.min(Math.ceil(left / threads / 2), most, inTime);
    const size = Math.ceil(Math.max((forEachThread * threads) / workers, SHORTEST / matchMs));
    for (let job = 0; job < workers && left > 0; job++, left -= size)
      sizes.push(Math.min(size, left));
  }
  return sizes;
}
