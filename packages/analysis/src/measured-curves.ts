// Curves of a force's size against distance or speed, for forces that are written as formulas. A formula may depend
// on anything, so its curve cannot be calculated as a built-in force's can. It is measured during a match instead.

import {
  type FlockName,
  type ForceDefinition,
  forcesIn,
  type Genome,
  length,
  matchSeed,
  mean,
  SENSED,
  sectionNames,
  sectionOf,
  stepsOf,
  World,
} from "@flockwork/core";
import { type Experiment, heldGenomes, scenarioOf } from "@flockwork/ga";

const MOST = { moments: 30, boidSteps: 150_000, bins: 14 };
const FEWEST_IN_BIN = 5;
/** The name of a `let` entry that is added to each force, to compute the value on its curve's x axis. */
const PROBE = "feltAgainst";

export interface MeasuredCurve {
  force: string;
  against: string;
  /** For each bin of samples, the mean distance or speed (x) and the mean size of the force (y). */
  points: { x: number; y: number }[];
}

/**
 * Chooses a curve's x axis: the distance to the nearest target of the first sense that the force reads, or the boid's
 * speed if it reads none.
 */
function probeOf(
  experiment: Experiment,
  { force, senses = {}, let: parts = {}, memory = {} }: ForceDefinition,
): { against: string; formula: string } {
  const words =
    [force, ...Object.values(parts), ...Object.values(memory).map(({ next }) => next)]
      .join(" ")
      .match(/(?<![.\w])\w+(?=\s*[.,])/g) ?? [];
  const known: string[] = [...Object.keys(senses), ...SENSED, "ahead", ...sectionNames(experiment)];
  const sense = words.find((word) => known.includes(word) && !Object.hasOwn(parts, word));
  if (!sense) return { against: "the boid's speed", formula: "length(velocity)" };
  if (sense === "ahead")
    return { against: "distance to what lies ahead", formula: "ahead.distance" };
  return {
    against: `distance to the nearest of the ${[senses[sense]?.of ?? sense].flat().join(" and ")}`,
    formula: `least(${sense}, other.distance)`,
  };
}

/** Sorts samples into bins of equal count, and returns the mean of each. */
function binned(samples: MeasuredCurve["points"]): MeasuredCurve["points"] {
  const sorted = samples.toSorted((a, b) => a.x - b.x);
  const bins = Math.min(MOST.bins, Math.floor(sorted.length / FEWEST_IN_BIN));
  return Array.from({ length: bins }, (_, bin) => {
    const some = sorted.slice((bin * sorted.length) / bins, ((bin + 1) * sorted.length) / bins);
    return { x: mean(some.map(({ x }) => x)), y: mean(some.map(({ y }) => y)) };
  });
}

/** A curve for each of a flock's forces that the experiment defines by a formula. */
export function measuredCurves(
  experiment: Experiment,
  name: FlockName,
  genome: Genome,
): MeasuredCurve[] {
  const { define } = experiment;
  const own = sectionOf(experiment, name).forces.filter((force) =>
    Object.hasOwn(define.forces, force),
  );
  if (own.length === 0) return [];
  const probes = own.map((force) => probeOf(experiment, define.forces[force]));
  const probed = own.map((force, i) => [
    force,
    { ...define.forces[force], let: { ...define.forces[force].let, [PROBE]: probes[i].formula } },
  ]);
  const scenario = {
    ...scenarioOf(experiment),
    define: { ...define, forces: { ...define.forces, ...Object.fromEntries(probed) } },
  };
  const fixture = {
    seed: matchSeed(experiment.seed, "test", 0),
    genomes: { ...heldGenomes(experiment), [name]: [genome] },
  };
  const world = new World(scenario, fixture, undefined, { inspected: true });
  const flock = world.flockNamed(name);
  const steps = Math.min(
    stepsOf(world.scenario.world),
    Math.ceil(MOST.boidSteps / (flock?.count || 1)),
  );
  const samples = own.map((): MeasuredCurve["points"] => []);
  for (; flock && !world.over && world.step < steps; world.advance()) {
    if (world.step % Math.ceil(steps / MOST.moments) !== 0) continue;
    for (const { name: force, x, y, z, values } of forcesIn(world, flock)) {
      const [against = []] = values.find((value) => value.name === PROBE)?.components ?? [];
      // With nothing in range, the distance is 0.
      for (const [row, at] of against.entries())
        if (at > 0) samples[own.indexOf(force)].push({ x: at, y: length(x[row], y[row], z[row]) });
    }
  }
  return own.map((force, i) => ({ force, against: probes[i].against, points: binned(samples[i]) }));
}
