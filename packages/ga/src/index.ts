export { matchSeed } from "@flockwork/core";
export * from "./arms-race.ts";
export * from "./atlas/archive.ts";
export * from "./atlas/grid.ts";
export { type Cohort, type Member, matchesOf } from "./cohort.ts";
export { crossovers } from "./crossover/registry.ts";
export * from "./differences.ts";
export * from "./digest.ts";
export { diversity, rounded } from "./dna.ts";
export * from "./duel.ts";
export * from "./evaluator.ts";
export * from "./evolution.ts";
export * from "./experiment.ts";
export * from "./experiment-data.ts";
export * from "./fitness.ts";
export * from "./gene-layout.ts";
export * from "./neutral-controls.ts";
export * from "./referee.ts";
export {
  fitnessBounds,
  fitnessOf,
  readByFitness,
  scoreFormula,
  scoreOf,
  takesOwnFitness,
} from "./score.ts";
export * from "./scoring.ts";
export { selections } from "./selection/registry.ts";
export { STRATEGY_NAMES } from "./strategies/names.ts";
export { strategies } from "./strategies/registry.ts";
export { ranking } from "./strategies/strategy.ts";
export type { ChampionRecord } from "./validation.ts";
