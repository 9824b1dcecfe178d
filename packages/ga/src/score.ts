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
import { type Experiment, leadFlockOf } from "./experiment.ts";
import { type Fitness, HEALTH_TERMS, overRivals, weightedFitness } from "./fitness.ts";

/**
 * Parses and checks a score. It may read `flock.MEASURE` of the flock that is scored, `rival.MEASURE` as a mean over
 * its rivals, the measures of any flock by name, `self`, `steps`, and in a fit the measures of the recording.
 */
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
      // When a rival is scored by the owner's formula, the two flocks' names swap meanings in it.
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

/** The formula for a flock's fitness: its own, or else the experiment's. Null if the fitness is given by weights. */
export function scoreOf(experiment: Experiment, flock: FlockName): string | null {
  return sectionOf(experiment, flock).score ?? experiment.score;
}

/** A flock's fitness, from its score if there is one, or else from the experiment's weights. */
export function fitnessOf(experiment: Experiment, flock = leadFlockOf(experiment)): Fitness {
  const score = scoreOf(experiment, flock);
  return score === null
    ? weightedFitness(experiment.fitness)
    : scoreFitness(score, experiment, flock);
}

/**
 * Whether a user's fitness function applies to a flock. It applies to the lead flock, and to any flock with no score
 * of its own.
 */
export function takesOwnFitness(experiment: Experiment, flock: FlockName): boolean {
  return flock === leadFlockOf(experiment) || sectionOf(experiment, flock).score === null;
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
