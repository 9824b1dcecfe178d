import { figure, namesWith, type SweepResult, withInterval } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useAnswer } from "../api.ts";
import { Plot } from "../charts/chart.tsx";
import { dots, line } from "../charts/marks.ts";
import { href } from "../route.ts";
import { faded, usePalette } from "../theme.ts";
import { Card, Table } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";

function Margins({ cells }: SweepResult): JSX.Element {
  const palette = usePalette();
  const runs = cells.flatMap((cell, i) =>
    cell.runs.flatMap(({ margin }) => (margin === null ? [] : [{ x: i + 1.08, y: margin }])),
  );
  const means = cells.flatMap(({ margin: { mean } }, i) =>
    mean === null ? [] : [{ x: i + 1, y: mean }],
  );
  const intervals = cells.flatMap(({ margin: { low, high } }, i) =>
    low === null || high === null
      ? []
      : [
          line(
            "",
            [low, high].map((y) => ({ x: i + 1, y })),
            palette.blue,
          ),
        ],
  );
  return (
    <Card
      title="Test margins"
      about="Each run counts once. The line is a 95 % interval for the mean."
    >
      <Plot
        description="Test margins of each combination"
        x={{ label: "combination", min: 0.5, max: cells.length + 0.5, whole: true }}
        y={{ label: "test margin" }}
        series={[
          dots("mean", means, palette.blue, 5),
          dots("one run", runs, faded(palette.gold, 0.8), 3),
          ...intervals,
        ]}
      />
    </Card>
  );
}

function Differences({ differences }: SweepResult): JSX.Element {
  const clear = differences.filter((difference) => difference.clear);
  return (
    <Card
      title="Which differences are clear?"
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

function Cells({ cells }: SweepResult): JSX.Element {
  const rows = cells.map(({ label, runs, margin: { mean, low, high } }, i) => {
    const [first, ...others] = runs.filter(({ started }) => started).map(({ file }) => file);
    return [
      <>
        {i + 1}. {label}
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
      mean === null
        ? "not finished"
        : low === null || high === null
          ? figure(mean)
          : withInterval({ mean, low, high }),
    ];
  });
  const judged = cells.filter(({ convergence }) =>
    convergence.some(({ verdict }) => verdict !== "too early"),
  );
  return (
    <>
      <Card title="Combinations">
        <Table heading={["Values", "Margin (95 %)"]} rows={rows} />
      </Card>
      <Card
        title="What converges across independent runs?"
        about="The runs agree on these more closely than random genomes would. It takes three runs to say."
      >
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
          <div class="grid">
            <Margins {...sweep} />
            <Differences {...sweep} />
          </div>
          <Cells {...sweep} />
        </>
      )}
    </Await>
  );
}
