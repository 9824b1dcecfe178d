import {
  crossovers,
  DEFAULT_CELLS,
  type NamedFlock,
  NO_PRESET,
  STRATEGY_NAMES,
  selections,
} from "@flockwork/ga";
import * as z from "zod";
import { LIMITS } from "../input/limits.ts";
import { type Shape, shapeOf } from "../input/shape.ts";
import { presetNames } from "../presets/registry.ts";
import {
  alleles,
  choice,
  coordinate,
  flag,
  formula,
  type Key,
  optional,
  real,
  section,
  unlessNull,
  whole,
  word,
} from "./keys.ts";
import { scenarioKeys } from "./scenario.ts";

const generations = z.int().min(1).max(LIMITS.generations);

/** A FLOCK as the user names it, or as an experiment stores it. */
function flockOrGenes(fallbackName: string): Key<string | NamedFlock> {
  const stored = z.strictObject({
    name: z.string().max(200).default(fallbackName).describe("Shown in reports."),
    genes: alleles.describe("Alleles by gene name."),
    flock: word.optional().describe("The flock that they are for, if not the usual one."),
  });
  return z.union([z.string().min(1).max(4000), stored]);
}

const source = flockOrGenes("the source");

const ga = section("The search.", {
  strategy: choice(
    "How genomes are proposed. `random` is the baseline, and `map-elites` breeds from an `atlas`.",
    STRATEGY_NAMES,
  ),
  population: whole("Genomes in a generation.", 32, 2, LIMITS.population),
  generations: optional("Generations to run. null: no limit.", generations, 40),
  matches: whole("Training matches for each genome in a generation.", 4, 1, 10_000),
  arena: choice("A flock for each genome, or several genomes in one, which weakens selection.", [
    "separate",
    "shared",
  ]),
  sharing: whole("Genomes in one flock, in a shared arena.", 5, 1, LIMITS.population),
  from: z
    .union([z.array(source).max(LIMITS.entrants), source])
    .default([])
    .describe("What the search starts from: a FLOCK, or a list of them."),
  init: choice("`heuristic` plants one hand-tuned genome among the random ones.", [
    "random",
    "heuristic",
  ]),
  selection: choice("How parents are picked.", Object.keys(selections)),
  weights: choice("What roulette and SUS weigh by: fitness above the worst, or as it is.", [
    "above-worst",
    "raw",
  ]),
  crossover: choice("How parents are mixed.", Object.keys(crossovers)),
  crossoverRate: real("Chance that a pair of parents is mixed rather than copied.", 0.9, 0, 1),
  mutation: section(
    "Multiplies an allele by exp(sigma · N(0,1)). In a range, a sigma of 1 is 22 % of its width.",
    {
      mode: choice("Each gene by itself, or one gene picked at random.", ["each-gene", "one-gene"]),
      rate: real("Chance for each gene or, in `one-gene` mode, for the genome.", 0.15, 0, 1),
      sigma: real("Size of a mutation.", 0.5, 0, 10),
    },
  ),
  racing: flag(
    "With 3 matches or more: stop clearly worse genomes early, and play close ones more.",
    false,
  ),
  patience: optional(
    "Generations without progress until the matches double. The third time, the search restarts with twice the population. null: never.",
    generations,
  ),
  escalate: flag(
    "With false, `ga.patience` restarts the search at once, and with the same population and matches.",
    true,
  ),
  elites: whole("Best genomes carried over unchanged. They play again.", 1, 0, LIMITS.population),
  replays: real(
    "With `map-elites`: the share of a generation that is genomes of the atlas, playing again.",
    0.5,
    0,
    0.9,
  ),
});

const target = z.strictObject({
  min: optional("The range's lower end.", coordinate),
  max: optional("Its upper end.", coordinate),
  weight: real("Fitness lost for each unit outside the range.", 1),
});

export const experimentSchema = z.strictObject({
  $schema: z.string().max(2000).optional().describe("For editors. Flockwork does not read it."),
  extends: z
    .enum([...presetNames, NO_PRESET])
    .default("contest")
    .describe("The preset that fills in every key not given. With `none`, the defaults do."),
  name: z
    .string()
    .max(200)
    .optional()
    .describe("Shown in reports. Absent: the file's or preset's name."),
  seed: z
    .int()
    .min(0)
    .max(LIMITS.seed)
    .optional()
    .describe("Decides everything random. Absent: drawn, printed and stored."),
  ...scenarioKeys,
  rival: optional(
    "Genes in place of an opponent's hand-tuned ones: a FLOCK, or a name and genes. They are red's, unless they belong to another flock.",
    flockOrGenes("the rival"),
  ),
  fitness: z
    .record(z.string(), z.union([coordinate, target]))
    .default({})
    .describe(
      "A weight for `self`, `flock` and `rival` health, or for any measure; or a target range. 0 drops one.",
    ),
  score: optional("A formula over a match's measures, in place of `fitness`.", formula),
  ga,
  atlas: unlessNull(
    z.array(coordinate).min(2).max(3).meta({ title: "[least, most] or [least, most, cells]" }),
  ).describe(
    `One or two measures, each as [least, most] or [least, most, cells], with ${DEFAULT_CELLS} cells by default. The run keeps the best flock of each cell.`,
  ),
  validation: section("The matches that pick the champion.", {
    share: real("Their budget, as a share of the training matches.", 0.12, 0.001, 10),
  }),
  test: section("The matches that the verdict comes from.", {
    matches: whole("How many. They are played in pairs.", 200, 4, LIMITS.matches),
    cell: whole("How many for each cell of an atlas.", 32, 4, 1000),
  }),
  stop: section("Reasons to stop early.", {
    margin: optional(
      "Stop once the champion's validation margin is clearly at least this.",
      coordinate,
    ),
    stagnation: optional("Stop after this many generations without clear progress.", generations),
  }),
});

export type ExperimentData = z.output<typeof experimentSchema>;

export const experimentShape: Shape = shapeOf(experimentSchema);
