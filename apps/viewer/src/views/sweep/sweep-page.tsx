import {
  namesWith,
  type RunDetail,
  type SweepInUnit,
  type SweepResult,
  sampleMeanOf,
  sampleMeanText,
  sweepByUnit,
  unequalSentence,
  withInterval,
} from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import type { MarginUnit, Scoring } from "@flockwork/ga";
import type { JSX } from "preact";
import { href } from "../../browser/route.ts";
import { fetchApi, runPath, useApi } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import { flockColour } from "../../flocks/colours.ts";
import { Card } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { type ChartedFlock, forFlock, LearningCurves, Margins } from "./sweep-charts.tsx";

type ResultsInUnit = { unit: MarginUnit; value: SweepInUnit };

/** The lead flock is the first that evolves. Any other is tested in fitness, so its curves are in fitness too. */
const IN_FITNESS: Scoring = { basis: "health", optimised: "fitness" };

/** The flocks that evolve beside the lead in any combination, each with its margin in every one. */
function othersIn({ cells }: SweepResult): { flock: FlockName; margins: SweepInUnit["margins"] }[] {
  return [...new Set(cells.flatMap(({ others = {} }) => Object.keys(others)))].map((flock) => ({
    flock,
    margins: cells.map(({ others }) => others?.[flock] ?? sampleMeanOf([])),
  }));
}

function Differences({
  unit,
  value: { differences },
  flock,
}: ResultsInUnit & ChartedFlock): JSX.Element {
  const clear = differences.filter((difference) => difference.clear);
  return (
    <Card
      title={`Which differences in ${unit} are clear${forFlock(flock)}?`}
      about="A difference is clear if it is too large to be luck. Runs with the same seed are compared with each other, and the more combinations there are, the stricter the test is."
    >
      {clear.length === 0 && (
        <p>
          {differences.length > 0
            ? "There is no clear difference."
            : "To tell, the sweep needs two combinations that each have two finished runs, with margins in the same unit."}
        </p>
      )}
      {clear.map(({ better, worse, margin }) => (
        <p key={better + worse}>
          <strong>{better}</strong> beats {worse} by {withInterval(margin)}.
        </p>
      ))}
    </Card>
  );
}

function Cells({ sweep, lead }: { sweep: SweepResult; lead?: FlockName }): JSX.Element {
  const { cells } = sweep;
  const readings = sweepByUnit(sweep);
  const beside = othersIn(sweep);
  const rows = cells.map(({ label, runs }, i) => {
    const [first, ...others] = runs.filter(({ started }) => started).map(({ file }) => file);
    return [
      <>
        {label}
        {runs.some(({ tied }) => tied) && (
          <small class="gloss">
            Every genome had the same fitness, so the search had nothing to choose between.
          </small>
        )}
        {cells[i].unequal && <small class="gloss">{unequalSentence(cells[i])}</small>}
        <small class="gloss">
          {runs.map(
            ({ file, started }, repeat) =>
              started && (
                <>
                  <a href={href(["run", file])}>run {repeat + 1}</a> ·{" "}
                </>
              ),
          )}
          {first && (
            <a href={href(["run", first, "alleles"], { with: others.join("|") })}>
              overlay alleles
            </a>
          )}
        </small>
      </>,
      ...readings.map(({ value }) => sampleMeanText(value.margins[i]) || "none yet"),
      ...beside.map(({ margins }) => sampleMeanText(margins[i]) || "none"),
    ];
  });
  const judged = cells.filter(({ convergence }) =>
    convergence.some(({ verdict }) => verdict !== "too early"),
  );
  return (
    <>
      <Card title="Combinations">
        <Table
          heading={[
            "Values",
            ...readings.map(({ unit }) => `Margin in ${unit}${forFlock(lead)} (95 %)`),
            ...beside.map(({ flock }) => `Margin in fitness${forFlock(flock)} (95 %)`),
          ]}
          rows={rows}
        />
      </Card>
      <Card
        title={`What ends up alike in independent runs${forFlock(lead)}?`}
        about={
          judged.length > 0 &&
          "A gene or trait is listed if the runs’ champions have more similar values for it than they would if fitness were random. About one in twenty will be listed by luck alone."
        }
      >
        {judged.length === 0 && (
          <p>To tell, the sweep needs three finished runs of one combination.</p>
        )}
        {judged.map((cell) => (
          <p key={cell.label}>
            <strong>{cell.label}.</strong> Traits: {namesWith(cell, "trait", "converged")}. Genes:{" "}
            {namesWith(cell, "gene", "converged")}.
          </p>
        ))}
      </Card>
    </>
  );
}

function Results({ id, sweep }: { id: string; sweep: SweepResult }): JSX.Element {
  // A sweep's results do not say what the lead flock is called, so that is read from its first run.
  const file = sweep.cells.flatMap(({ runs }) => runs).find(({ started }) => started)?.file;
  const { data: run } = useLoaded(file ?? "", async () =>
    file ? fetchApi<RunDetail>(runPath(file)) : undefined,
  );
  const charted = (flock?: FlockName): ChartedFlock => ({
    flock,
    colour: run && flock ? flockColour(run.experiment, flock) : "blue",
  });
  const others = othersIn(sweep);
  const first = run?.sides[0].flock;
  const lead = others.length > 0 || first !== "blue" ? first : undefined;
  return (
    <>
      {sweepByUnit(sweep).map((reading) => (
        <div key={reading.unit} class="grid">
          <Margins sweep={sweep} {...reading} {...charted(lead)} />
          <Differences {...reading} {...charted(lead)} />
        </div>
      ))}
      <LearningCurves id={id} sweep={sweep} scoring={sweep} flock={lead} />
      {others.map(({ flock, margins }) => (
        <div key={flock} class="grid">
          <Margins sweep={sweep} unit="fitness" value={{ margins, runs: [] }} {...charted(flock)} />
          <LearningCurves id={id} sweep={sweep} scoring={IN_FITNESS} flock={flock} />
        </div>
      ))}
      <Cells sweep={sweep} lead={lead} />
    </>
  );
}

export function SweepPage({ id }: { id: string }): JSX.Element {
  return (
    <Await
      loaded={useApi<SweepResult>(`api/sweeps/${encodeURIComponent(id)}`, 4000)}
      what="the sweep"
    >
      {(sweep) => (
        <>
          <h1>{id}</h1>
          <p class="lead">
            A sweep tries one experiment with different combinations of settings, and runs each
            combination several times.
            {!sweep.finished && " It is not finished."}
          </p>
          <Results id={id} sweep={sweep} />
        </>
      )}
    </Await>
  );
}
