import { type Definitions, FALLOFFS, MOST_KEPT, SENSED } from "@flockwork/core";
import * as z from "zod";
import { allele, choice, flockList, formula, type Key, section, size, word } from "./keys.ts";

function named<T>(about: string, value: Key<T>): Key<Record<string, T>> {
  return z.record(z.string(), value).default({}).describe(about);
}

const gene = z.union([
  allele.min(0),
  z.strictObject({
    value: allele.describe("Hand-tuned."),
    min: allele.describe("The least."),
    max: allele.describe("The most."),
  }),
]);

const sense = z.strictObject({
  of: z
    .union([z.enum(SENSED), word, flockList])
    .describe("What it senses: one of these words, a flock, or a list of flocks."),
  range: size.describe("How far."),
  falloff: choice("How each target's part of `push` falls with distance.", FALLOFFS),
  keep: z
    .int()
    .min(1)
    .max(MOST_KEPT)
    .optional()
    .describe("Of the targets in range, it keeps only so many."),
  by: formula
    .optional()
    .describe("It keeps those for which this is least. By default `other.distance`."),
});

const memory = z.strictObject({
  start: formula.default("0").describe("Its first value."),
  next: formula.describe("Its value in each step, from the memory of the step before."),
});

const force = z.strictObject({
  force: formula.describe("A formula that gives a vector."),
  genes: named("Its genes, each a hand-tuned value, or a value with a range.", gene),
  senses: named("Senses of its own.", sense),
  memory: z
    .record(z.string(), memory)
    .optional()
    .describe("Numbers or vectors that each boid keeps."),
  let: z
    .record(z.string(), formula)
    .optional()
    .describe("Named parts. Each may use those above it."),
});

export const define: Key<Definitions> = section("Formulas of your own, by name.", {
  forces: named("Each has a `force`, and may have `genes`, `senses`, `memory` and `let`.", force),
  measures: named(
    "Each gives a number for a boid, which is averaged over the flock and the match.",
    formula,
  ),
  cues: named(
    "Each gives a number for a boid, which the weights of forces may depend on.",
    formula,
  ),
});
