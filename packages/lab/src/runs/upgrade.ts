// Runs of format 1. Reading one fills in what it lacks in memory, and only resuming changes the file.

import type { Standing } from "@flockwork/analysis";
import { type Experiment, fitnessPerHealth, scoringOf } from "@flockwork/ga";
import type Database from "better-sqlite3";
import { FORMAT_VERSION } from "./format.ts";
import type { RunState } from "./state.ts";
import { standingSchema } from "./state-schema.ts";

/** The SQL that migrates each format to the next. */
const MIGRATIONS: Record<number, string> = {
  1: `ALTER TABLE generations ADD fitness_margin REAL;
      ALTER TABLE generations ADD fitness_margin_low REAL;
      ALTER TABLE generations ADD fitness_margin_high REAL;`,
};

/** Migrates a file to the current format. Call it inside a transaction. */
export function migrate(database: Database.Database): void {
  for (
    let format = Number(database.pragma("user_version", { simple: true }));
    format < FORMAT_VERSION;
    format++
  )
    database.exec(`${MIGRATIONS[format]} PRAGMA user_version = ${format + 1}`);
}

/**
 * Counts the generations in which all genomes had the same fitness, which format 1 did not store. The tolerance is
 * there because rounding can give equal numbers a standard deviation above 0.
 */
export const COUNT_TIED =
  "SELECT count(*) AS tied FROM generations WHERE flock = 'blue' AND sd <= 1e-13 * abs(best)";

/** Adds the result by fitness to a comparison of format 1, if that can be worked out from the result that it stored. */
export function withFitnessStanding(
  comparison: object,
  experiment: Experiment,
  { fitness }: RunState,
): object {
  if ("optimised" in comparison) return comparison;
  const { basis, optimised } = scoringOf(experiment, fitness !== undefined);
  if (basis !== optimised) {
    const unscored =
      'The release that tested this run did not store the result by fitness. "flockwork resume" tests it again.';
    return { ...comparison, optimised, byFitness: null, unscored };
  }
  const rate = (basis === "health" && fitnessPerHealth(experiment)) || 1;
  const standing: Standing = standingSchema.parse(comparison);
  const { mean, low, high } = standing.margin;
  const margin = { mean: rate * mean, low: rate * low, high: rate * high };
  return { ...comparison, optimised, byFitness: { ...standing, margin } };
}
