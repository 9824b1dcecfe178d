import { bandOf, type GenerationSummary, marginsIn } from "@flockwork/analysis";
import { rivalOf, UNLIMITED } from "@flockwork/core";
import { companionsOf, fitnessBounds } from "@flockwork/ga";
import type { JSX } from "preact";
import { seriesColour } from "../../browser/theme.ts";
import { Chart } from "../../charts/chart.tsx";
import { band, type ChartPoint, line, referenceLine } from "../../charts/layers.ts";
import {
  blueAndRedOf,
  championOf,
  colourOf,
  hasOwnFitness,
  type RunViewProps,
} from "../../run/run-view.ts";
import { Card } from "../../ui/parts.tsx";
import type { GenerationChartProps } from "./zoom.tsx";

const PARTS = new Map([
  ["self", "The part “self” is the health left to the boids that carry the genome."],
  ["flock", "The part “flock” is the health left to their whole flock."],
  ["rival", "The part “rival” is the health left to the rival flock."],
]);

/** Explains the parts that are not measures, and names any line that another one hides. */
function partSentences({ parts, series }: RunViewProps["side"]): string {
  const hidden = parts.flatMap((name, i) => {
    const twin = parts.findIndex((_, j) => series.every((row) => row.parts[i] === row.parts[j]));
    return twin < i ? `Here ${parts[twin]} and ${name} are equal, so their lines coincide.` : [];
  });
  return [...parts.flatMap((name) => PARTS.get(name) ?? []), ...hidden].join(" ");
}

/** Charts of fitness, the champion's margin and diversity, by generation. */
export function SearchCharts(
  props: RunViewProps & { chartProps: GenerationChartProps },
): JSX.Element {
  const { run, side, chartProps: shared } = props;
  const { flock, series } = side;
  const points = (value: (row: GenerationSummary) => number): ChartPoint[] =>
    series.map((row) => ({ x: row.generation, y: value(row) }));
  const bounds = hasOwnFitness(props) ? UNLIMITED : fitnessBounds(run.experiment, flock);
  const colour = colourOf(props);
  const marginsOf = (one: typeof side): ReturnType<typeof marginsIn> =>
    marginsIn(one.scoring, one.series, championOf({ run, side: one }));
  const baseline = rivalOf(run.experiment, flock)
    ? "a fixed opponent"
    : "the same flock with its hand-tuned genes";
  const companions = companionsOf(run.experiment, flock);
  const among =
    companions.length > 0
      ? ` In those matches, ${companions.join(" and ")} flew their best genomes from earlier generations, which change as the run goes on.`
      : "";
  return (
    <div class={side.parts.length > 1 ? "grid pairs" : "grid"}>
      <Card
        title="Fitness"
        about="A genome is one set of genes, and its fitness is its score. The next generation is made from the fitter genomes. The band shows how much the scores differ: one standard deviation to either side of the mean. The best score is partly luck."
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
          about={`The champion is the best genome so far. Its margin is its lead over ${baseline}, here in the validation matches that were used to pick it. The band is the 95 % interval, in which the true lead very likely lies.${among}`}
        >
          <Chart
            description={`The champion’s validation margin in ${unit} by generation`}
            y={{ label: "validation margin" }}
            layers={[
              referenceLine("y", 0, "a tie"),
              band(
                "95 % interval",
                own.map(({ generation, low, high }) => ({ x: generation, y: low, y2: high })),
                colour,
              ),
              ...(blueAndRedOf(props) ?? [side]).map((one) =>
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
          about={`Fitness is a sum of several parts, each multiplied by its weight. These lines add up to the mean fitness. ${hasOwnFitness(props) ? "" : partSentences(side)}`}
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
        about="How much the genomes of a generation differ from each other. Near zero they are almost all alike, so the search has little left to choose from."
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
