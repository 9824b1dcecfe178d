// What a run holds at its start and after each generation, whether it lives in a file or in a page.

import type { RunGoal } from "@flockwork/analysis";
import { ENGINE_VERSION } from "@flockwork/core";
import {
  type Experiment,
  emptyDigest,
  firstCheckpoint,
  fitnessOf,
  type Generation,
  nextDigest,
} from "@flockwork/ga";
import { type RunContents, type RunState, withTies } from "./state.ts";

/** `own` is a fitness of the user's own: the names of its parts, and what identifies it. */
export function firstContents(
  experiment: Experiment,
  goal: RunGoal,
  own?: { parts: string[]; identity: RunState["fitness"] },
): RunContents {
  return {
    experiment,
    header: { engine: ENGINE_VERSION, parts: (own ?? fitnessOf(experiment)).parts },
    state: {
      status: "running",
      stoppedBy: null,
      goal,
      seconds: 0,
      digest: emptyDigest(),
      tied: 0,
      fitness: own?.identity,
      checkpoint: firstCheckpoint(experiment),
    },
    test: null,
  };
}

export function stateAfter(
  state: RunState,
  { cohorts, checkpoint }: Generation,
  seconds: number,
): RunState {
  return {
    ...state,
    checkpoint,
    digest: nextDigest(state.digest, cohorts),
    seconds,
    ...withTies(state, cohorts),
  };
}
