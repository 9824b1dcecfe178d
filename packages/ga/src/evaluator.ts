import {
  type Fixture,
  type MatchResult,
  playMatch,
  provideTracks,
  type Scenario,
} from "@flockwork/core";

/** Matches to play. It is plain data, so it can go to another thread or machine. */
export interface Batch {
  scenario: Scenario;
  fixtures: Fixture[];
  /** Which of the measures that are averaged over a match to take. By default, all of them. */
  measures?: string[];
  /** The scenario's tracks, packed, for a thread that may not have them yet. */
  tracks?: Uint8Array;
}

/** Plays matches, on this thread or on others or on other machines. The results are in the order of the fixtures. */
export interface Evaluator {
  /** An urgent batch goes ahead of those that are waiting. */
  play(batch: Batch, urgent?: boolean): Promise<MatchResult[]>;
}

export function playBatch(
  { scenario, fixtures, measures, tracks }: Batch,
  onSteps?: (steps: number) => void,
): MatchResult[] {
  if (tracks && scenario.tracks?.data) provideTracks(scenario.tracks.data.digest, () => tracks);
  return fixtures.map((fixture) => playMatch(scenario, fixture, { measures, onSteps }));
}
