// A fitness that is written as a formula over a match's measures.

import {
  type Bounds,
  boundsOfTerm,
  checkFormula,
  dimensionsOf,
  evaluate,
  type FlockName,
  type Formula,
  flockNames,
  measureBounds,
  measuresOf,
  plainArithmetic,
  RECORDED,
  type Scenario,
  sectionNames,
  sectionOf,
  sum,
} from "@flockwork/core";
import type { Experiment } from "./experiment.ts";
import { leadOf } from "./experiment.ts";
import { type Fitness, HEALTH_TERMS, overRivals, weightedFitness } from "./fitness.ts";

/** It can read the measures of the flock that is scored, their mean over its rivals, those of any flock by name, and in a fit the recording's. */
export function scoreFormula(text: string, scenario: Scenario): Formula {
  const recorded = scenario.tracks?.data ? [RECORDED] : [];
  const names = ["flock", "rival", ...recorded, ...sectionNames(scenario)].flatMap((whose) =>
    measuresOf(scenario).map(({ name }) => `${whose}.${name}`),
  );
  return checkFormula(
    text,
    new Map([...names, "self", "steps"].map((name) => [name, "number"])),
    "number",
  );
}

function scoreFitness(text: string, scenario: Scenario, owner: FlockName): Fitness {
  const { term, names } = scoreFormula(text, scenario);
  const arithmetic = { ...plainArithmetic, dimensions: dimensionsOf(scenario.world) };
  const isRecording = (whose: string): boolean => whose === RECORDED && !(whose in scenario.flocks);
  return {
    parts: ["score"],
    measures: [...names.keys()].flatMap((name) => {
      const [whose, measure] = name.split(".");
      return isRecording(whose) ? [RECORDED, measure] : (measure ?? []);
    }),
    score(result, flock, strain, rivals) {
      // To score a rival by the owner's formula, the two change names.
      const renamed = new Map([
        ["flock", flock],
        [flock, owner],
        [owner, flock],
      ]);
      const read = (name: string): number => {
        const [whose, measure] = name.split(".");
        if (whose === "rival")
          return overRivals(rivals, (rival) => result.flocks[rival]?.[measure]);
        if (isRecording(whose)) return result.recorded?.[flock]?.[measure] ?? 0;
        if (measure) return result.flocks[renamed.get(whose) ?? whose]?.[measure] ?? 0;
        return name === "steps" ? result.steps : (result.strains[flock]?.[strain] ?? 0);
      };
      // Adding zero turns −0 into 0, which is what a run file gives back.
      return [evaluate(term, arithmetic, (name) => [read(name)])[0] + 0];
    },
  };
}

/** A flock's own score, or else the experiment's. Null where weights take its place. */
export function scoreOf(experiment: Experiment, flock: FlockName): string | null {
  return sectionOf(experiment, flock).score ?? experiment.score;
}

/** A flock's score, or else the experiment's weights. */
export function fitnessOf(experiment: Experiment, flock = leadOf(experiment)): Fitness {
  const score = scoreOf(experiment, flock);
  return score === null
    ? weightedFitness(experiment.fitness)
    : scoreFitness(score, experiment, flock);
}

/** A user's function takes the place of the lead flock's fitness, and of that of any flock with no score of its own. */
export function takesOwnFitness(experiment: Experiment, flock: FlockName): boolean {
  return flock === leadOf(experiment) || sectionOf(experiment, flock).score === null;
}

/** The names that a flock's fitness reads, such as `self` or `flock.spacing`. */
export function readByFitness(experiment: Experiment, flock: FlockName): string[] {
  const score = scoreOf(experiment, flock);
  return score === null
    ? weightedFitness(experiment.fitness).parts
    : [...scoreFormula(score, experiment).names.keys()];
}

/** The least and the most that a flock's score or weights can give. */
export function fitnessBounds(experiment: Experiment, flock: FlockName): Bounds {
  const { fitness, define } = experiment;
  const [score, flocks] = [scoreOf(experiment, flock), flockNames(experiment)];
  const health = measureBounds(
    { ...experiment, define: { ...define, measures: {} } },
    "health",
    flocks,
  );
  const boundsOf = (name: string): Bounds => {
    if (HEALTH_TERMS.includes(name)) return health;
    const [measure, whose = "flock"] = name.split(".").reverse();
    const bounds = measureBounds(experiment, measure, flocks);
    // A flock that is absent from a match counts as 0.
    return whose === "flock" ? bounds : [Math.min(0, bounds[0]), Math.max(0, bounds[1])];
  };
  if (score !== null)
    return boundsOfTerm(
      scoreFormula(score, experiment).term,
      boundsOf,
      dimensionsOf(experiment.world),
    );
  const ends = weightedFitness(fitness).parts.map((name) => {
    const by = fitness[name];
    return typeof by === "number" ? boundsOf(name).map((end) => by * end) : [-Infinity, 0];
  });
  return [sum(ends.map((pair) => Math.min(...pair))), sum(ends.map((pair) => Math.max(...pair)))];
}
