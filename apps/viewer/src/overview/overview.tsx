import type { JSX } from "preact";
import { champion, opponent } from "../flocks.ts";
import type { RunViewProps } from "../pages/run-view.ts";
import { Card } from "../ui/parts.tsx";
import { MeasureTable } from "../ui/verdict.tsx";
import { Behaviour } from "./behaviour.tsx";
import { Final, Result, useTest } from "./result.tsx";
import { SearchCharts } from "./search-charts.tsx";

export function Overview(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const { experiment, summary } = run;
  const test = useTest(props);
  const x = { label: "generation", min: 0, max: Math.max(1, summary.generations - 1), whole: true };
  return (
    <>
      <div class="grid pairs">
        <Result {...props} test={test} />
        {run.sides.length > 1 && summary.test && <Final {...props} />}
      </div>
      <SearchCharts {...props} x={x} />
      {side.series.length < summary.generations && (
        <p class="about">The charts show {side.series.length} evenly spaced generations.</p>
      )}
      <Behaviour {...props} x={x} />
      {test.data && (
        <Card
          title="How the two flocks fly"
          about="Means over the test matches, with 95 % intervals."
        >
          <MeasureTable
            comparison={test.data}
            scenario={experiment}
            flocks={[champion(experiment, side.flock), opponent(experiment, side.flock)]}
          />
        </Card>
      )}
    </>
  );
}
