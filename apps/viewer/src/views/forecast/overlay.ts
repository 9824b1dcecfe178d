// Joins a block of a recording and the model's forecasts of it into one replay, which the player can show.

import {
  type Block,
  type Fitting,
  type Fixture,
  flockNames,
  stepsOf,
  sum,
  World,
} from "@flockwork/core";
import { type Experiment, scenarioOf } from "@flockwork/ga";
import { flockColour, spareColour } from "../../flocks/colours.ts";
import type { LabelledFlock } from "../../flocks/match-labels.ts";
import { type Frame, frameOf, MOST_BOIDS, type Replay } from "../../matches/replay.ts";

export interface Overlay extends Replay {
  /**
   * For each forecast in turn: the second of the recording at which it starts, the model's error at its end, and the
   * error of flying straight on.
   */
  forecasts: { second: number; error: number; straight: number }[];
  /** The number of frames in each forecast: one for its start, and one for each step. */
  length: number;
}

/**
 * The frames at which forecasts start. Each starts where the one before ended, or as soon after as the tracks allow.
 */
function startsIn({ starts }: Block, horizon: number, most: number): number[] {
  const taken: number[] = [];
  for (const frame of starts)
    if (taken.length < most && frame >= (taken.at(-1) ?? -Infinity) + horizon) taken.push(frame);
  return taken;
}

export async function overlayOf(
  {
    experiment,
    fitting,
    block,
    flock,
  }: { experiment: Experiment; fitting: Fitting; block: Block; flock: string },
  fixture: Fixture,
  signal: AbortSignal,
): Promise<Overlay> {
  const scenario = scenarioOf(experiment);
  const length = stepsOf(scenario.world) + 1;
  const [index, frames, forecasts] = [
    flockNames(scenario).indexOf(flock),
    [] as Frame[],
    [] as Overlay["forecasts"],
  ];
  let model = new World(scenario, fixture);
  let recorded = new World(scenario, fixture);
  const most = Math.max(
    1,
    MOST_BOIDS / length / (2 * sum(model.flocks.map(({ capacity }) => capacity)) + 20),
  );
  for (const frame of startsIn(block, fitting.horizon, most)) {
    const window = { block, frame };
    model = new World(scenario, fixture, model.kernel, { window });
    recorded = new World(scenario, fixture, recorded.kernel, { window, recorded: true });
    for (;;) {
      const [seen, forecast] = [frameOf(recorded), frameOf(model)];
      frames.push({
        ...seen,
        step: frames.length,
        flocks: [...seen.flocks, forecast.flocks[index]],
      });
      if (model.over) break;
      model.advance();
      recorded.advance();
    }
    const [error, straight] = [false, true].map(
      (plain) => model.parts.forecast?.error(model.flocks[index], plain) ?? 0,
    );
    forecasts.push({ second: frame / fitting.tracks.fps, error, straight });
    if (forecasts.length % 20 === 0) await new Promise((resolve) => setTimeout(resolve));
    signal.throwIfAborted();
  }
  const flocks = recorded.flocks.map(
    ({ name, role }): LabelledFlock => ({
      name: `${fitting
        .groupsOf(name)
        .join(" and ")
        .replace(/^blue$/, "animals")}, as recorded`,
      colour: flockColour(experiment, name),
      role,
      // Each forecast starts exactly on its animal, and would hide one of its own size.
      scale: 1.7,
    }),
  );
  flocks.push({
    name: "the model’s forecast",
    colour: spareColour(experiment, "gold"),
    role: flocks[index].role,
  });
  return {
    title: "",
    labels: {},
    fixture,
    given: scenario,
    scenario: model.scenario,
    terrain: model.terrain,
    flocks,
    frames,
    stride: 1,
    steps: frames.length - 1,
    deaths: [],
    caught: [],
    replayed: "",
    tied: [index, flocks.length - 1],
    forecasts,
    length,
  };
}
