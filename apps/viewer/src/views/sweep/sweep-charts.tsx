import {
  marginsIn,
  type SweepCurves,
  type SweepInUnit,
  type SweepResult,
} from "@flockwork/analysis";
import { type FlockName, mean } from "@flockwork/core";
import type { MarginUnit, Scoring } from "@flockwork/ga";
import type { JSX } from "preact";
import { href } from "../../browser/route.ts";
import { type Colour, seriesColour } from "../../browser/theme.ts";
import { Chart } from "../../charts/chart.tsx";
import { dots, type Layer, line } from "../../charts/layers.ts";
import { useApi } from "../../data/api.ts";
import { Card } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";

function namesOf({ cells }: SweepResult): string[] {
  return cells.map(({ values }) => Object.values(values).join(", "));
}

/** The evolving flock that a chart is about. `flock` is left out if blue is the only one that evolves. */
export interface ChartedFlock {
  flock?: FlockName;
  colour: Colour;
}

/** Words for the end of a title, which name the flock if there is one to name. */
export function forFlock(flock?: FlockName): string {
  return flock ? `, for ${flock}` : "";
}

export function Margins({
  sweep,
  unit,
  value,
  flock,
  colour,
}: ChartedFlock & {
  sweep: SweepResult;
  unit: MarginUnit;
  value: Pick<SweepInUnit, "margins" | "runs">;
}): JSX.Element {
  const { cells } = sweep;
  const runs = value.runs.flatMap((margins, cell) =>
    margins.flatMap((x, repeat) => {
      const { file } = cells[cell].runs[repeat];
      return x === null ? [] : { x, y: cell + 0.2, note: file, href: href(["run", file]) };
    }),
  );
  const means = value.margins.flatMap(({ mean }, y) => (mean === null ? [] : { x: mean, y }));
  const intervals = value.margins.flatMap(({ low, high }, y) =>
    low === null || high === null ? [] : { x: low, x2: high, y, y2: y },
  );
  return (
    <Card
      title={`Test margins in ${unit}${forFlock(flock)}`}
      about="A margin is a champion’s lead over its opponent in the test. The large dot is the mean over a combination’s runs. The line is its 95 % interval, in which the true mean very likely lies."
    >
      <Chart
        description={`Test margins in ${unit} of each combination${forFlock(flock)}`}
        height={Math.max(200, 60 + 30 * cells.length)}
        x={{ label: "test margin" }}
        y={{ label: Object.keys(cells[0].values).join(", "), names: namesOf(sweep) }}
        layers={[
          { kind: "spans", label: "95 % interval", points: intervals, colour },
          dots("mean", means, colour, 5),
          ...(runs.length > 0 ? [dots("one run", runs, "muted")] : []),
        ]}
        hint={runs.length > 0 ? "Click a run to open it." : undefined}
      />
    </Card>
  );
}

export function LearningCurves(props: {
  id: string;
  sweep: SweepResult;
  scoring: Scoring;
  flock?: FlockName;
}): JSX.Element {
  const { id, sweep, scoring, flock } = props;
  const path = `api/sweeps/${encodeURIComponent(id)}/curves${flock ? `/${flock}` : ""}`;
  const loaded = useApi<SweepCurves>(path, 8000);
  const names = namesOf(sweep);
  const cut = loaded.data?.some(
    ({ length }, i) => length < sweep.cells[i]?.runs.filter(({ margin }) => margin !== null).length,
  );
  return (
    <Card
      title={`Learning curves${forFlock(flock)}`}
      about={`How the champion’s lead changed as the search played more matches. The lead is measured in the validation matches, which are used to pick the champion. A thin line is one run, and a thick line is the mean of a combination’s runs.${cut ? " This sweep is large, so only the first runs of each combination are shown." : ""}`}
    >
      <Await loaded={loaded} what="the curves">
        {(cells) => {
          const [{ unit }] = marginsIn(
            scoring,
            cells.flat().flatMap(({ series }) => series),
          );
          const curves = cells.map((runs) =>
            runs.map(({ id: run, series, champion }) =>
              (
                marginsIn(scoring, series, champion).find((reading) => reading.unit === unit)
                  ?.value ?? []
              ).map(({ matches, mean }) => ({
                x: matches,
                y: mean,
                note: run,
                href: href(["run", run], { flock }),
              })),
            ),
          );
          const thin = curves.flatMap((runs, cell) =>
            runs.map(
              (points): Layer => ({
                ...line(names[cell], points, seriesColour(cell)),
                size: 1,
                opacity: 0.6,
                aside: true,
              }),
            ),
          );
          const means = curves.map((runs, cell) => {
            const [shortest = []] = runs
              .filter(({ length }) => length > 0)
              .sort((a, b) => a.length - b.length);
            const points = shortest.map((_, i) => {
              const at = runs.flatMap((run) => run[i] ?? []);
              return {
                x: mean(at.map(({ x }) => x)),
                y: mean(at.map(({ y }) => y)),
                note: `${names[cell]}, the mean`,
              };
            });
            return {
              // There are eight colours. When one is used again, it gets another dash pattern.
              ...line(names[cell], points, seriesColour(cell), cell + Math.floor(cell / 8)),
              size: 2.5,
            };
          });
          return (
            <Chart
              description={`Learning curves of each combination${forFlock(flock)}`}
              height={280}
              x={{ label: "matches spent", min: 0 }}
              y={{ label: `validation margin in ${unit}` }}
              layers={[...thin, ...means]}
              hint="Click a point of a thin line to open its run."
            />
          );
        }}
      </Await>
    </Card>
  );
}
