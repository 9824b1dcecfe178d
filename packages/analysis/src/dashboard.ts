// What the dashboard's server sends and its viewer receives.

import type { Fixture, FlockName, Genome } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import type { GenerationSummary, RunSummary } from "./run-summary.ts";

export type RunEntry = { id: string } & ({ summary: RunSummary } | { error: string });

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
  /** The names of the parts of fitness. */
  parts: string[];
  /** For each evolving flock, blue first: evenly spaced generations, the first and last included. */
  sides: { flock: FlockName; champion: Genome | null; series: GenerationSummary[] }[];
  /** The first of the champion's test matches. */
  testMatches: { fixture: Fixture; hash: string }[];
}

/** `api/runs/ID/FLOCK/history`: the genomes of evenly spaced generations. */
export type History = { generation: number; genomes: Genome[] }[];

/** `api/runs/ID/FLOCK/ending` is an `Ending`, or null before the first generation. */

/** `api/presets` */
export type PresetList = { name: string; about: string; experiment: Experiment }[];
