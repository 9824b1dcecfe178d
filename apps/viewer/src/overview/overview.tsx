import type { JSX } from "preact";
import { champion, opponent } from "../flocks/names.ts";
import { championOf, finalistsOf, type RunViewProps } from "../pages/run-view.ts";
import { Card } from "../ui/parts.tsx";
import { MeasureTable } from "../ui/verdict.tsx";
import { Behaviour } from "./behaviour.tsx";
import { Contest } from "./contest.tsx";
import { Final } from "./final.tsx";
import { Races } from "./races.tsx";
import { Result } from "./result.tsx";
import { SearchCharts } from "./search-charts.tsx";
import { acrossOf, useZoomedSides, ZoomBar } from "./zoom.tsx";

export function Overview(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const { experiment, summary } = run;
  const test = championOf(props)?.test;
  const finalists = finalistsOf(props);
  const names = [champion(experiment, side.flock), opponent(experiment, side.flock)];
  const across = acrossOf(props);
  const sides = useZoomedSides(props);
  const zoomed = { ...props, run: { ...run, sides }, side: sides[run.sides.indexOf(side)] };
  return (
    <>
      <div class="grid pairs">
        <Result {...props} />
        <Contest {...props} />
        {finalists && summary.test && <Final {...props} finalists={finalists} />}
      </div>
      {run.sides.length > 1 && <Races {...props} />}
      <ZoomBar {...props} series={zoomed.side.series} />
      <SearchCharts {...zoomed} across={across} />
      <Behaviour {...props} across={across} />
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
