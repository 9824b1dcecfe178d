import {
  namesWith,
  type SweepReading,
  type SweepResult,
  spreadText,
  sweepReadings,
  unequalSentence,
  withInterval,
} from "@flockwork/analysis";
import type { Unit } from "@flockwork/ga";
import type { JSX } from "preact";
import { useAnswer } from "../api.ts";
import { href } from "../route.ts";
import { Card, Table } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { LearningCurves, Margins } from "./sweep-charts.tsx";

type Reading = { unit: Unit; value: SweepReading };

function Differences({ unit, value: { differences } }: Reading): JSX.Element {
  const clear = differences.filter((difference) => difference.clear);
  return (
    <Card
      title={`Which differences in ${unit} are clear?`}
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

function Cells(sweep: SweepResult): JSX.Element {
  const { cells } = sweep;
  const readings = sweepReadings(sweep);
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
    ];
  });
  const judged = cells.filter(({ convergence }) =>
    convergence.some(({ verdict }) => verdict !== "too early"),
  );
  return (
    <>
      <Card title="Combinations">
        <Table
          heading={["Values", ...readings.map(({ unit }) => `Margin in ${unit} (95 %)`)]}
          rows={rows}
        />
      </Card>
      <Card
        title="What converges across independent runs?"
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
          {sweepReadings(sweep).map((reading) => (
            <div key={reading.unit} class="grid">
              <Margins sweep={sweep} {...reading} />
              <Differences {...reading} />
            </div>
          ))}
          <LearningCurves id={id} sweep={sweep} />
          <Cells {...sweep} />
        </>
      )}
    </Await>
  );
}
