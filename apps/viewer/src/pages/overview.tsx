import {
  caveats,
  count,
  figure,
  type GenerationSummary,
  marginUnit,
  type RunDetail,
  testedNames,
  validationMargins,
} from "@flockwork/analysis";
import type { JSX } from "preact";
import { type Axis, Plot, type Point } from "../charts/chart.tsx";
import { band, line } from "../charts/marks.ts";
import { href } from "../route.ts";
import { seriesColour, usePalette } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import { MeasureTable, Stat, Verdict } from "../ui/verdict.tsx";
import { MarginCharts } from "./margin-charts.tsx";
import type { RunViewProps } from "./run-view.ts";

function Result({ run }: { run: RunDetail }): JSX.Element {
  const { test, champion, status } = run.summary;
  const notes = caveats(run.experiment, run.summary);
  return (
    <section class="card hero">
      {test ? (
        <Verdict comparison={test} names={testedNames(run.experiment)} />
      ) : (
        <>
          <h2 class="verdict">
            {status === "running" ? "Still evolving." : "Stopped before its test."} No verdict yet.
          </h2>
          <div class="stats">
            {champion &&
              validationMargins(run.summary, champion).map(({ unit, value }) => (
                <Stat
                  label={`Validation margin, in ${marginUnit(unit)}`}
                  value={figure(value.mean)}
                  note={`over ${count(champion.validation.matches, "match", "matches")} that helped to pick the champion`}
                />
              ))}
          </div>
        </>
      )}
      {notes.length > 0 && (
        <ul class="caveats">
          {notes.map((note) => (
            <li key={note}>{note}</li>
          ))}
        </ul>
      )}
      <a class="button primary" href={href(["run", run.id, "replay"])}>
        Watch the champion
      </a>
    </section>
  );
}

export function Overview({ run, side }: RunViewProps): JSX.Element {
  const palette = usePalette();
  const { generations, test } = run.summary;
  const colour = palette[side.flock];
  const points = (value: (row: GenerationSummary) => number): Point[] =>
    side.series.map((row) => ({ x: row.generation, y: value(row) }));
  const x: Axis = { label: "generation", min: 0, max: Math.max(1, generations - 1), whole: true };
  return (
    <>
      <Result run={run} />
      <div class="grid">
        <Card
          title="Fitness"
          about="The score that selection works on; the band is one standard deviation. The best score is partly luck."
        >
          <Plot
            description="Best and mean fitness by generation"
            x={x}
            y={{ label: "fitness" }}
            series={[
              line(
                "best",
                points((row) => row.best),
                palette.gold,
                1,
              ),
              line(
                "mean",
                points((row) => row.mean),
                colour,
              ),
              ...band(
                points((row) => row.mean - row.sd),
                points((row) => row.mean + row.sd),
                colour,
              ),
            ]}
          />
        </Card>
        <MarginCharts run={run} side={side} x={x} />
        {run.parts.length > 1 && (
          <Card
            title="Parts of fitness"
            about="The mean of each weighted part. Together they make the mean fitness."
          >
            <Plot
              description="The parts of fitness by generation"
              x={x}
              y={{ label: "part of fitness" }}
              series={run.parts.map((name, part) =>
                line(
                  name,
                  points((row) => row.parts[part]),
                  seriesColour(palette, part),
                  part,
                ),
              )}
            />
          </Card>
        )}
        <Card
          title="Diversity"
          about="How much the genomes of a generation differ. Near zero, the search has little left to choose from."
        >
          <Plot
            description="Diversity by generation"
            x={x}
            y={{ label: "spread (a random start has 0.58)", min: 0 }}
            series={[
              line(
                "diversity",
                points((row) => row.diversity),
                colour,
              ),
            ]}
          />
        </Card>
      </div>
      {side.series.length < generations && (
        <p class="about">The charts show {side.series.length} evenly spaced generations.</p>
      )}
      {test && (
        <Card
          title="How the two flocks fly"
          about="Means over the test matches, with 95 % intervals."
        >
          <MeasureTable
            comparison={test}
            scenario={run.experiment}
            names={testedNames(run.experiment)}
          />
        </Card>
      )}
    </>
  );
}
