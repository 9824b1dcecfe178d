import {
  asideSentence,
  type Comparison,
  count,
  figure,
  type Interval,
  marginUnit,
  percent,
  standingsOf,
  verdictSentence,
} from "@flockwork/analysis";
import { relevantMeasures, type Scenario } from "@flockwork/core";
import type { JSX } from "preact";
import { Table } from "./parts.tsx";

export function Stat({
  label,
  value,
  note,
}: {
  label: string;
  value: string;
  note: string;
}): JSX.Element {
  return (
    <div class="stat">
      <span>{label}</span>
      <strong>{value}</strong>
      <small>{note}</small>
    </div>
  );
}

export function Estimate({ value }: { value: Interval }): JSX.Element {
  return (
    <span class="estimate">
      {figure(value.mean)}{" "}
      <small>± {figure(Number((value.high - value.mean).toPrecision(2)))}</small>
    </span>
  );
}

export function Verdict({
  comparison,
  names,
}: {
  comparison: Comparison;
  names: [string, string];
}): JSX.Element {
  const { matches, seeds } = comparison;
  const [headline, ...beside] = standingsOf(comparison);
  const { winRate, winRateInterval: rate } = headline.value;
  const aside = asideSentence(comparison, ...names);
  const margin = ({ unit, value }: typeof headline): JSX.Element => (
    <Stat
      label={`Margin, in ${marginUnit(unit)}`}
      value={figure(value.margin.mean)}
      note={`95 % interval ${figure(value.margin.low)} to ${figure(value.margin.high)}`}
    />
  );
  return (
    <>
      <h2 class="verdict">{verdictSentence(comparison, ...names)}</h2>
      {aside && <p>{aside}</p>}
      <div class="stats">
        {margin(headline)}
        <Stat
          label="Win rate"
          value={percent(winRate)}
          note={`95 % interval ${percent(rate.low)} to ${percent(rate.high)}`}
        />
        {beside.map(margin)}
        <Stat
          label="Evidence"
          value={count(matches, "match", "matches")}
          note={`on ${count(seeds, "test seed")} that chose nothing`}
        />
      </div>
    </>
  );
}

export function MeasureTable(props: {
  comparison: Comparison;
  scenario: Scenario;
  names: [string, string];
}): JSX.Element {
  const { measures } = props.comparison;
  const rows = relevantMeasures(props.scenario)
    .filter(({ name }) => name in measures)
    .map(({ name, about }) => [
      <>
        {name}
        <small class="gloss">{about}</small>
      </>,
      <Estimate key="first" value={measures[name].first} />,
      <Estimate key="second" value={measures[name].second} />,
    ]);
  return (
    <Table
      heading={["Measure", ...props.names.map((name) => name.replace(/^the /, ""))]}
      rows={rows}
    />
  );
}
