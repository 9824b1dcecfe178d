// Runs of format 1. Reading one fills in what it lacks in memory, and only resuming changes the file.

import type { Standing } from "@flockwork/analysis";
import { type Experiment, fitnessPerHealth, scoringOf } from "@flockwork/ga";
import type Database from "better-sqlite3";
import { FORMAT_VERSION } from "./format.ts";
import { type RunState, standingSchema } from "./state.ts";

/** What takes each format to the next. */
const MIGRATIONS: Record<number, string> = {
  1: `ALTER TABLE generations ADD fitness_margin REAL;
      ALTER TABLE generations ADD fitness_margin_low REAL;
      ALTER TABLE generations ADD fitness_margin_high REAL;`,
};

/** Call it inside a transaction. */
export function migrate(database: Database.Database): void {
  for (
    let format = Number(database.pragma("user_version", { simple: true }));
    format < FORMAT_VERSION;
    format++
  )
    database.exec(`${MIGRATIONS[format]} PRAGMA user_version = ${format + 1}`);
}

/** Counts the ties that format 1 did not. The mean of equal numbers can be off by rounding. */
export const COUNT_TIED =
  "SELECT count(*) AS tied FROM generations WHERE flock = 'blue' AND sd <= 1e-13 * abs(best)";

/** A stored comparison with its standing in fitness, wherever that follows from the one that it has. */
export function withFitnessStanding(
  comparison: object,
  experiment: Experiment,
  { fitness }: RunState,
): object {
  if ("optimised" in comparison) return comparison;
  const { basis, optimised } = scoringOf(experiment, fitness !== undefined);
  if (basis !== optimised) {
    const unscored =
      'The release that tested this run kept none. "flockwork resume" tests it again.';
    return { ...comparison, optimised, byFitness: null, unscored };
  }
  const rate = (basis === "health" && fitnessPerHealth(experiment)) || 1;
  const standing: Standing = standingSchema.parse(comparison);
  const { mean, low, high } = standing.margin;
  const margin = { mean: rate * mean, low: rate * low, high: rate * high };
  return { ...comparison, optimised, byFitness: { ...standing, margin } };
}
