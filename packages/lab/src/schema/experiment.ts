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
import { type DataShape, shapeOf } from "../input/shape.ts";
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
  removableEntries,
  section,
  whole,
  word,
} from "./keys.ts";
import { scenarioKeys } from "./scenario.ts";

const generations = z.int().min(1).max(LIMITS.generations);

/** Either a text that names a genome file or a run, or the genes themselves, which is the form that a run stores. */
function flockOrGenes(fallbackName: string): Key<string | NamedFlock> {
  const stored = z.strictObject({
    name: z
      .string()
      .max(200)
      .default(fallbackName)
      .describe("A name for these genes, which is shown in reports."),
    genes: alleles.describe("The value of each gene, by its name."),
    flock: word
      .optional()
      .describe(
        "The flock that the genes are for. By default a rival's are for red, and those of `ga.from` for the first flock that evolves.",
      ),
  });
  return z.union([z.string().min(1).max(4000), stored]);
}

const source = flockOrGenes("the source");

const ga = section(
  "The search for better genes. It tries many genomes, each of which is one value for every gene, and bases the next generation on those that scored best.",
  {
    strategy: choice(
      "How new genomes are made. `ga` is a genetic algorithm, which mixes and mutates good genomes. `cma-es` draws them from a distribution that it moves towards the good ones. `map-elites` breeds from the cells of an `atlas`. `random` only guesses, as a baseline.",
      STRATEGY_NAMES,
    ),
    population: whole("The number of genomes in each generation.", 32, 2, LIMITS.population),
    generations: optional(
      "The number of generations to run. With null there is no limit.",
      generations,
      40,
    ),
    matches: whole(
      "The number of matches that each genome plays in a generation. More matches leave less of its fitness to luck.",
      4,
      1,
      10_000,
    ),
    arena: choice(
      "With `separate`, each genome steers a whole flock. With `shared`, several genomes share one flock, which makes it harder to tell which is best.",
      ["separate", "shared"],
    ),
    sharing: whole(
      "The number of genomes that share one flock, if `arena` is `shared`.",
      5,
      1,
      LIMITS.population,
    ),
    from: z
      .union([z.array(source).max(LIMITS.entrants), source])
      .default([])
      .describe(
        "Genes for the search to start from: a run file, a genome file, `hand-tuned`, or a list of these.",
      ),
    init: choice(
      "How the first generation is made. With `random` its genomes are random, and with `heuristic` one of them is the hand-tuned genome.",
      ["random", "heuristic"],
    ),
    selection: choice(
      "How the parents of the next generation are picked. Fitter genomes are picked more often.",
      Object.keys(selections),
    ),
    weights: choice(
      "What a genome's chance of being a parent is in proportion to, under `roulette` and `sus` selection: its fitness minus the worst in the generation (`above-worst`), or its fitness itself (`raw`).",
      ["above-worst", "raw"],
    ),
    crossover: choice(
      "How the genes of two parents are mixed to make their children.",
      Object.keys(crossovers),
    ),
    crossoverRate: real(
      "The chance that two parents are mixed. Otherwise their children start as copies of them.",
      0.9,
      0,
      1,
    ),
    mutation: section("Random changes to the genes of each child.", {
      mode: choice(
        "With `each-gene`, any number of a genome's genes may mutate. With `one-gene`, at most one does, which is picked at random.",
        ["each-gene", "one-gene"],
      ),
      rate: real(
        "The chance that each gene mutates or, with `one-gene`, that the genome does.",
        0.15,
        0,
        1,
      ),
      sigma: real(
        "The size of a mutation. The gene's value is multiplied by exp(sigma · N), where N is a standard normal draw. For a gene with a range, a sigma of 1 gives a typical change of 22 % of that range.",
        0.5,
        0,
        10,
      ),
    }),
    racing: flag(
      "Stops playing the genomes that are clearly behind, and gives the matches that this saves to the rest. It needs `matches` to be 3 or more.",
      false,
    ),
    patience: optional(
      "After this many generations without progress, the matches for each genome double. The third time, the search restarts with twice the population instead. With null neither happens.",
      generations,
    ),
    escalate: flag(
      "With false, running out of `patience` restarts the search at once, with the same population and matches.",
      true,
    ),
    elites: whole(
      "The number of best genomes that are copied unchanged into the next generation, where they play again.",
      1,
      0,
      LIMITS.population,
    ),
    replays: real(
      "With `map-elites`, the share of each generation that is spent on playing the atlas's genomes again, so that none keeps its cell by luck.",
      0.5,
      0,
      0.9,
    ),
  },
);

const target = z.strictObject({
  min: optional(
    "The lowest value of the measure that costs no fitness. With null there is no lower end.",
    coordinate,
  ),
  max: optional(
    "The highest value of the measure that costs no fitness. With null there is no upper end.",
    coordinate,
  ),
  weight: real(
    "The fitness that is lost for each unit by which the measure is outside the range.",
    1,
  ),
});

export const experimentSchema = z.strictObject({
  $schema: z
    .string()
    .max(2000)
    .optional()
    .describe("Tells an editor where to find the JSON Schema. Flockwork does not read it."),
  extends: z
    .enum([...presetNames, NO_PRESET])
    .default("contest")
    .describe(
      "The preset that supplies every key which you leave out. With `none`, each key's default does.",
    ),
  name: z
    .string()
    .max(200)
    .optional()
    .describe(
      "A name that is shown in reports. By default it is the name of the file or the preset.",
    ),
  seed: z
    .int()
    .min(0)
    .max(LIMITS.seed)
    .optional()
    .describe(
      "The seed of all random numbers, so the same seed gives the same result. If you leave it out, one is drawn, printed and stored.",
    ),
  ...scenarioKeys,
  rival: optional(
    "Genes for an opponent, in place of its hand-tuned ones: a run file, a genome file, or `{ name, genes }`. They are for red, unless they belong to another flock.",
    flockOrGenes("the rival"),
  ),
  fitness: z
    .record(z.string(), z.union([coordinate, target]))
    .default({})
    .describe(
      "What evolution maximises, as a weighted sum, such as `{ flock: 1, rival: -1 }`. Each name is a measure, or the final health of the genome's own boids (`self`), of its `flock` or of its `rival`. In place of a weight, `{ min, max, weight }` asks for a measure to stay in a range. A weight of 0 removes a term.",
    ),
  score: optional(
    "What evolution maximises, as a formula over the measures of a match, such as `flock.polarisation`. It replaces `fitness`.",
    formula,
  ),
  ga,
  atlas: removableEntries(
    z.array(coordinate).min(2).max(3).meta({ title: "[least, most] or [least, most, cells]" }),
  ).describe(
    `Makes the run keep the best flock of every kind, and not only the best of all. Name one or two measures, each with [least, most] or [least, most, cells]. Each range is cut into that many cells, ${DEFAULT_CELLS} by default, and each cell keeps its best genome.`,
  ),
  validation: section(
    "The extra matches that pick the champion, which is the best genome of the run.",
    {
      share: real(
        "How many of these matches may be played, as a share of the matches that the search plays.",
        0.12,
        0.001,
        10,
      ),
    },
  ),
  test: section(
    "The final test of the champion. It uses new seeds, which played no part in picking the champion.",
    {
      matches: whole(
        "The number of test matches. They are played in pairs, with one seed for each pair.",
        200,
        4,
        LIMITS.matches,
      ),
      cell: whole("The number of test matches for each cell of an atlas.", 32, 4, 1000),
    },
  ),
  stop: section("Conditions that end a run before its last generation.", {
    margin: optional(
      "Stops the run once the champion's lead over its opponent, in the validation matches, is clearly at least this large.",
      coordinate,
    ),
    stagnation: optional(
      "Stops the run after this many generations without clear progress.",
      generations,
    ),
  }),
});

export type ExperimentData = z.output<typeof experimentSchema>;

export const experimentShape: DataShape = shapeOf(experimentSchema);
