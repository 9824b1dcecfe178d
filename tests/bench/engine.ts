import { Kernel, type MatchOptions, playMatch, sum } from "@flockwork/core";
import { loadExperiment, ThreadEvaluator } from "@flockwork/lab";
import { WORKER } from "./command.ts";
import { PlainSensing } from "./plain-kernel.ts";
import { type Contender, millions, race, ratio, report } from "./timing.ts";

const scenario = loadExperiment("contest");

/** Whole contest matches as training plays them, unless the options say otherwise. */
export function contestMatches(options: MatchOptions = {}): Contender {
  return (round) =>
    sum(
      [0, 1, 2, 3].map(
        (i) => playMatch(scenario, { seed: 4 * round + i }, { measures: [], ...options }).boidSteps,
      ),
    );
}

export async function kernel(): Promise<void> {
  const speeds = await race(
    {
      simd: contestMatches({ kernel: new Kernel() }),
      measured: contestMatches({ measures: undefined }),
      plain: contestMatches({ kernel: new PlainSensing() }),
    },
    15,
  );
  report("contest", millions(speeds.simd));
  report("contest, taking every measure", millions(speeds.measured));
  report("contest, sensing in plain JavaScript", millions(speeds.plain));
  report("kernel ÷ plain", ratio(speeds.simd, speeds.plain), "at least 3");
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
