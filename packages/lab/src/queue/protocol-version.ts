import { createHash } from "node:crypto";
import {
  BOID_WORDS,
  CHANCE_WORDS,
  DRAWS,
  ENGINE_VERSION,
  FOLDS,
  FORMULA_LIMITS,
  FUNCTIONS,
  measures,
  OPERATORS,
  OTHER_WORDS,
  SENSE_WORDS,
} from "@flockwork/core";
import { scenarioKeys } from "../schema/scenario.ts";
import { experimentShape } from "../schema/experiment.ts";

/** All that a scenario may say: its keys, which list the forces, and the words of its formulas and measures. */
function language(): string {
  const keys = Object.keys(scenarioKeys).map((key) => experimentShape.properties?.[key]);
  const words = [
    OPERATORS,
    FUNCTIONS,
    FOLDS,
    DRAWS,
    BOID_WORDS,
    SENSE_WORDS,
    OTHER_WORDS,
    FORMULA_LIMITS,
    Object.keys(CHANCE_WORDS),
  ];
  return JSON.stringify([keys, words, measures.map(({ name }) => name)], (key, value) =>
    key === "description" ? undefined : value,
  );
}

/**
 * A run and a worker work together only if this is the same for both. It changes by itself whenever a key or a
 * word is added. It reads as a number, such as 1.482913, since releases 1.0.0 and 1.1.0 take it for an engine's.
 */
export const DIALECT = `${ENGINE_VERSION}.${createHash("sha256").update(language()).digest().readUIntBE(0, 3)}1`;
