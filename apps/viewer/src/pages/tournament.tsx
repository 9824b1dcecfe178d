import { type Interval, marginUnit, type TournamentResult } from "@flockwork/analysis";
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

export function TournamentPage({ id }: { id: string }): JSX.Element {
  return (
    <Await
      loaded={useAnswer<TournamentResult>(`api/tournaments/${encodeURIComponent(id)}`)}
      what="the tournament"
    >
      {(result) => {
        const { flocks, matrix, ranking } = result;
        const order = ranking.map(({ flock }) => flocks.indexOf(flock));
        const names = ranking.map(({ flock }, place) => `${place + 1}. ${flock}`);
        const rows = order.map((i, place) => [
          names[place],
          ...order.map((j) => matrix[i][j]).map((margin) => margin && <Margin margin={margin} />),
        ]);
        return (
          <>
            <h1>{id}</h1>
            <p class="lead">
              Every flock against every other in {result.experiment}, seed {result.seed}. Margins
              are in {marginUnit(result)}.
            </p>
            <Card title="Ranking">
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
              title="Each row against each column"
              about="With 95 % intervals. Grey is no clear difference."
            >
              <Table heading={["Flock", ...order.map((_, place) => `${place + 1}.`)]} rows={rows} />
            </Card>
          </>
        );
      }}
    </Await>
  );
}
