// What the dashboard's server sends and its viewer receives.

import type { Fixture, FlockName, Genome } from "@flockwork/core";
import type { Experiment, GeneLayout, KeyDifference, Lineage, Scoring } from "@flockwork/ga";
import type { Champion, GenerationSummary, RunGoal, RunSummary } from "./run-summary.ts";

/** `lenders` has the gene layout of each evolving flock, and `lender` is the lead flock's. */
export type RunEntry = { id: string } & (
  | {
      summary: RunSummary;
      lender: GeneLayout;
      lenders: Record<FlockName, GeneLayout>;
      scorings: Record<FlockName, Scoring>;
    }
  | { error: string }
);

/** `api/runs` */
export interface Listing {
  runs: RunEntry[];
  /** Ids for `api/sweeps/ID` and `api/tournaments/ID`. */
  sweeps: string[];
  tournaments: string[];
}

/** `api/runs/ID` */
export interface RunDetail {
  id: string;
  summary: RunSummary;
  experiment: Experiment;
  goal: RunGoal;
  /** The names of the parts of the lead flock's fitness. */
  parts: string[];
  /** One for each evolving flock, in the order of the roster. */
  sides: FlockDetail[];
  /** The first few test matches of the lead flock's champion. */
  testMatches: { fixture: Fixture; hash: string }[];
}

export interface FlockDetail {
  flock: FlockName;
  champion: Genome | null;
  /** The units of this flock's validation margins. */
  scoring: Scoring;
  /** The names of the parts of its fitness. */
  parts: string[];
  /** Evenly spaced generations, the first and last included. */
  series: GenerationSummary[];
  /** The first few test matches of this flock's champion. */
  testMatches: RunDetail["testMatches"];
}

/** `api/runs/ID/FLOCK/history`: the genomes of evenly spaced generations. */
export type History = { generation: number; genomes: Genome[] }[];

/** `api/runs/ID/FLOCK/ending` is an `Ending`, or null before the first generation. */

/** `api/runs/ID/atlas` is an `Atlas`, or null if the run draws none. */

/**
 * `api/runs/ID/eras`: the champions that played each other to judge an arms race. It is null if the run has stored
 * none.
 */
export interface Eras {
  generations: number[];
  lineages: Lineage[];
}

/** `api/runs/ID/FLOCK/sample`: a few matches of evenly spaced generations, to measure their behaviour by. */
export type MatchSample = { generation: number; fixtures: Fixture[] }[];

/**
 * `api/runs/ID/FLOCK/descent`: the champion's ancestors, ending with the champion. If it has no parent, the earlier
 * champions are listed instead.
 */
export interface Descent {
  of: "ancestors" | "champions";
  line: { generation: number; slot: number; genome: Genome; fitness: number }[];
}

/**
 * `api/sweeps/ID/curves` for the lead flock, or `api/sweeps/ID/curves/FLOCK` for another. For each combination of the
 * sweep, it has the first few runs, all sampled at the same evenly spaced generations.
 */
export type SweepCurves = {
  id: string;
  series: GenerationSummary[];
  /** Null if the series stops before the run does. */
  champion: Champion | null;
}[][];

/** `api/presets` */
export type PresetList = {
  name: string;
  group: string;
  about: string;
  text: string;
  experiment: Experiment;
}[];

/** `api/runs/ID/tracks`: the tracks of a fit, packed and in Base64. It is null for any other run. */
export type PackedTracks = { packed: string } | null;

/** `api/runs/ID/FLOCK/series/FROM/TO` is a `series` of only those generations. */

/** `api/runs/ID/changes`: the keys in which a run differs from a preset, with the run's value first. */
export interface Changes {
  preset: string;
  differences: KeyDifference[];
}
