import {
  count,
  headlineOf,
  type Listing,
  type RunEntry,
  standingsOf,
  validationMargins,
} from "@flockwork/analysis";
import type { ComponentChildren, JSX } from "preact";
import { href } from "../../browser/route.ts";
import { Status } from "../../ui/parts.tsx";
import { Table } from "../../ui/table.tsx";
import { Estimate } from "../../ui/verdict.tsx";

const RESULTS = { first: "a clear win", second: "a clear loss", unclear: "no clear difference" };

/** The margin of each evolving flock's champion. The flocks are named, unless blue is the only one that evolves. */
function Margins({ summary, scorings }: Extract<RunEntry, { summary: object }>): JSX.Element {
  const champions = Object.entries(summary.champions);
  const named = champions.some(([flock]) => flock !== "blue");
  return (
    <>
      {champions.map(([flock, champion]) => {
        const { test } = champion;
        if (test?.skill)
          return (
            <div key={flock}>
              <Estimate value={test.skill} />
              <small class="gloss">skill at forecasting unseen tracks</small>
            </div>
          );
        const [standing] = test ? standingsOf(headlineOf(test)) : [];
        const [validated] = validationMargins(scorings[flock], champion);
        return (
          <div key={flock}>
            <Estimate value={standing?.value.margin ?? validated.value} />
            <small class="gloss">
              {named && `${flock}: `}
              {standing
                ? `margin in ${standing.unit}, ${RESULTS[standing.value.verdict]}${test?.unequal && !test.asBlue ? ", but blue and red differ in more than genes" : ""}`
                : `margin in ${validated.unit}, not tested yet`}
            </small>
          </div>
        );
      })}
    </>
  );
}

function rowOf(entry: RunEntry): ComponentChildren[] {
  if ("error" in entry) {
    return [
      <>
        {entry.id}
        <small class="gloss">{entry.error}</small>
      </>,
      <span key="status" class="badge bad">
        unreadable
      </span>,
      "",
    ];
  }
  const { name, seed, status, generations } = entry.summary;
  return [
    <>
      <a href={href(["run", entry.id])}>{entry.id}</a>
      <small class="gloss">
        {name}, seed {seed}
      </small>
    </>,
    <>
      <Status status={status} />
      <small class="gloss unbroken">{count(generations, "generation")}</small>
    </>,
    <Margins key="margins" {...entry} />,
  ];
}

function Studies({ sweeps, tournaments }: Listing): JSX.Element {
  const studies = [
    ...sweeps.map((id) => ["sweep", id]),
    ...tournaments.map((id) => ["tournament", id]),
  ];
  return (
    <div class="grid small">
      {studies.map(([kind, id]) => (
        <a key={kind + id} class="card link" href={href([kind, id])}>
          <h2>{id}</h2>
          <small>A {kind}</small>
        </a>
      ))}
    </div>
  );
}

/** The runs, sweeps and tournaments that the dashboard was given. */
export function Runs({ listing }: { listing: Listing }): JSX.Element {
  return (
    <>
      <h2>Runs</h2>
      <p class="lead">
        A run searches for better steering for one flock or for several. The best genes that it
        finds are the champion. It then tests each champion against the hand-tuned genes, which are
        the values written in the experiment. The margin is the champion’s lead in that test, and ±
        gives its 95 % interval.
        {listing.runs.some((run) => "summary" in run && run.summary.test?.skill) &&
          " A model that was fitted to animals’ tracks has a skill instead: 0 is no better than guessing that they fly straight on, and 1 is perfect."}
      </p>
      <Studies {...listing} />
      {listing.runs.length > 0 && (
        <section class="card">
          <Table heading={["Run", "Status", "Result"]} rows={listing.runs.map(rowOf)} />
        </section>
      )}
    </>
  );
}
