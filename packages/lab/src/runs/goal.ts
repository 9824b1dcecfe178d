// A run's goal is the set of limits at which it stops: generations, time, a margin, or stagnation.

import { meanInterval, type RunGoal, type StopReason } from "@flockwork/analysis";
import { type Checkpoint, type Experiment, lastProgress } from "@flockwork/ga";

/** Fewer validation matches than this are too few to stop on. */
const MIN_TRIALS = 12;

/** Limits given when a run is started or resumed. `seconds` counts from that moment. */
export interface StopLimits {
  generations?: number;
  seconds?: number;
  margin?: number;
  stagnation?: number;
}

export function firstGoal({ ga, stop }: Experiment, seconds?: number): RunGoal {
  return { generations: ga.generations, seconds: seconds ?? null, ...stop };
}

/** The limits already met, by a run that has spent `seconds`. */
export function limitsMet(goal: RunGoal, checkpoint: Checkpoint, seconds: number): StopReason[] {
  const { generations, sides } = checkpoint;
  const { title } = sides[0];
  if (!title) return [];
  const margins = title.trials.map((trial) => trial.margin);
  // Stagnation is counted up to the last challenge to the champion. Later generations have had no chance to show
  // progress.
  const met: Record<StopReason, boolean> = {
    margin:
      goal.margin !== null &&
      margins.length >= MIN_TRIALS &&
      meanInterval(margins).low >= goal.margin,
    stagnation:
      goal.stagnation !== null && title.challenged - lastProgress(sides[0]) >= goal.stagnation,
    generations: goal.generations !== null && generations >= goal.generations,
    time: goal.seconds !== null && seconds >= goal.seconds,
  };
  return (Object.keys(met) as StopReason[]).filter((reason) => met[reason]);
}

/**
 * With no limits given, a resumed run keeps its goal. A new length, in generations or time,
 * replaces the old one, and drops a margin or stagnation limit that would stop the run at once.
 */
export function resumedGoal(
  goal: RunGoal,
  checkpoint: Checkpoint,
  spent: number,
  limits: StopLimits,
): RunGoal {
  const next = { ...goal };
  if (limits.generations !== undefined || limits.seconds !== undefined) {
    const met = limitsMet(goal, checkpoint, spent);
    next.generations = limits.generations ?? null;
    next.seconds = limits.seconds === undefined ? null : spent + limits.seconds;
    if (met.includes("margin")) next.margin = null;
    if (met.includes("stagnation")) next.stagnation = null;
  }
  return {
    ...next,
    margin: limits.margin ?? next.margin,
    stagnation: limits.stagnation ?? next.stagnation,
  };
}
