// A fitness that is written as a formula over a match's measures.

import {
  type Bounds,
  boundsOfTerm,
  checkFormula,
  evaluate,
  type Formula,
  measureBounds,
  measuresOf,
  plainArithmetic,
  rivalOf,
  type Scenario,
  sum,
} from "@flockwork/core";
import type { Experiment } from "./experiment.ts";
import { type Fitness, HEALTH_TERMS, weightedFitness } from "./fitness.ts";

export function scoreFormula(text: string, scenario: Scenario): Formula {
  const names = ["flock", "rival"].flatMap((whose) =>
    measuresOf(scenario).map(({ name }) => `${whose}.${name}`),
  );
  return checkFormula(
    text,
    new Map([...names, "self", "steps"].map((name) => [name, "number"])),
    "number",
  );
}

function scoreFitness(text: string, scenario: Scenario): Fitness {
  const { term, names } = scoreFormula(text, scenario);
  return {
    parts: ["score"],
    measures: [...names.keys()].flatMap((name) => name.split(".").slice(1)),
    score(result, flock, strain) {
      const read = (name: string): number => {
        const [whose, measure] = name.split(".");
        if (measure)
          return result.flocks[whose === "flock" ? flock : rivalOf(flock)]?.[measure] ?? 0;
        return name === "steps" ? result.steps : (result.strains[flock]?.[strain] ?? 0);
      };
      // Adding zero turns −0 into 0, which is what a run file gives back.
      return [evaluate(term, plainArithmetic, (name) => [read(name)])[0] + 0];
    },
  };
}

/** The experiment's score, or else its weights. */
export function fitnessOf(experiment: Experiment): Fitness {
  return experiment.score === null
    ? weightedFitness(experiment.fitness)
    : scoreFitness(experiment.score, experiment);
}

/** The names that the experiment's fitness reads, such as `self` or `flock.spacing`. */
export function readByFitness(experiment: Experiment): string[] {
  const { score, fitness } = experiment;
  return score === null
    ? weightedFitness(fitness).parts
    : [...scoreFormula(score, experiment).names.keys()];
}

/** The least and the most that the experiment's score or weights can give. */
export function fitnessBounds(experiment: Experiment): Bounds {
  const { score, fitness, define } = experiment;
  const health = measureBounds({ ...experiment, define: { ...define, measures: {} } }, "health");
  const boundsOf = (name: string): Bounds =>
    HEALTH_TERMS.includes(name) ? health : measureBounds(experiment, name.replace(/^.*\./, ""));
  if (score !== null)
    return boundsOfTerm(scoreFormula(score, experiment).term, (name) => [boundsOf(name)]);
  const ends = weightedFitness(fitness).parts.map((name) => {
    const by = fitness[name];
    return typeof by === "number" ? boundsOf(name).map((end) => by * end) : [-Infinity, 0];
  });
  return [sum(ends.map((pair) => Math.min(...pair))), sum(ends.map((pair) => Math.max(...pair)))];
}
