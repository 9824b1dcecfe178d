// What two flocks are compared by.

import {
  type FlockName,
  type Role,
  rivalOf,
  rolesIn,
  type Scenario,
  sectionOf,
} from "@flockwork/core";
import type { Experiment } from "./experiment.ts";
import { leadOf } from "./experiment.ts";

export type Unit = "health" | "fitness";

export interface Scoring {
  /** What `margin` is a difference in. */
  basis: Unit;
  /** What a verdict leads with: fitness, unless that ranks two flocks just as health does. */
  optimised: Unit;
}

/** Health, for blue or red where they meet and health can be lost. */
export function marginBasis(scenario: Scenario, flock: FlockName): Unit {
  const rival = rivalOf(scenario, flock);
  const loses = ({ name, config: { health }, predators }: Role): boolean =>
    [flock, rival].includes(name) && health.drain + health.collisionDrain + predators.length > 0;
  return rival && rolesIn(scenario).some(loses) ? "health" : "fitness";
}

/** What each of these terms adds to a flock's lead over its rival, for a lead of 1 in health. */
const SIGNS: Record<string, number> = { self: 1, flock: 1, health: 1, rival: -1 };

/** The lead in fitness for each unit of lead in health, or null if fitness does not rise with it alone. */
export function fitnessPerHealth({ fitness, define }: Experiment): number | null {
  let rate = 0;
  for (const [name, weight] of Object.entries(fitness)) {
    if (weight === 0) continue;
    if (typeof weight !== "number" || !(name in SIGNS) || name in define.measures) return null;
    rate += SIGNS[name] * weight;
  }
  return rate > 0 ? rate : null;
}

/** `ownFitness` says that a user's function takes the place of the experiment's weights. */
export function scoringOf(
  experiment: Experiment,
  ownFitness: boolean,
  flock = leadOf(experiment),
): Scoring {
  const basis = marginBasis(experiment, flock);
  const likeHealth =
    !ownFitness &&
    sectionOf(experiment, flock).score === null &&
    fitnessPerHealth(experiment) !== null;
  return { basis, optimised: likeHealth ? basis : "fitness" };
}
