import { type GenerationSummary, readings } from "@flockwork/analysis";
import type { JSX } from "preact";
import { type Axis, Plot, type Point } from "../charts/chart.tsx";
import { band, line, rule } from "../charts/marks.ts";
import { usePalette } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import type { RunViewProps } from "./run-view.ts";

const COLUMNS = {
  onBasis: ["margin", "marginLow", "marginHigh"],
  byFitness: ["fitnessMargin", "fitnessMarginLow", "fitnessMarginHigh"],
} as const;

type Column = (typeof COLUMNS)[keyof typeof COLUMNS][number];

function points(series: GenerationSummary[], column: Column): Point[] {
  return series.flatMap(({ generation: x, [column]: y }) => (y === null ? [] : [{ x, y }]));
}

/** The champion's validation margin in what was optimised, and then in health if that differs. */
export function MarginCharts({
  run,
  side,
  x,
}: Pick<RunViewProps, "run" | "side"> & { x: Axis }): JSX.Element {
  const palette = usePalette();
  const scored = side.series.some(({ fitnessMargin }) => fitnessMargin !== null);
  const charts = readings<readonly Column[]>(
    run.summary,
    COLUMNS.onBasis,
    scored ? COLUMNS.byFitness : null,
  );
  return (
    <>
      {charts.map(({ unit, value: [mean, low, high] }) => (
        <Card
          key={unit}
          title={`The champion’s margin in ${unit}`}
          about="Its lead over a fixed opponent on validation seeds, with a 95 % interval. Above zero it is ahead."
        >
          <Plot
            description={`The champion's validation margin in ${unit} by generation`}
            x={x}
            y={{ label: "validation margin" }}
            series={[
              ...run.sides.map(({ flock, series }) =>
                line(flock, points(series, mean), palette[flock], flock === side.flock ? 0 : 1),
              ),
              ...band(points(side.series, low), points(side.series, high), palette[side.flock]),
            ]}
            paint={(chart) => rule(chart, "y", 0, palette.muted, "level")}
          />
        </Card>
      ))}
    </>
  );
}
