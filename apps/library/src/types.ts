// The public types of `flockwork`. They are written out here, and not imported from the internal packages, so that
// the type checker reports any change to those packages that would break the public API.

/** A preset's name, a file's path, or an object with the keys of an experiment file. */
export type ExperimentInput = string | object;

/**
 * A set of values for a flock's genes, as in a genome file. A gene that is left out keeps its hand-tuned value, which
 * is the one that the experiment gives it before any evolution.
 */
export interface Genome {
  /** Each gene's value (its allele) by name, such as `{ "cohesion.scale": 2 }`. */
  genes: Record<string, number>;
  /** The flock that the genes are for. By default the lead flock, which is blue unless only other flocks evolve. */
  flock?: string;
}

/**
 * Where a flock's genes come from. It is a `Genome`, or one of these strings:
 *
 * - `"hand-tuned"`, for the genes before any evolution
 * - the path of a genome file
 * - the path of a run file, such as `"a.flock"`, for its champion
 * - `"a.flock@12"`, for the best genome of generation 12
 * - `"a.flock@3x5"`, for the best genome in that cell of the run's atlas
 * - `"a.flock@hawks"`, for the champion of the flock named hawks
 */
export type FlockInput = string | Genome;

/** An estimate with its 95 % confidence interval. */
export interface Interval {
  mean: number;
  low: number;
  high: number;
}

/** How a first flock did against a second, over many matches. */
export interface Comparison {
  matches: number;
  /** The flock that is clearly better. It is `"unclear"` if the interval of `margin` includes zero. */
  verdict: "first" | "second" | "unclear";
  /**
   * How far the first flock is ahead of the second, in final health per starting boid. It is in fitness instead if
   * the two do not meet in a match, or if neither can lose health.
   */
  margin: Interval;
  /** The first flock's share of wins, from 0 to 1. A draw counts as half a win. */
  winRate: number;
  winRateInterval: { low: number; high: number };
  /**
   * Which result to go by. With `"fitness"`, use `byFitness`. With `"health"`, the fitness depends only on health, so
   * both verdicts are the same.
   */
  optimised: "health" | "fitness";
  /** The same four results, judged by fitness. Null if a flock could not be scored, and `unscored` then says why. */
  byFitness: Pick<Comparison, "verdict" | "margin" | "winRate" | "winRateInterval"> | null;
  unscored?: string;
  /** Each measure, such as `spacing`, for both flocks. */
  measures: Record<string, { first: Interval; second: Interval }>;
  /** Each flock's fitness. It is given only if the two played separate matches. */
  fitness?: { first: Interval; second: Interval };
  /**
   * Only in a fit: the first model's skill, which is 1 − its forecast error / the error of assuming that every animal
   * moves straight on. It is 0 for a model that is no better than that assumption, and 1 for a perfect one.
   */
  skill?: Interval;
  /** Only in a fit: the second model's skill. */
  secondSkill?: Interval;
  /**
   * Only in the test of a fit. `alone` is the same model, fitted again with no boid sensing any other. `socialSkill`
   * is how much more skill the champion has than that model.
   */
  fit?: { alone: { skill: Interval; genes: Record<string, number> }; socialSkill: Interval };
  /** The flock that carried both genomes, unless that is blue. */
  flock?: string;
  /** The other evolving flocks that had their champions' genes in these matches. */
  companions?: string[];
  /** Only if blue and red differ in more than genes: each key that differs, with blue's value and red's as JSON. */
  unequal?: { key: string; values: [string, string] }[];
  /**
   * Only with `unequal`, and then the result to go by. It is a fair comparison, in which the first flock and the
   * `baseline` each play as blue against the same red.
   */
  asBlue?: Comparison & { baseline: "second" | "hand-tuned" };
}

/** The best genome that a run found, as judged on validation seeds, which are separate from the training seeds. */
export interface Champion extends Genome {
  /** The generation that the champion came from, counted from 0. */
  generation: number;
  /** What the genes amount to in each force, by name. A trait combines genes that only act together. */
  traits: Record<string, number>;
}

/** How a flock's later champions compare with its earlier ones, against the same opponents. */
export interface Headway {
  /** `"circles"` means that later champions are clearly better in some comparisons, and clearly worse in others. */
  verdict: "gains" | "loses" | "circles" | "unclear";
  /** A later champion's score less an earlier one's, averaged over all such pairs and all opponents. */
  lead: Interval;
}

/** The arms race between two evolving flocks. Each one's champions from several generations play all of the other's. */
export interface Race {
  /** The generations that the champions were taken from. */
  generations: number[];
  /**
   * One entry for each flock. `scores` has a row for each of its own champions, and a column for each opponent.
   * `whole` judges the whole run, and `lately` its later half, unless there are too few champions for that.
   */
  sides: {
    flock: string;
    against: string;
    scores: number[][];
    whole: Headway;
    lately: Headway | null;
  }[];
}

/** The state and the results of a run, which is one stored evolution. */
export interface RunSummary {
  name: string;
  seed: number;
  /** `"killed"` means that the run's process ended without updating the file. */
  status: "running" | "finished" | "interrupted" | "failed" | "killed";
  /** The number of generations that have finished. */
  generations: number;
  /** The number of generations in which every genome had the same fitness, so that nothing was selected. */
  tiedGenerations: number;
  /** The name of the fitness function that replaced the experiment's own, or null if none did. */
  ownFitness: string | null;
  /** The number of training and validation matches played. */
  matches: number;
  /** A hash of every genome and its fitness. Two runs with the same digest evolved identically. */
  digest: string;
  /**
   * The champion of the lead flock, which is blue unless only other flocks evolve. Null before the first generation.
   */
  champion: Champion | null;
  /**
   * The champion of every flock that evolves. Each `test` compares it with hand-tuned genes, or with the experiment's
   * `rival`, and is null until the run has finished.
   */
  champions: Record<
    string,
    Champion & { flock: string; tiedGenerations: number; test: Comparison | null }
  >;
  /** The arms race of each pair of evolving flocks, once the run has finished. */
  races?: Race[];
  /**
   * Only if the experiment has an atlas, which is a grid that keeps the best flock for each kind of behaviour.
   * `filled` counts the cells that have a flock, and `held` those whose flock stayed in its cell when it was tested.
   * `outside` is the share of genomes that fell outside the grid.
   */
  atlas?: { cells: number; filled: number; held: number | null; outside: number };
  /**
   * The champion against its opponent on test seeds, which were not used to pick it. Null until the run has finished.
   */
  test: Comparison | null;
}

export interface GenerationSummary {
  generation: number;
  /**
   * The highest fitness in this generation's training matches. It is partly luck, so `margin` is a better guide to
   * progress.
   */
  best: number;
  /** The mean fitness in this generation's training matches. */
  mean: number;
  /** How much the genomes differ from each other. It is about 0.58 for random genomes, and 0 if all are the same. */
  diversity: number;
  /** How far the champion so far is ahead of its opponent on validation seeds, in the unit of `Comparison.margin`. */
  margin: number;
  /** The same margin in fitness, or null if that is not known. */
  fitnessMargin: number | null;
  /** The number of matches that the run has played so far. */
  matches: number;
}

/** The result of one match. `Name` is the type of `flock` in `caught`. */
export interface MatchResult<Name extends string = "blue" | "red"> {
  seed: number;
  steps: number;
  /** The number of living boids, summed over the steps. It measures how much work the match took. */
  boidSteps: number;
  /** A hash of the final state. The same match gives the same hash on any machine. */
  hash: string;
  /** Each flock's measures, by name. */
  flocks: { blue: Record<string, number>; red?: Record<string, number> } & Record<
    string,
    Record<string, number>
  >;
  /** The measures of the experiment's `predators`, if it has any. */
  predators?: Record<string, number>;
  /** Each boid that was caught. Its `age` runs from 0 for the youngest to 1 for the oldest. */
  caught: { step: number; age: number; flock: Name }[];
}

export interface ExperimentOptions {
  /**
   * The experiment to use. By default that of a run among the flocks that are given, or else the preset `"contest"`.
   */
  experiment?: ExperimentInput;
  /** Keys to override, such as `{ "ga.population": 64 }`. */
  set?: Record<string, unknown>;
  /** Replaces the experiment's random seed. */
  seed?: number;
}

/** What a fitness function is told of one match. */
export interface ScoredMatch {
  /** The measures of the flock that is being scored, such as `flock.spacing`. */
  flock: Record<string, number>;
  /** The measures of that flock's first rival, or null if it has none. */
  rival: Record<string, number> | null;
  /** The name of the flock that is being scored. */
  name: string;
  /** The measures of every flock, by its name. */
  flocks: Record<string, Record<string, number>>;
  /** The mean final health of the boids that carried the genome. */
  self: number;
  seed: number;
  steps: number;
}

export interface WorkOptions {
  /**
   * Replaces the experiment's fitness. It is a function that scores one match, where higher is better, or the path of
   * a file that exports such a function.
   */
  fitness?: string | ((match: ScoredMatch) => number);
  /** The number of threads that play matches. By default one for each core. */
  workers?: number;
  /** Stops the work early when it aborts. */
  signal?: AbortSignal;
}

export interface ResumeOptions extends WorkOptions {
  /** Stop once the run has this many generations in all, including any that it had before. */
  generations?: number;
  /**
   * Stop this many seconds from now. Unless `generations` is given too, a preset's limit on generations no longer
   * applies.
   */
  seconds?: number;
  /**
   * Allows `resume` to continue with a `fitness` that differs from the one that the run has used. `evolve` ignores
   * it.
   */
  newFitness?: boolean;
  /**
   * Called after each generation is stored, with the seconds that the run has taken so far. Flockwork always passes
   * `seconds`. It is optional only so that your own code can call the same function without it.
   */
  onProgress?(generation: GenerationSummary, seconds?: number): void;
}

export interface EvolveOptions extends ExperimentOptions, ResumeOptions {
  /** The path of the run file to create. It must end in `.flock`, and must not exist yet. */
  out: string;
  /** One or more genomes to start the search from. If one comes from a run, that run's experiment is the default. */
  from?: FlockInput | FlockInput[];
}

/** Here `experiment` is the model to fit. By default it is a general model, scaled to the tracks. */
export interface FitOptions extends Omit<EvolveOptions, "from" | "fitness" | "newFitness"> {
  /** The path of a file of tracks or of a folder of such files, or a list of paths. */
  tracks: string | string[];
  /**
   * Called with each note on how the tracks were read, such as gaps that were filled in or rows that were left out.
   * By default each note becomes a process warning.
   */
  onNote?(note: string): void;
}

export interface CompareOptions extends ExperimentOptions, WorkOptions {
  /** The number of matches to play, rounded up to an even number. By default the experiment's `test.matches`. */
  matches?: number;
}

export interface PlayOptions extends ExperimentOptions {
  /** The genes of one flock, or of several. */
  flock?: FlockInput | FlockInput[];
}

/** A run file as it was when it was opened. Generations count from 0, and `flock` is the lead flock by default. */
export interface Run {
  readonly summary: RunSummary;
  /** The run's experiment, with every key filled in. It can be passed as the option `experiment`. */
  readonly experiment: object;
  generation(generation: number, flock?: string): GenerationSummary;
  /** Every genome of a generation, with its training fitness. `parents` are indices into the generation before. */
  genomes(generation: number, flock?: string): (Genome & { fitness: number; parents: number[] })[];
  close(): void;
}
