import { judge } from "@flockwork/analysis";
import { type Genome, sectionOf } from "@flockwork/core";
import { evolvingFlocks } from "@flockwork/ga";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { usePlayed } from "../background/played.ts";
import type { Named } from "../flocks/names.ts";
import { refereeIn, type Terms, whyNoMargin } from "../referee.ts";
import { setQuery } from "../route.ts";
import { Select } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { MeasureTable, Verdict } from "../ui/verdict.tsx";

const MATCH_COUNTS = [40, 200, 1000];

export function CompareCard(props: {
  terms: Terms;
  genomes: readonly [Genome, Genome];
  /** The second flock as a genome of blue, if its genes fit. */
  secondAsBlue?: Genome;
  flocks: Named[];
  query: URLSearchParams;
  ownFitness?: string | null;
}): JSX.Element {
  const { terms, genomes, secondAsBlue, flocks, query, ownFitness } = props;
  const { experiment, flock } = terms;
  const matches = MATCH_COUNTS.find((n) => String(n) === query.get("matches")) ?? 200;
  const question = JSON.stringify([terms, genomes, matches]);
  // A verdict never outlives the terms that it was asked for.
  const [askedFor, setAskedFor] = useState("");
  const asked = askedFor === question;
  const played = usePlayed(asked ? question : "", async (evaluator) =>
    asked
      ? (await judge(refereeIn(terms, evaluator, ownFitness), genomes, matches, secondAsBlue))
          .comparison
      : null,
  );
  const busy = asked && !played.data && !played.error;
  const obstacle = whyNoMargin(terms, ownFitness);
  const unscored =
    !evolvingFlocks(experiment).includes(flock) && sectionOf(experiment, flock).score === null;
  if (obstacle) return <Notice title="No verdict can be given here">{obstacle}</Notice>;
  return (
    <section class="card">
      <div class="toolbar">
        <div class="grow">
          <h2>Which flock is better?</h2>
          <small>
            One match is mostly luck. This plays many, on test seeds.
            {unscored &&
              ` The flock ${flock} has no score of its own, so the experiment’s fitness is used, which may not suit it.`}
          </small>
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
            setAskedFor(busy ? "" : question);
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
                  <Verdict comparison={comparison} experiment={experiment} flocks={flocks} />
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
