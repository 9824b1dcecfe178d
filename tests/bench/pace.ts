import { figure } from "@flockwork/analysis";
import type { Evaluator } from "@flockwork/ga";
import { resumeRun, withRun } from "@flockwork/lab";
import { median, report } from "./timing.ts";

const STRETCH = 100;

/** Milliseconds a generation over a run's next stretch, without its opening and its test. */
async function paceOf(path: string, evaluator: Evaluator): Promise<number> {
  const times: number[] = [];
  const generations = withRun(path, (run) => run.length) + STRETCH + 1;
  await resumeRun(path, {
    evaluator,
    generations,
    onGeneration: (_, { state }) => times.push(state.seconds),
  });
  return (1000 * (times[STRETCH] - times[0])) / STRETCH;
}

/** Two runs take turns, since a machine's speed changes over the minutes that a long run takes. */
export async function comparePace(young: string, old: string, evaluator: Evaluator): Promise<void> {
  const [early, late]: number[][] = [[], []];
  for (let round = 0; round < 9; round++) {
    early.push(await paceOf(young, evaluator));
    late.push(await paceOf(old, evaluator));
  }
  report(
    "time a generation at 5,000 and 50,000",
    `${figure(median(early))} ms, ${figure(median(late))} ms`,
    "flat",
  );
}
