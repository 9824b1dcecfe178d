import {
  asideSentence,
  type Comparison,
  comparedMeasures,
  count,
  figure,
  figurePair,
  heldOutWords,
  heldSentence,
  type Interval,
  marginUnit,
  percent,
  reportOf,
  standingsOf,
  verdictSentence,
} from "@flockwork/analysis";
import type { Scenario } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import type { JSX } from "preact";
import { type FlockLabel, shortName } from "../flocks/labels.ts";
import { Swatch } from "./parts.tsx";
import { Table } from "./table.tsx";

export function Stat(props: { label: string; value: string; note: string }): JSX.Element {
  return (
    <div class="stat">
      <span>{props.label}</span>
      <strong>{props.value}</strong>
      <small>{props.note}</small>
    </div>
  );
}

export function IntervalStat({ label, value }: { label: string; value: Interval }): JSX.Element {
  const note = `95 % interval ${figure(value.low)} to ${figure(value.high)}`;
  return <Stat label={label} value={figure(value.mean)} note={note} />;
}

/** The ± of an interval. One that was clipped at a measure's bound is not symmetric, and so has none. */
function halfWidthOf({ mean, low, high }: Interval): string | undefined {
  const [below, above] = [mean - low, high - mean].map((gap) => figure(Number(gap.toPrecision(2))));
  return below === above ? above : undefined;
}

/** A mean with its interval. The interval is given by its ends if it has no ±, or if the one `beside` it has none. */
export function Estimate({
  value,
  beside = value,
}: {
  value: Interval;
  beside?: Interval;
}): JSX.Element {
  const half = halfWidthOf(beside) && halfWidthOf(value);
  return (
    <span class="estimate">
      {figure(value.mean)}{" "}
      <small>{half ? `± ${half}` : `(${figure(value.low)} to ${figure(value.high)})`}</small>
    </span>
  );
}

export function Verdict(props: {
  comparison: Comparison;
  experiment: Experiment;
  flocks: FlockLabel[];
}): JSX.Element {
  const { comparison, names, terms } = reportOf(
    props.comparison,
    props.flocks.map(({ name }) => name),
  );
  const { matches, seeds, fitness } = comparison;
  const [headline, ...beside] = standingsOf(comparison);
  const { winRate, winRateInterval: rate } = headline.value;
  const fitnesses = fitness && figurePair(fitness.first.mean, fitness.second.mean);
  const aside = asideSentence(comparison, ...names);
  const conditions = `${terms} ${heldSentence(props.experiment, props.comparison)}`.trim();
  const margin = ({ unit, value }: typeof headline): JSX.Element => (
    <IntervalStat label={`Margin of ${names[0]}, in ${marginUnit(unit)}`} value={value.margin} />
  );
  return (
    <>
      <h2 class="verdict">{verdictSentence(comparison, ...names)}</h2>
      {aside && <p>{aside}</p>}
      <div class="stats">
        {margin(headline)}
        <Stat
          label={`Win rate of ${names[0]}`}
          value={percent(winRate)}
          note={`95 % interval ${percent(rate.low)} to ${percent(rate.high)}`}
        />
        {beside.map(margin)}
        {fitnesses && (
          <Stat
            label={`Fitness of ${names[0]}`}
            value={fitnesses[0]}
            note={`against ${fitnesses[1]} for ${names[1]}`}
          />
        )}
        <Stat
          label="Evidence"
          value={count(matches, "match", "matches")}
          note={`from ${comparison.skill ? heldOutWords(comparison) : `${count(seeds, "new random start")}, not used to pick the champion`}`}
        />
      </div>
      {conditions && <p>{conditions}</p>}
    </>
  );
}

export function MeasureTable(props: {
  comparison: Comparison;
  scenario: Scenario;
  flocks: FlockLabel[];
}): JSX.Element {
  const { comparison, columns } = reportOf(
    props.comparison,
    props.flocks.map(({ name }) => name),
  ).lead;
  const { measures } = comparison;
  const shown = comparedMeasures(props.scenario, comparison);
  const rows = shown.map(({ name }) => [
    name,
    <Estimate key="first" value={measures[name].first} beside={measures[name].second} />,
    <Estimate key="second" value={measures[name].second} beside={measures[name].first} />,
  ]);
  return (
    <Table
      heading={[
        "Measure",
        ...props.flocks.map((flock, i) => (
          <>
            <Swatch colour={flock.colour} />
            {shortName({ ...flock, name: columns[i] })}
          </>
        )),
      ]}
      rows={rows}
      glosses={shown.map(({ about }) => about)}
    />
  );
}
