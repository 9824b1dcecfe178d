// Decides whether the margin between two flocks is given in health or in fitness.

import {
  type FlockName,
  type Role,
  rivalOf,
  rolesIn,
  type Scenario,
  sectionOf,
} from "@flockwork/core";
import { type Experiment, leadFlockOf } from "./experiment.ts";

export type MarginUnit = "health" | "fitness";

export interface Scoring {
  /** The unit of every field that is called `margin`. */
  basis: MarginUnit;
  /** The unit that a verdict gives first. That is fitness, unless fitness always ranks two flocks as health does. */
  optimised: MarginUnit;
}

/**
 * Margins are in health if the flock meets a rival head to head and either can lose health. Otherwise they are in
 * fitness.
 */
export function marginBasis(scenario: Scenario, flock: FlockName): MarginUnit {
  const rival = rivalOf(scenario, flock);
  const loses = ({ name, config: { health }, predators }: Role): boolean =>
    [flock, rival].includes(name) && health.drain + health.collisionDrain + predators.length > 0;
  return rival && rolesIn(scenario).some(loses) ? "health" : "fitness";
}

/** How each term, at a weight of 1, changes a flock's margin in fitness when its margin in health grows by 1. */
const SIGNS: Record<string, number> = { self: 1, flock: 1, health: 1, rival: -1 };

/**
 * The margin in fitness for each unit of margin in health. Null unless fitness depends on health alone, and rises
 * with it.
 */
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
  flock = leadFlockOf(experiment),
): Scoring {
  const basis = marginBasis(experiment, flock);
  const likeHealth =
    !ownFitness &&
    sectionOf(experiment, flock).score === null &&
    fitnessPerHealth(experiment) !== null;
  return { basis, optimised: likeHealth ? basis : "fitness" };
}
