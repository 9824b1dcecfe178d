import type { JSX } from "preact";
import { testLabels } from "../../flocks/labels.ts";
import { blueAndRedOf, championOf, type RunViewProps } from "../../run/run-view.ts";
import { Glossary } from "../../ui/glossary.tsx";
import { Card } from "../../ui/parts.tsx";
import { MeasureTable } from "../../ui/verdict.tsx";
import { Behaviour } from "./behaviour.tsx";
import { ChampionsDuel } from "./champions-duel.tsx";
import { Introduction } from "./introduction.tsx";
import { Races } from "./races.tsx";
import { Result } from "./result.tsx";
import { SearchCharts } from "./search-charts.tsx";
import { generationChartProps, useZoomedSides, ZoomBar } from "./zoom.tsx";

export function Overview(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const { experiment, summary } = run;
  const test = championOf(props)?.test;
  const pair = blueAndRedOf(props);
  const names = testLabels(experiment, side.flock);
  const chartProps = generationChartProps(props);
  const sides = useZoomedSides(props);
  const zoomed = { ...props, run: { ...run, sides }, side: sides[run.sides.indexOf(side)] };
  return (
    <>
      <Glossary />
      <div class="grid pairs">
        <Result {...props} />
        <Introduction {...props} />
        {pair && summary.test && <ChampionsDuel {...props} pair={pair} />}
      </div>
      {run.sides.length > 1 && <Races {...props} />}
      <ZoomBar {...props} series={zoomed.side.series} />
      <SearchCharts {...zoomed} chartProps={chartProps} />
      <Behaviour {...props} chartProps={chartProps} />
      {test && (
        <Card
          title={`How ${names[0].name} and ${names[1].name} fly`}
          about="Each value is a mean over the test matches. Beside it is its 95 % interval: the range in which the true mean very likely lies. Where a measure’s own limit cuts an interval short, its two ends are given in place of ±."
        >
          <MeasureTable comparison={test} scenario={experiment} flocks={names} />
        </Card>
      )}
    </>
  );
}
