import { playComparison } from "@flockwork/analysis";
import { type Genome, sectionOf } from "@flockwork/core";
import { evolvingFlocks } from "@flockwork/ga";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { setQuery } from "../browser/route.ts";
import { type DuelSetup, refereeIn, whyNoMargin } from "../flocks/duel-setup.ts";
import type { FlockLabel } from "../flocks/labels.ts";
import { Select } from "../ui/fields.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { MeasureTable, Verdict } from "../ui/verdict.tsx";
import { usePlayed } from "../workers/use-played.ts";

const MATCH_COUNTS = [40, 200, 1000];

export function CompareCard(props: {
  setup: DuelSetup;
  genomes: readonly [Genome, Genome];
  /**
   * The second flock's genes as a genome of the first flock, if they fit it. The two can then be compared in one role.
   */
  secondAsBlue?: Genome;
  flocks: FlockLabel[];
  query: URLSearchParams;
  ownFitness?: string | null;
}): JSX.Element {
  const { setup, genomes, secondAsBlue, flocks, query, ownFitness } = props;
  const { experiment, flock } = setup;
  const matches = MATCH_COUNTS.find((n) => String(n) === query.get("matches")) ?? 200;
  const question = JSON.stringify([setup, genomes, matches]);
  // The verdict is shown only while the question is the one that was asked, so any change of genes or world hides it.
  const [askedFor, setAskedFor] = useState("");
  const asked = askedFor === question;
  const played = usePlayed(asked ? question : "", async (evaluator) =>
    asked
      ? (
          await playComparison(
            refereeIn(setup, evaluator, ownFitness),
            genomes,
            matches,
            secondAsBlue,
          )
        ).comparison
      : null,
  );
  const busy = asked && !played.data && !played.error;
  const whyNot = whyNoMargin(setup, ownFitness);
  const unscored =
    !evolvingFlocks(experiment).includes(flock) && sectionOf(experiment, flock).score === null;
  if (whyNot) return <Notice title="No verdict can be given here">{whyNot}</Notice>;
  return (
    <section class="card">
      <div class="toolbar">
        <div class="grow">
          <h2>Which flock is better?</h2>
          <small>
            One match is mostly luck, so this plays many, each from a random start that no search
            has used.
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
