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
import { experimentShape } from "../schema/experiment.ts";
import { scenarioKeys } from "../schema/scenario.ts";

/** Raise this whenever the form of a job or of an answer changes. */
const MESSAGE_FORMAT = 2;

/** Everything that a scenario may contain: its keys, the built-in forces and measures, and the words of formulas. */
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
 * A run and a worker work together only if this is the same for both. It includes a hash of `language()`, so it changes
 * by itself whenever a key or a word is added. It has the form of a number, such as 1.482913, because releases 1.0.0
 * and 1.1.0 read it as an engine version.
 */
export const PROTOCOL_VERSION = `${ENGINE_VERSION}.${createHash("sha256")
  .update(MESSAGE_FORMAT + language())
  .digest()
  .readUIntBE(0, 3)}1`;
