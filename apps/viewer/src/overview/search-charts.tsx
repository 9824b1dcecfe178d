import { bandOf, type GenerationSummary, marginsIn } from "@flockwork/analysis";
import { rivalOf, UNLIMITED } from "@flockwork/core";
import { companionsOf, fitnessBounds } from "@flockwork/ga";
import type { JSX } from "preact";
import { Chart } from "../charts/chart.tsx";
import { band, line, type Point, rule } from "../charts/layers.ts";
import {
  championOf,
  colourOf,
  finalistsOf,
  hasOwnFitness,
  type RunViewProps,
} from "../pages/run-view.ts";
import { seriesColour } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import type { Across } from "./zoom.tsx";

/** How the search went, by generation. */
export function SearchCharts(props: RunViewProps & { across: Across }): JSX.Element {
  const { run, side, across: shared } = props;
  const { flock, series } = side;
  const points = (value: (row: GenerationSummary) => number): Point[] =>
    series.map((row) => ({ x: row.generation, y: value(row) }));
  const bounds = hasOwnFitness(props) ? UNLIMITED : fitnessBounds(run.experiment, flock);
  const colour = colourOf(props);
  const marginsOf = (one: typeof side): ReturnType<typeof marginsIn> =>
    marginsIn(one.scoring, one.series, championOf({ run, side: one }));
  const baseline = rivalOf(run.experiment, flock) ? "a fixed opponent" : "its hand-tuned self";
  const companions = companionsOf(run.experiment, flock);
  const among =
    companions.length > 0
      ? ` It is measured among earlier bests of ${companions.join(" and ")}, which change as the run goes on.`
      : "";
  return (
    <div class={side.parts.length > 1 ? "grid pairs" : "grid"}>
      <Card
        title="Fitness"
        about="Fitness is the score that decides which genomes have children. The band is one standard deviation. The best score is partly luck."
      >
        <Chart
          description="Best and mean fitness by generation"
          y={{ label: "fitness" }}
          layers={[
            band(
              "one standard deviation",
              series.map((row) => {
                const { low, high } = bandOf(row, bounds);
                return { x: row.generation, y: low, y2: high };
              }),
              colour,
            ),
            line(
              "mean",
              points((row) => row.mean),
              colour,
            ),
            line(
              "best",
              points((row) => row.best),
              "muted",
              1,
            ),
          ]}
          {...shared}
        />
      </Card>
      {marginsOf(side).map(({ unit, value: own }) => (
        <Card
          key={unit}
          title={`The champion’s margin in ${unit}`}
          about={`The champion is the best genome so far. This is its lead over ${baseline} in the matches that picked it, with a 95 % interval.${among}`}
        >
          <Chart
            description={`The champion’s validation margin in ${unit} by generation`}
            y={{ label: "validation margin" }}
            layers={[
              rule("y", 0, "a tie"),
              band(
                "95 % interval",
                own.map(({ generation, low, high }) => ({ x: generation, y: low, y2: high })),
                colour,
              ),
              ...(finalistsOf(props) ?? [side]).map((one) =>
                line(
                  one.flock,
                  (marginsOf(one).find((reading) => reading.unit === unit)?.value ?? []).map(
                    ({ generation, mean }) => ({
                      x: generation,
                      y: mean,
                    }),
                  ),
                  colourOf({ run, side: one }),
                  Number(one.flock !== flock),
                ),
              ),
            ]}
            {...shared}
          />
        </Card>
      ))}
      {side.parts.length > 1 && (
        <Card
          title="Parts of fitness"
          about="The mean of each weighted part. Together they make the mean fitness."
        >
          <Chart
            description="The parts of fitness by generation"
            y={{ label: "part of fitness" }}
            layers={side.parts.map((name, part) =>
              line(
                name,
                points((row) => row.parts[part]),
                seriesColour(part),
                part,
              ),
            )}
            {...shared}
          />
        </Card>
      )}
      <Card
        title="Diversity"
        about="How much the genomes of a generation differ. A random start has 0.58. Near zero, the search has little left to choose from."
      >
        <Chart
          description="Diversity by generation"
          y={{ label: "spread", min: 0 }}
          layers={[
            line(
              "diversity",
              points((row) => row.diversity),
              colour,
            ),
          ]}
          {...shared}
        />
      </Card>
    </div>
  );
}
