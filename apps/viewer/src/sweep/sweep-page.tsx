import {
  namesWith,
  type RunDetail,
  type SweepReading,
  type SweepResult,
  spreadOf,
  spreadText,
  sweepReadings,
  unequalSentence,
  withInterval,
} from "@flockwork/analysis";
import type { FlockName } from "@flockwork/core";
import type { Scoring, Unit } from "@flockwork/ga";
import type { JSX } from "preact";
import { ask, runPath, useAnswer, useLoaded } from "../api.ts";
import { flockColour } from "../flocks/colours.ts";
import { href } from "../route.ts";
import { Card, Table } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { forFlock, LearningCurves, Margins, type Whose } from "./sweep-charts.tsx";

type Reading = { unit: Unit; value: SweepReading };

/** Any flock but the lead is tested in fitness, so its curves are read in fitness too. */
const IN_FITNESS: Scoring = { basis: "health", optimised: "fitness" };

/** The flocks that evolve beside the lead in any combination, each with its margin in every one. */
function othersIn({
  cells,
}: SweepResult): { flock: FlockName; margins: SweepReading["margins"] }[] {
  return [...new Set(cells.flatMap(({ others = {} }) => Object.keys(others)))].map((flock) => ({
    flock,
    margins: cells.map(({ others }) => others?.[flock] ?? spreadOf([])),
  }));
}

function Differences({ unit, value: { differences }, flock }: Reading & Whose): JSX.Element {
  const clear = differences.filter((difference) => difference.clear);
  return (
    <Card
      title={`Which differences in ${unit} are clear${forFlock(flock)}?`}
      about="Paired by seed, and allowing for the number of comparisons."
    >
      {clear.length === 0 && (
        <p>
          {differences.length > 0
            ? "There is no clear difference."
            : "It takes two combinations with two finished repeats, and margins in the same unit, to say."}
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
  const readings = sweepReadings(sweep);
  const beside = othersIn(sweep);
  const rows = cells.map(({ label, runs }, i) => {
    const [first, ...others] = runs.filter(({ started }) => started).map(({ file }) => file);
    return [
      <>
        {label}
        {runs.some(({ tied }) => tied) && (
          <small class="gloss">Nothing was selected: every genome had the same fitness.</small>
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
      ...readings.map(({ value }) => spreadText(value.margins[i]) || "none yet"),
      ...beside.map(({ margins }) => spreadText(margins[i]) || "none"),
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
        title={`What converges across independent runs${forFlock(lead)}?`}
        about="The champions agree on these more closely than those of the same search without selection would. One in twenty passes by luck."
      >
        {judged.length === 0 && <p>It takes three finished runs of one combination to say.</p>}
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
  // A sweep's results name no flock but those beside the lead, so its first run is asked.
  const file = sweep.cells.flatMap(({ runs }) => runs).find(({ started }) => started)?.file;
  const { data: run } = useLoaded(file ?? "", async () =>
    file ? ask<RunDetail>(runPath(file)) : undefined,
  );
  const whose = (flock?: FlockName): Whose => ({
    flock,
    colour: run && flock ? flockColour(run.experiment, flock) : "blue",
  });
  const others = othersIn(sweep);
  const first = run?.sides[0].flock;
  const lead = others.length > 0 || first !== "blue" ? first : undefined;
  return (
    <>
      {sweepReadings(sweep).map((reading) => (
        <div key={reading.unit} class="grid">
          <Margins sweep={sweep} {...reading} {...whose(lead)} />
          <Differences {...reading} {...whose(lead)} />
        </div>
      ))}
      <LearningCurves id={id} sweep={sweep} scoring={sweep} flock={lead} />
      {others.map(({ flock, margins }) => (
        <div key={flock} class="grid">
          <Margins sweep={sweep} unit="fitness" value={{ margins, runs: [] }} {...whose(flock)} />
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
      loaded={useAnswer<SweepResult>(`api/sweeps/${encodeURIComponent(id)}`, 4000)}
      what="the sweep"
    >
      {(sweep) => (
        <>
          <h1>{id}</h1>
          <p class="lead">
            A sweep: the same experiment with different settings, each run several times.
            {!sweep.finished && " It is not finished."}
          </p>
          <Results id={id} sweep={sweep} />
        </>
      )}
    </Await>
  );
}
