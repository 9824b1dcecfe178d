import { judge } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { usePlayed } from "../background.ts";
import type { Named } from "../flocks.ts";
import { refereeIn, whyNoMargin } from "../referee.ts";
import { setQuery } from "../route.ts";
import { Select } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { MeasureTable, Verdict } from "../ui/verdict.tsx";

const MATCH_COUNTS = [40, 200, 1000];

export function CompareCard(props: {
  experiment: Experiment;
  genomes: readonly [Genome, Genome];
  /** The second flock as a genome of blue, if its genes fit. */
  secondAsBlue?: Genome;
  flocks: Named[];
  query: URLSearchParams;
  ownFitness?: string | null;
}): JSX.Element {
  const { experiment, genomes, secondAsBlue, flocks, query, ownFitness } = props;
  const matches = MATCH_COUNTS.find((n) => String(n) === query.get("matches")) ?? 200;
  const terms = JSON.stringify([experiment, genomes, matches]);
  // A verdict never outlives the terms that it was asked for.
  const [askedFor, setAskedFor] = useState("");
  const asked = askedFor === terms;
  const played = usePlayed(asked ? terms : "", async (evaluator) =>
    asked
      ? (await judge(refereeIn(experiment, evaluator, ownFitness), genomes, matches, secondAsBlue))
          .comparison
      : null,
  );
  const busy = asked && !played.data && !played.error;
  const obstacle = whyNoMargin(experiment, ownFitness);
  if (obstacle) return <Notice title="No verdict can be given here">{obstacle}</Notice>;
  return (
    <section class="card">
      <div class="toolbar">
        <div class="grow">
          <h2>Which flock is better?</h2>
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
          onClick={({ currentTarget }) => {
            setAskedFor(busy ? "" : terms);
            setTimeout(() =>
              currentTarget.closest("section")?.scrollIntoView({ block: "nearest" }),
            );
          }}
        >
          {busy ? "Cancel" : "Compare"}
        </button>
      </div>
      {asked && (
        <div class="outcome">
          <Await loaded={played} what="the comparison">
            {(comparison) =>
              comparison && (
                <div role="status">
                  <Verdict comparison={comparison} flocks={flocks} />
                  <MeasureTable comparison={comparison} scenario={experiment} flocks={flocks} />
                </div>
              )
            }
          </Await>
        </div>
      )}
    </section>
  );
}
