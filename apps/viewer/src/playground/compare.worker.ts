import { type Comparison, compareDuel } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import { duel, type Evaluator, type Experiment, playBatch, Referee } from "@flockwork/ga";

export interface CompareRequest {
  experiment: Experiment;
  genomes: readonly [Genome, Genome];
  matches: number;
}

export type CompareUpdate = { played: number } | { comparison: Comparison } | { error: string };

const tell = (update: CompareUpdate): void => postMessage(update);

const reporting: Evaluator = {
  play: async (batch) =>
    batch.fixtures.flatMap((fixture, played) => {
      tell({ played });
      return playBatch({ ...batch, fixtures: [fixture] });
    }),
};

addEventListener(
  "message",
  ({ data: { experiment, genomes, matches } }: MessageEvent<CompareRequest>) => {
    duel(new Referee(experiment, reporting), genomes, matches).then(
      (played) => tell({ comparison: compareDuel(played) }),
      (error: Error) => tell({ error: error.message }),
    );
  },
);
