import {
  marginsIn,
  type SweepCurves,
  type SweepReading,
  type SweepResult,
} from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import type { Unit } from "@flockwork/ga";
import type { JSX } from "preact";
import { useAnswer } from "../api.ts";
import { Chart } from "../charts/chart.tsx";
import { dots, type Layer, line } from "../charts/layers.ts";
import { href } from "../route.ts";
import { seriesColour } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";

function namesOf({ cells }: SweepResult): string[] {
  return cells.map(({ values }) => Object.values(values).join(", "));
}

export function Margins({
  sweep,
  unit,
  value,
}: {
  sweep: SweepResult;
  unit: Unit;
  value: SweepReading;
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
      title={`Test margins in ${unit}`}
      about="Each run counts once. The line is a 95 % interval for the mean."
    >
      <Chart
        description={`Test margins in ${unit} of each combination`}
        height={Math.max(200, 60 + 30 * cells.length)}
        x={{ label: "test margin" }}
        y={{ label: Object.keys(cells[0].values).join(", "), names: namesOf(sweep) }}
        layers={[
          { kind: "spans", label: "95 % interval", points: intervals, colour: "blue" },
          dots("mean", means, "blue", 5),
          dots("one run", runs, "muted"),
        ]}
        hint="Click a run to open it."
      />
    </Card>
  );
}

export function LearningCurves({ id, sweep }: { id: string; sweep: SweepResult }): JSX.Element {
  const loaded = useAnswer<SweepCurves>(`api/sweeps/${encodeURIComponent(id)}/curves`, 8000);
  const names = namesOf(sweep);
  return (
    <Card
      title="Learning curves"
      about="The champion’s validation margin against matches spent: thin for each run, and thick for the mean of a combination. A large sweep shows its first repeats."
    >
      <Await loaded={loaded} what="the curves">
        {(cells) => {
          const [{ unit }] = marginsIn(
            sweep,
            cells.flat().flatMap(({ series }) => series),
          );
          const curves = cells.map((runs) =>
            runs.map(({ id: run, series, champion }) =>
              (
                marginsIn(sweep, series, champion).find((reading) => reading.unit === unit)
                  ?.value ?? []
              ).map(({ matches, mean }) => ({
                x: matches,
                y: mean,
                note: run,
                href: href(["run", run]),
              })),
            ),
          );
          const thin = curves.flatMap((runs, cell) =>
            runs.map(
              (points): Layer => ({
                ...line(names[cell], points, seriesColour(cell)),
                size: 1,
                opacity: 0.35,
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
              // A colour that comes round again gets another dash.
              ...line(names[cell], points, seriesColour(cell), cell + Math.floor(cell / 8)),
              size: 2.5,
            };
          });
          return (
            <Chart
              description="Learning curves of each combination"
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
