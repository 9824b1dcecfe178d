import { fileURLToPath } from "node:url";
import { figure } from "@flockwork/analysis";
import { Kernel, playMatch, type Scenario, World } from "@flockwork/core";
import { assignment, loadExperiment } from "@flockwork/lab";
import { contestMatches } from "./engine.ts";
import { type Contender, median, millions, race, ratio, report } from "./timing.ts";

export function example(name: string, ...sets: string[]): Scenario {
  const path = fileURLToPath(new URL(`../../examples/${name}.yaml`, import.meta.url));
  return loadExperiment(path, { overrides: sets.map((set) => assignment(set)) });
}

function matchOf(scenario: Scenario): Contender {
  return (seed) => playMatch(scenario, { seed }, { measures: [] }).boidSteps;
}

/** Each round is one seed, set-up included. */
export async function abm(): Promise<void> {
  const speeds = await race(
    {
      contest: contestMatches(),
      small: matchOf(example("abm-small")),
      large: matchOf(example("abm-large")),
    },
    100,
  );
  report("contest", millions(speeds.contest));
  for (const [name, boidSteps, target] of [
    ["small", 20_000, 1],
    ["large", 40_000, 1.5],
  ] as const) {
    report(
      `${name} case, median of 100 seeds`,
      `${figure((1000 * boidSteps) / median(speeds[name]))} ms`,
    );
    report(
      `its cost a boid-step ÷ the contest's`,
      ratio(speeds.contest, speeds[name]),
      `at most ${target}`,
    );
  }
}

/** The small ABM case at its own density, for 40 steps. */
function spreadOver(boids: number): Scenario {
  const side = Math.sqrt(50 * boids);
  const start = `{x: ${side / 2}, y: ${side / 2}, width: ${side}, height: ${side}}`;
  return example(
    "abm-small",
    `world={width: ${side}, height: ${side}, duration: 40}`,
    `flocks.blue={size: ${boids}, start: ${start}}`,
  );
}

export async function scale(): Promise<void> {
  const [few, many] = [spreadOver(1000), spreadOver(100_000)];
  const hundredTimes: Contender = (round) =>
    Array.from({ length: 100 }, (_, i) => matchOf(few)(100 * round + i) as number).reduce(
      (a, b) => a + b,
    );
  const speeds = await race({ few: hundredTimes, many: matchOf(many) }, 5);
  report("1,000 boids", millions(speeds.few));
  report("100,000 boids", millions(speeds.many));
  report("cost a boid-step, 100,000 ÷ 1,000", ratio(speeds.few, speeds.many), "at most 2");
  const before = process.memoryUsage().arrayBuffers;
  const kernel = new Kernel();
  new World(many, { seed: 1 }, kernel).advance();
  const outside = Math.max(0, process.memoryUsage().arrayBuffers - before);
  report(
    "engine memory a boid",
    `${figure((kernel.bytes + outside) / 100_000)} bytes`,
    "under 500",
  );
}
