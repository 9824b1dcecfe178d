import type { JSX } from "preact";
import { champion, opponent } from "../flocks/names.ts";
import { championOf, finalistsOf, type RunViewProps } from "../pages/run-view.ts";
import { Card } from "../ui/parts.tsx";
import { MeasureTable } from "../ui/verdict.tsx";
import { Behaviour } from "./behaviour.tsx";
import { Final } from "./final.tsx";
import { Races } from "./races.tsx";
import { Result } from "./result.tsx";
import { SearchCharts } from "./search-charts.tsx";

export function Overview(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const { experiment, summary } = run;
  const test = championOf(props)?.test;
  const finalists = finalistsOf(props);
  const names = [champion(experiment, side.flock), opponent(experiment, side.flock)];
  const x = { label: "generation", min: 0, max: Math.max(1, summary.generations - 1), whole: true };
  return (
    <>
      <div class="grid pairs">
        <Result {...props} />
        {finalists && summary.test && <Final {...props} finalists={finalists} />}
      </div>
      {run.sides.length > 1 && <Races {...props} />}
      <SearchCharts {...props} x={x} />
      {side.series.length < summary.generations && (
        <p class="about">The charts show {side.series.length} evenly spaced generations.</p>
      )}
      <Behaviour {...props} x={x} />
      {test && (
        <Card
          title={`How ${names[0].name} and ${names[1].name} fly`}
          about="Means over the test matches, with 95 % intervals."
        >
          <MeasureTable comparison={test} scenario={experiment} flocks={names} />
        </Card>
      )}
    </>
  );
}
