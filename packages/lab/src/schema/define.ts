import { type Definitions, FALLOFFS, MOST_KEPT, SENSED } from "@flockwork/core";
import * as z from "zod";
import { allele, choice, flockList, formula, type Key, section, size, word } from "./keys.ts";

function named<T>(about: string, value: Key<T>): Key<Record<string, T>> {
  return z.record(z.string(), value).default({}).describe(about);
}

const gene = z.union([
  allele.min(0),
  z.strictObject({
    value: allele.describe(
      "The gene's hand-tuned value, which the boids use unless they have evolved another.",
    ),
    min: allele.describe("The lowest value that evolution may give it."),
    max: allele.describe("The highest value that evolution may give it."),
  }),
]);

const sense = z.strictObject({
  of: z
    .union([z.enum(SENSED), word, flockList])
    .describe(
      "What the boid senses: one of these words, the name of a flock, or a list of flocks.",
    ),
  range: size.describe(
    "How far the boid senses it, as a number. To evolve it, list FORCE.SENSE under the flock's `ranges`.",
  ),
  falloff: choice(
    "How each target adds to the sense's `push`: by its whole offset (`none`), by a vector of length 1 (`unit`), or by one of length 1 / distance (`inverse`).",
    FALLOFFS,
  ),
  keep: z
    .int()
    .min(1)
    .max(MOST_KEPT)
    .optional()
    .describe("Keeps only this many of the targets in range. By default it keeps the nearest."),
  by: formula
    .optional()
    .describe(
      "A formula that ranks the targets for `keep`, which keeps those with the lowest values. The default is `other.distance`.",
    ),
});

const memory = z.strictObject({
  start: formula.default("0").describe("A formula for the value at the start of a match."),
  next: formula.describe(
    "A formula for the new value in each step. It may read the memory's value from the step before.",
  ),
});

const force = z.strictObject({
  force: formula.describe("The formula of the force. It must give a vector."),
  genes: named(
    "The numbers of the formula that can evolve. Give each a hand-tuned value, or `{ value, min, max }` to set its range as well.",
    gene,
  ),
  senses: named(
    "What the force senses besides the built-in senses, such as the neighbours within a range of its own.",
    sense,
  ),
  memory: z
    .record(z.string(), memory)
    .optional()
    .describe("Numbers or vectors that each boid remembers from one step to the next."),
  let: z
    .record(z.string(), formula)
    .optional()
    .describe("Named parts of the formula, to keep it short. Each may use those above it."),
});

export const define: Key<Definitions> = section(
  "Your own forces, measures and cues, written as formulas.",
  {
    forces: named(
      "Your own forces, by name. Each has a `force`, and may have `genes`, `senses`, `memory` and `let`. A force steers only the flocks that list it.",
      force,
    ),
    measures: named(
      "Your own measures, by name. Each formula gives a number for one boid, which is then averaged over the flock and the match.",
      formula,
    ),
    cues: named(
      "Your own cues, by name. Each formula gives a number for one boid, such as its health. A flock that lists a cue can evolve forces that grow or shrink with it.",
      formula,
    ),
  },
);
