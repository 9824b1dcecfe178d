import { type Comparison, compareDuel } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import { absentFitness, duel, type Experiment, marginBasis, Referee } from "@flockwork/ga";
import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { backgroundEvaluator } from "../background.ts";
import { setQuery } from "../route.ts";
import { Select } from "../ui/parts.tsx";
import { Notice } from "../ui/states.tsx";
import { MeasureTable, Verdict } from "../ui/verdict.tsx";

export const MATCH_COUNTS = [40, 200, 1000];

interface Props {
  experiment: Experiment;
  genomes: readonly [Genome, Genome];
  matches: number;
  names: [string, string];
  /** The name of the run's own fitness, whose code a browser does not have. */
  ownFitness?: string | null;
}

type Update = { played: number } | { comparison: Comparison } | { error: string };

/** Give it a key that changes with its flocks, so that no verdict outlives them. */
export function CompareCard({
  experiment,
  genomes,
  matches,
  names,
  ownFitness,
}: Props): JSX.Element {
  const absent = ownFitness
    ? `This run was evolved with the fitness in ${ownFitness}, which only “flockwork compare --fitness” can load.`
    : undefined;
  const [update, setUpdate] = useState<Update | null>(null);
  const busy = update !== null && "played" in update;
  useEffect(() => {
    if (!busy) return;
    const stop = new AbortController();
    const evaluator = backgroundEvaluator(stop.signal, ({ length }) =>
      setUpdate((last) => last && { played: length }),
    );
    duel(
      new Referee(experiment, evaluator, absent ? absentFitness(absent) : undefined),
      genomes,
      matches,
    ).then(
      (played) => setUpdate({ comparison: compareDuel(played) }),
      (error: Error) => stop.signal.aborted || setUpdate({ error: error.message }),
    );
    return () => stop.abort();
  }, [busy]);
  if (absent && marginBasis(experiment) === "fitness")
    return <Notice title="No verdict can be given here">{absent}</Notice>;
  return (
    <section class="card">
      <div class="toolbar">
        <div class="grow">
          <h3>Which flock is better?</h3>
          <small>One match is mostly luck. This plays many, on test seeds.</small>
        </div>
        <Select
          label="Matches"
          value={matches}
          options={MATCH_COUNTS.map((n) => [n, String(n)])}
          onChange={(value) => setQuery({ matches: value }, "replace")}
        />
        <button
          type="button"
          class="primary"
          onClick={() => setUpdate(busy ? null : { played: 0 })}
        >
          {busy ? "Cancel" : "Compare"}
        </button>
        {busy && <progress aria-label="Matches played" value={update.played} max={matches} />}
      </div>
      {update && "error" in update && (
        <Notice title="The comparison failed" problem>
          {update.error}
        </Notice>
      )}
      {update && "comparison" in update && (
        <div role="status">
          <Verdict comparison={update.comparison} names={names} />
          <MeasureTable comparison={update.comparison} scenario={experiment} names={names} />
        </div>
      )}
    </section>
  );
}
