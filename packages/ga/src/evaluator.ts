import { type Fixture, type MatchResult, playMatch, type Scenario } from "@flockwork/core";

/** Matches to play. It is plain data, so it can go to another thread or machine. */
export interface Batch {
  scenario: Scenario;
  fixtures: Fixture[];
  /** The averaged measures to take; all, if absent. */
  measures?: string[];
}

/** Plays matches somewhere, and gives their results in the order of the fixtures. */
export interface Evaluator {
  /** An urgent batch goes ahead of those that are waiting. */
  play(batch: Batch, urgent?: boolean): Promise<MatchResult[]>;
}

export function playBatch(
  { scenario, fixtures, measures }: Batch,
  onSteps?: (steps: number) => void,
): MatchResult[] {
  return fixtures.map((fixture) => playMatch(scenario, fixture, { measures, onSteps }));
}
