// A fitness that is written as a formula over a match's measures.

import {
  checkFormula,
  evaluate,
  type Formula,
  measuresOf,
  plainArithmetic,
  rivalOf,
  type Scenario,
} from "@flockwork/core";
import type { Experiment } from "./experiment.ts";
import { type Fitness, weightedFitness } from "./fitness.ts";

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
