// What the dashboard's server sends and its viewer receives.

import type { Fixture, FlockName, Genome } from "@flockwork/core";
import type { Experiment, KeyDifference, Lender, Lineage, Scoring } from "@flockwork/ga";
import type { Champion, GenerationSummary, Goal, RunSummary } from "./run-summary.ts";

/** `lenders` and `scorings` are by evolving flock, and `lender` is the lead's. */
export type RunEntry = { id: string } & (
  | {
      summary: RunSummary;
      lender: Lender;
      lenders: Record<FlockName, Lender>;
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
  goal: Goal;
  /** The names of the parts of the lead flock's fitness. */
  parts: string[];
  /** One for each evolving flock, in the order of the roster. */
  sides: SideDetail[];
  /** The first of the lead champion's test matches. */
  testMatches: { fixture: Fixture; hash: string }[];
}

export interface SideDetail {
  flock: FlockName;
  champion: Genome | null;
  /** What its validation margins are in. */
  scoring: Scoring;
  /** The names of the parts of its fitness. */
  parts: string[];
  /** Evenly spaced generations, the first and last included. */
  series: GenerationSummary[];
  /** The first of its champion's test matches. */
  testMatches: RunDetail["testMatches"];
}

/** `api/runs/ID/FLOCK/history`: the genomes of evenly spaced generations. */
export type History = { generation: number; genomes: Genome[] }[];

/** `api/runs/ID/FLOCK/ending` is an `Ending`, or null before the first generation. */

/** `api/runs/ID/atlas` is an `Atlas`, or null if the run draws none. */

/** `api/runs/ID/eras`: the genomes that met in the run's races. It is null if the run has stored none. */
export interface Eras {
  generations: number[];
  lineages: Lineage[];
}

/** `api/runs/ID/FLOCK/sample`: a few matches of evenly spaced generations, to measure their behaviour by. */
export type MatchSample = { generation: number; fixtures: Fixture[] }[];

/** `api/runs/ID/FLOCK/descent`: the champion last, after its ancestors or, if it has no parent, the champions before it. */
export interface Descent {
  of: "ancestors" | "champions";
  line: { generation: number; slot: number; genome: Genome; fitness: number }[];
}

/** `api/sweeps/ID/curves`, or `api/sweeps/ID/curves/FLOCK` for another flock than the lead: for each combination, its first runs at the same evenly spaced generations. */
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
