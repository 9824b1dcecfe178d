export * from "./forces/chromosome.ts";
export { CUE_LIMITS } from "./forces/cues.ts";
export type { Force } from "./forces/force.ts";
export { type Gene, isPlayable } from "./forces/genes.ts";
export * from "./forces/locus.ts";
export * from "./forces/registry.ts";
export { type Bounds, boundsOfTerm, UNLIMITED } from "./formula/bounds.ts";
export { checkFormula } from "./formula/check.ts";
export {
  DRAWS,
  evaluate,
  FOLDS,
  type Formula,
  plainArithmetic,
  type Term,
  termsIn,
} from "./formula/formula.ts";
export { FUNCTIONS } from "./formula/functions.ts";
export { OPERATORS } from "./formula/operations.ts";
export { FORMULA_LIMITS, FormulaError, gapsIn } from "./formula/parse.ts";
export { MOST_INSTRUCTIONS, MOST_KEPT } from "./kernel/constants.ts";
export { Kernel } from "./kernel/kernel.ts";
export { CHANCE_WORDS, chanceFormula } from "./life/chance.ts";
export type { Catch } from "./life/hunt.ts";
export { startAreas, startsCrossed } from "./life/start.ts";
export * from "./match/match.ts";
export { AXES, type AxisName, type Dimensions, SIDES } from "./math/axes.ts";
export * from "./math/portable-math.ts";
export * from "./math/random.ts";
export * from "./math/seeds.ts";
export type { Measure } from "./measures/measure.ts";
export * from "./measures/registry.ts";
export * from "./measures/snapshot.ts";
export * from "./scenario/keys.ts";
export * from "./scenario/quirks.ts";
export * from "./scenario/roster.ts";
export * from "./scenario/scenario.ts";
export { instructionsIn } from "./senses/folds.ts";
export { AHEAD, forceFormulas, measureOrCueFormula } from "./senses/scope.ts";
export { BOID_WORDS, OTHER_WORDS, SENSE_WORDS } from "./senses/vocabulary.ts";
export { MAP_KEY } from "./space/map.ts";
export { scatteredIn } from "./space/scatter.ts";
export type { Space } from "./space/space.ts";
export * from "./space/terrain.ts";
export { type Flock, rowFrom } from "./state/flock.ts";
export { EVENT_KINDS, type EventKind } from "./state/surroundings.ts";
export * from "./tracks/fitting.ts";
export * from "./tracks/store.ts";
export * from "./tracks/tracks.ts";
export * from "./tracks/windows.ts";
export * from "./world/inspect.ts";
export { OpenWorld } from "./world/open-world.ts";
export * from "./world/world.ts";
