import { byUnit, figure, isScoredByError, type RunSummary } from "@flockwork/analysis";
import { elitesOf, scoringOf } from "@flockwork/ga";
import { printable, type RunContents, type RunOptions, withFitness, withRun } from "@flockwork/lab";
import { command } from "./display/print.ts";
import { note, Progress } from "./display/progress.ts";
import { printRun } from "./display/run.ts";
import { Trend } from "./display/trend.ts";
import type { FitnessFlag, JsonFlag } from "./flags.ts";
import { interruption } from "./interrupt.ts";
import { type WorkerFlags, withEvaluator } from "./workers.ts";

export type RunFlags = WorkerFlags & FitnessFlag & JsonFlag;

/** After this many generations in which every genome had the same fitness, the user is warned, before a night is wasted. */
const TIES_TO_WARN = 3;

/** How far a run has come since it was opened, by whichever limit it will reach first. */
function shareDone({ state }: RunContents, generations: number, seconds: number): number | null {
  const { goal, checkpoint } = state;
  const shares = [
    goal.generations &&
      (generations - checkpoint.generations) / (goal.generations - checkpoint.generations),
    goal.seconds && (seconds - state.seconds) / (goal.seconds - state.seconds),
  ].filter((share) => share !== null);
  return shares.length > 0 ? Math.min(1, Math.max(...shares)) : null;
}

/** What `evolve`, `fit` and `resume` share: workers, progress, Ctrl-C and the closing report. */
export async function superviseRun(
  path: string,
  flags: RunFlags,
  drive: (options: RunOptions) => Promise<RunSummary>,
): Promise<void> {
  const signal = interruption();
  const again = flags.fitness === undefined ? [] : ["--fitness", flags.fitness];
  const trend = new Trend();
  let opened: { contents: RunContents; progress: Progress } | undefined;
  const hooks: Omit<RunOptions, "evaluator"> = {
    signal,
    onGrowth: note,
    onStart(contents) {
      const { name, seed, tracks } = contents.experiment;
      console.error(
        `${tracks?.data ? "Fitting" : "Evolving"} ${name} with seed ${seed} in ${printable(path)}`,
      );
      opened = { contents, progress: new Progress() };
    },
    onGeneration({ generation, mean, margin, fitnessMargin }, { experiment, state }) {
      if (!opened) return;
      const {
        seconds,
        goal: { generations },
        tied,
        fitness,
      } = state;
      const { sides } = state.checkpoint;
      for (const { flock } of generation + 1 === TIES_TO_WARN ? sides : [])
        if ((flock === sides[0].flock ? tied : state.othersTied?.[flock]) === TIES_TO_WARN)
          note(
            `So far every genome ${sides.length > 1 ? `of ${flock} ` : ""}has had the same fitness, so nothing is being selected.`,
          );
      const margins = byUnit(scoringOf(experiment, fitness !== undefined), margin, fitnessMargin);
      const [{ archive }] = sides;
      const byError = isScoredByError(experiment, sides[0].flock, fitness !== undefined);
      trend.add(byError ? -mean : mean);
      opened.progress.update(shareDone(opened.contents, generation + 1, seconds), (eta) =>
        [
          `gen ${generation + 1}${generations ? `/${generations}` : ""}`,
          eta,
          !byError &&
            `margin ${margins.map(({ unit, value }) => `${figure(value)} in ${unit}`).join(", ")}`,
          archive && `cells ${elitesOf(archive).length}`,
          byError
            ? `mean error ${figure(-mean)} ${trend}`
            : `mean fitness ${figure(mean)} ${trend}`,
        ]
          .filter(Boolean)
          .join("  "),
      );
    },
  };

  const summary = await withFitness(flags.fitness, signal, (fitness) =>
    withEvaluator(flags, (evaluator) => drive({ ...hooks, evaluator, fitness })),
  )
    .finally(() => opened?.progress.stop())
    .catch((error) => {
      if (opened && error instanceof Error) {
        error.message += ` Finished generations are kept. Continue with: ${command("resume", path, ...again)}`;
      }
      throw error;
    });
  if (!opened) note(`${printable(path)} has reached its goal already, so it is left as it is.`);
  const { experiment } =
    opened?.contents ?? withRun(path, (run) => ({ experiment: run.experiment }));
  printRun(path, experiment, summary, flags.json, flags.fitness);
  if (summary.status === "interrupted" && flags.json)
    console.error(`Continue with: ${command("resume", path, ...again)}`);
}
