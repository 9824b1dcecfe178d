import {
  type Interval,
  type League,
  leaguesOf,
  marginUnit,
  type TournamentResult,
} from "@flockwork/analysis";
import type { Unit } from "@flockwork/ga";
import type { JSX } from "preact";
import { useAnswer } from "../api.ts";
import { Card, Table } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { Estimate } from "../ui/verdict.tsx";

function Margin({ margin }: { margin: Interval }): JSX.Element {
  return (
    <span class={`badge ${margin.low > 0 ? "running" : margin.high < 0 ? "failed" : ""}`}>
      <Estimate value={margin} />
    </span>
  );
}

function Tables({
  flocks,
  unit,
  value,
}: {
  flocks: string[];
  unit: Unit;
  value: League;
}): JSX.Element {
  const { matrix, ranking } = value;
  const order = ranking.map(({ flock }) => flocks.indexOf(flock));
  const names = ranking.map(({ flock }, place) => `${place + 1}. ${flock}`);
  const rows = order.map((i, place) => [
    names[place],
    ...order.map((j) => matrix[i][j]).map((margin) => margin && <Margin margin={margin} />),
  ]);
  return (
    <>
      <Card title={`Ranking in ${marginUnit(unit)}`}>
        <Table
          heading={["Flock", "Mean margin", "Clear wins", "Clear losses"]}
          rows={ranking.map((entry, place) => [
            names[place],
            <Estimate value={entry.margin} />,
            entry.clearWins,
            entry.clearLosses,
          ])}
        />
      </Card>
      <Card
        title={`Each row against each column, in ${unit}`}
        about="With 95 % intervals. Grey is no clear difference."
      >
        <Table heading={["Flock", ...order.map((_, place) => `${place + 1}.`)]} rows={rows} />
      </Card>
    </>
  );
}

export function TournamentPage({ id }: { id: string }): JSX.Element {
  return (
    <Await
      loaded={useAnswer<TournamentResult>(`api/tournaments/${encodeURIComponent(id)}`)}
      what="the tournament"
    >
      {(result) => (
        <>
          <h1>{id}</h1>
          <p class="lead">
            Every flock against every other in {result.experiment}, seed {result.seed}.
            {result.unscored && ` There is no ranking in fitness. ${result.unscored}`}
          </p>
          {leaguesOf(result).map((league) => (
            <Tables key={league.unit} flocks={result.flocks} {...league} />
          ))}
        </>
      )}
    </Await>
  );
}
