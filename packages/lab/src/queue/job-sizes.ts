// How many matches go into each job. A job costs the coordinator and Redis about as much as a match costs a
// thread, so jobs are as large as they can be while every worker still gets its share.

/** In milliseconds of one thread. A smaller job would cost too much to send. */
const SHORTEST = 10;
/** In milliseconds of a whole worker. A longer job would keep urgent ones waiting, and be more to lose. */
const LONGEST = 500;

export interface Pool {
  workers: number;
  threads: number;
}

/**
 * Each round of jobs has one for every worker, and takes half of the matches that are left. So the last jobs are small, and
 * all workers finish together. `matchMs` is what a match takes one thread. Until that is known, a thread gets one match at a time.
 */
export function jobSizes(matches: number, { workers, threads }: Pool, matchMs = LONGEST): number[] {
  const sizes: number[] = [];
  for (let left = matches; left > 0; ) {
    const forEachThread = Math.max(1, Math.floor(Math.min(left / threads / 2, LONGEST / matchMs)));
    const share = Math.ceil(Math.min(forEachThread * threads, left) / workers);
    const size = Math.max(share, Math.floor(SHORTEST / matchMs));
    for (let worker = 0; worker < workers && left > 0; worker++) {
      sizes.push(Math.min(size, left));
      left -= Math.min(size, left);
    }
  }
  return sizes;
}
