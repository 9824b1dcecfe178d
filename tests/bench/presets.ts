// Whole matches of each preset, through the built package. With FLOCKWORK_BASELINE set to another
// built checkout, the two take turns on the same matches.

import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { figure } from "@flockwork/analysis";
import { type MatchResult, type Scenario, sum } from "@flockwork/core";
import type { Batch } from "@flockwork/ga";
import { loadExperiment } from "@flockwork/lab";
import { WORKER } from "./command.ts";
import { example } from "./large.ts";
import { type Contender, median, millions, race, ratio, report } from "./timing.ts";

type Engine = (batch: Batch) => MatchResult[];

const ROUNDS = 31;
/** The presets that have a world of their own. The other presets of the contest differ from it only in their search. */
const WORLDS = ["contest", "predators", "open-field", "maze", "classic", "survival"];

export async function engineAt(url: URL): Promise<Engine> {
  return (await import(url.href)).default;
}

/** Some matches a round, with no averaged measure unless `measured` asks for them all. */
export function matchesOf(
  play: Engine,
  scenario: Scenario,
  { measured = false, matches = 8 } = {},
): Contender {
  return (round) => {
    const fixtures = Array.from({ length: matches }, (_, i) => ({ seed: 8 * round + i }));
    return sum(
      play({ scenario, fixtures, measures: measured ? undefined : [] }).map(
        ({ boidSteps }) => boidSteps,
      ),
    );
  };
}

export async function presets(): Promise<void> {
  const own = await engineAt(WORKER);
  const folder = process.env.FLOCKWORK_BASELINE;
  const baseline = folder && (await engineAt(pathToFileURL(join(folder, "dist/worker.js"))));
  const cases = [
    ...WORLDS.map((name) => loadExperiment(name)),
    ...["abm-small", "abm-large"].map((name) => example(name)),
  ];
  for (const [i, scenario] of cases.entries()) {
    const speeds = await race(
      {
        own: matchesOf(own, scenario),
        other: matchesOf(baseline || own, scenario, { measured: !baseline }),
      },
      ROUNDS,
    );
    const beside = baseline
      ? `${figure(ratio(speeds.own, speeds.other))}× the baseline's ${figure(median(speeds.other) / 1e6)}`
      : `${figure(median(speeds.other) / 1e6)} taking every measure`;
    report(
      WORLDS[i] ?? `abm-${i > WORLDS.length ? "large" : "small"}`,
      `${millions(speeds.own)}, ${beside}`,
    );
  }
}

/** `survival` at its own density of obstacles, in a world so many times as large. */
function survivalTimes(times: number): Scenario {
  const {
    world,
    obstacles: { count },
  } = loadExperiment("survival");
  const [width, height] = [world.width, world.height].map((side) => side * Math.sqrt(times));
  // Nobody starves, since in an emptier world fewer boids would share the fixed cost of a step.
  const flock = { health: { drain: 0, collisionDrain: 0 } };
  return loadExperiment({
    extends: "survival",
    world: { width, height },
    obstacles: { count: times * count },
    flocks: { blue: flock, red: flock },
  });
}

export async function obstacles(): Promise<void> {
  const play = await engineAt(WORKER);
  const [few, some, many] = [1, 10, 100].map((times) => matchesOf(play, survivalTimes(times)));
  const speeds = await race({ few, some, many }, ROUNDS);
  report("cost a boid-step, 80 obstacles ÷ 8", ratio(speeds.few, speeds.some), "at most 1.3");
  report("cost a boid-step, 800 obstacles ÷ 80", ratio(speeds.some, speeds.many), "at most 1.3");
}

/** The contest with its five forces retyped as formulas, and with two cues on every force. */
export async function formulas(): Promise<void> {
  const play = await engineAt(WORKER);
  const contest = loadExperiment("contest");
  const cues = { vigour: "health / 25 - 3", aim: "dot(velocity, unit(food.nearest)) / 4" };
  // Genes of 0 would switch the cues off, and large ones would make it another match.
  const genes = contest.flocks.blue.forces.flatMap((force) =>
    Object.keys(cues).map((cue) => [`${force}.${cue}`, 0.001]),
  );
  const cued = loadExperiment({
    define: { cues },
    flocks: { blue: { cues: Object.keys(cues), genes: Object.fromEntries(genes) } },
  });
  const [builtIn, retyped, withCues] = [contest, example("contest-formulas"), cued].map(
    (scenario) => matchesOf(play, scenario),
  );
  const speeds = await race({ builtIn, retyped, withCues }, ROUNDS);
  report(
    "speed with formulas ÷ built-in forces",
    ratio(speeds.retyped, speeds.builtIn),
    "at least 0.75",
  );
  report("speed with two cues on blue ÷ none", ratio(speeds.withCues, speeds.builtIn));
}
