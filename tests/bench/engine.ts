import { playMatch, sum } from "@flockwork/core";
import { loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import { WORKER } from "./command.ts";
import { type Contender, millions, race, ratio, report } from "./timing.ts";

const scenario = loadExperiment("contest");

/** Whole contest matches as training plays them. */
export function contestMatches(): Contender {
  return (round) =>
    sum(
      [0, 1, 2, 3].map(
        (i) => playMatch(scenario, { seed: 4 * round + i }, { measures: [] }).boidSteps,
      ),
    );
}

export async function workers(): Promise<void> {
  const pools = [1, 2].map((threads) => new ThreadEvaluator(threads, WORKER));
  const fixtures = Array.from({ length: 64 }, (_, seed) => ({ seed }));
  const [one, two] = pools.map((pool) => async () => {
    const results = await pool.play({ scenario, fixtures, measures: [] });
    return sum(results.map((result) => result.boidSteps));
  });
  const speeds = await race({ one, two }, 9);
  await Promise.all(pools.map((pool) => pool.close()));
  report("one worker", millions(speeds.one));
  report("two workers", millions(speeds.two));
  report("two ÷ one", ratio(speeds.two, speeds.one), "at least 1.8");
}
