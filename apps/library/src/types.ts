// The library's contract. It is spelt out here, not borrowed from the packages behind it, so that
// they can change and the type checker will say if that breaks a promise.

/** A preset's name, a file's path, or an object with the keys of an experiment file. */
export type ExperimentInput = string | object;

/** What a genome file holds. Genes that it does not name stay hand-tuned. */
export interface Genome {
  genes: Record<string, number>;
  /** The flock that they are for. By default the lead flock, which is blue unless only others evolve. */
  flock?: string;
}

/** `"hand-tuned"`, the path of a genome file or a run, `"RUN@G"`, `"RUN@3x5"`, `"RUN@hawks"`, or the genes themselves. */
export type FlockInput = string | Genome;

/** An estimate with its 95 % interval. */
export interface Interval {
  mean: number;
  low: number;
  high: number;
}

export interface Comparison {
  matches: number;
  /** The flock that is clearly better. */
  verdict: "first" | "second" | "unclear";
  /** The first's lead, in health per starting boid or, with no rival, in fitness. */
  margin: Interval;
  winRate: number;
  winRateInterval: { low: number; high: number };
  /** What was optimised, and so what to go by. With `"health"`, the two verdicts are the same. */
  optimised: "health" | "fitness";
  /** The same four figures in fitness. Null if a flock could not be scored: `unscored` says why. */
  byFitness: Pick<Comparison, "verdict" | "margin" | "winRate" | "winRateInterval"> | null;
  unscored?: string;
  measures: Record<string, { first: Interval; second: Interval }>;
  /** Each flock's own fitness. It is given only where the two never meet. */
  fitness?: { first: Interval; second: Interval };
  /** Only in a fit: the first's skill, which is 1 − its error / the error of flying straight on, and the second's. */
  skill?: Interval;
  secondSkill?: Interval;
  /** Only in the test of a fit: the same model with no social force, and the champion's skill less that one's. */
  fit?: { alone: { skill: Interval; genes: Record<string, number> }; socialSkill: Interval };
  /** The flock that both genomes flew as, where that is not blue, and the other flocks that flew their champions. */
  flock?: string;
  companions?: string[];
  /** Only where blue and red differ in more than genes: each such key, with blue's value and red's as JSON. */
  unequal?: { key: string; values: [string, string] }[];
  /** What to go by there: the first flock against the `baseline`, each flying as blue against the same red. */
  asBlue?: Comparison & { baseline: "second" | "hand-tuned" };
}

export interface Champion extends Genome {
  generation: number;
  traits: Record<string, number>;
}

/** How a flock's later champions stand to its earlier ones, against the same opponents. */
export interface Headway {
  verdict: "gains" | "loses" | "circles" | "unclear";
  lead: Interval;
}

/** The champions of some generations of two flocks, each against each. */
export interface Race {
  generations: number[];
  /** `scores` has a row for each of the flock's own champions. `lately` is of the later half of them. */
  sides: {
    flock: string;
    against: string;
    scores: number[][];
    whole: Headway;
    lately: Headway | null;
  }[];
}

export interface RunSummary {
  name: string;
  seed: number;
  status: "running" | "finished" | "interrupted" | "failed" | "killed";
  generations: number;
  /** Those in which every genome had the same fitness, so that nothing was selected. */
  tiedGenerations: number;
  /** The name of the fitness that took the place of the experiment's weights, if one did. */
  ownFitness: string | null;
  matches: number;
  digest: string;
  /** Of the lead flock. */
  champion: Champion | null;
  /** Of every flock that evolves. Each test is against that flock's hand-tuned self, and is null until the run has finished. */
  champions: Record<
    string,
    Champion & { flock: string; tiedGenerations: number; test: Comparison | null }
  >;
  /** One for each pair of evolving flocks, once the run has finished. */
  races?: Race[];
  /** Only where the experiment draws one. `held` counts the cells whose flock stayed in them on test seeds, and `outside` is the share of genomes that had no cell. */
  atlas?: { cells: number; filled: number; held: number | null; outside: number };
  /** Null until the run has finished. */
  test: Comparison | null;
}

export interface GenerationSummary {
  generation: number;
  /** Training fitness. */
  best: number;
  mean: number;
  diversity: number;
  /** The champion's validation margin. */
  margin: number;
  /** The same in fitness, where that is known. */
  fitnessMargin: number | null;
  /** Matches of the run so far. */
  matches: number;
}

/** `Name` is that of a flock that can be caught. */
export interface MatchResult<Name extends string = "blue" | "red"> {
  seed: number;
  steps: number;
  boidSteps: number;
  hash: string;
  /** Each flock's measures, by name. */
  flocks: { blue: Record<string, number>; red?: Record<string, number> } & Record<
    string,
    Record<string, number>
  >;
  /** Those of the section `predators`, if it has any. */
  predators?: Record<string, number>;
  caught: { step: number; age: number; flock: Name }[];
}

export interface ExperimentOptions {
  /** By default the experiment of a run among the flocks, or else the contest. */
  experiment?: ExperimentInput;
  /** Keys to override, such as `{ "ga.population": 64 }`. */
  set?: Record<string, unknown>;
  seed?: number;
}

/** What a fitness function is told of one match. */
export interface ScoredMatch {
  /** The measures of the genome's flock and of its first rival. */
  flock: Record<string, number>;
  rival: Record<string, number> | null;
  /** The name of the genome's flock, and the measures of every flock by name. */
  name: string;
  flocks: Record<string, Record<string, number>>;
  /** The mean final health of the boids that carried the genome. */
  self: number;
  seed: number;
  steps: number;
}

export interface WorkOptions {
  /** In place of the experiment's weights: a function, or the path of a file that exports one. */
  fitness?: string | ((match: ScoredMatch) => number);
  /** Threads. By default one for each core. */
  workers?: number;
  signal?: AbortSignal;
}

export interface ResumeOptions extends WorkOptions {
  /** The total to reach. */
  generations?: number;
  /** Stop after this long. Alone, it lifts a preset's limit on generations. */
  seconds?: number;
  /** Go on although `fitness` has changed. Only `resume` takes it. */
  newFitness?: boolean;
  /**
   * Called as each generation is stored, with the run's time so far. Flockwork always gives
   * `seconds`. It is optional so that a program may pass on the generation alone.
   */
  onProgress?(generation: GenerationSummary, seconds?: number): void;
}

export interface EvolveOptions extends ExperimentOptions, ResumeOptions {
  /** The run file to make. It ends in `.flock`, and must not exist. */
  out: string;
  /** What the search starts from. A run among them also gives the default experiment. */
  from?: FlockInput | FlockInput[];
}

/** `experiment` is the model. By default it is a general one that is scaled to the tracks. */
export interface FitOptions extends Omit<EvolveOptions, "from" | "fitness" | "newFitness"> {
  /** A tracker's file, a folder of them, or a list. */
  tracks: string | string[];
  /** Is told what the tracks were taken to be, and what was bridged or left out. By default each note is a process warning. */
  onNote?(note: string): void;
}

export interface CompareOptions extends ExperimentOptions, WorkOptions {
  matches?: number;
}

export interface PlayOptions extends ExperimentOptions {
  /** The genes of one flock, or of several. */
  flock?: FlockInput | FlockInput[];
}

/** A run file as it stood when it was opened. `flock` is the lead flock unless it is given. */
export interface Run {
  readonly summary: RunSummary;
  /** Every key resolved. It is itself an `ExperimentInput`. */
  readonly experiment: object;
  generation(generation: number, flock?: string): GenerationSummary;
  genomes(generation: number, flock?: string): (Genome & { fitness: number; parents: number[] })[];
  close(): void;
}
