import {
  heldSentence,
  type Interval,
  type League,
  leaguesOf,
  marginUnit,
  type TournamentResult,
} from "@flockwork/analysis";
import type { MarginUnit } from "@flockwork/ga";
import type { JSX } from "preact";
import { href, type Route } from "../../browser/route.ts";
import { useApi } from "../../data/api.ts";
import type { DuelSetup } from "../../flocks/duel-setup.ts";
import { Card } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";
import { Table } from "../../ui/table.tsx";
import { Estimate } from "../../ui/verdict.tsx";
import { TournamentMatch } from "./tournament-match.tsx";

function Margin({ margin, link }: { margin: Interval; link?: string }): JSX.Element {
  const badge = (
    <span class={`badge ${margin.low > 0 ? "good" : margin.high < 0 ? "bad" : ""}`}>
      <Estimate value={margin} />
    </span>
  );
  return link ? <a href={link}>{badge}</a> : badge;
}

function Tables({
  flocks,
  unit,
  value,
  linkTo,
}: {
  flocks: string[];
  /** The link to a pair's match. It is absent if the tournament's file lacks the genes to replay one. */
  linkTo?(row: number, column: number): string;
  unit: MarginUnit;
  value: League;
}): JSX.Element {
  const { matrix, ranking } = value;
  const order = ranking.map(({ flock }) => flocks.indexOf(flock));
  const names = ranking.map(({ flock }, place) => `${place + 1}.\u00a0${flock}`);
  const columns = ranking.map(({ flock }, place) => (
    <>
      {place + 1}.<span class="entrant">&nbsp;{flock}</span>
    </>
  ));
  const rows = order.map((i, place) => [
    names[place],
    ...order.map((j) => {
      const margin = matrix[i][j];
      return margin && <Margin margin={margin} link={linkTo?.(i, j)} />;
    }),
  ]);
  return (
    <div class="league">
      <Card
        title={`Ranking in ${marginUnit(unit)}`}
        about="A flock’s mean margin is its lead over the others, on average, and ± gives its 95 % interval. A win or a loss is clear if it is too large to be luck."
      >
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
        about={`Each number is the lead of the row’s flock over the column’s, with its 95 % interval. Grey means that the difference could be luck. ${linkTo ? "Click one to watch that pair." : "This file holds no genes. Play the tournament again to watch its matches."}`}
      >
        <Table heading={["Flock", ...columns]} rows={rows} />
      </Card>
    </div>
  );
}

function setupOf({
  experiment,
  flock = "blue",
  champions = {},
}: NonNullable<TournamentResult["replay"]>): DuelSetup {
  return { experiment, flock, champions };
}

/** Says which flock the entrants flew as, unless that was blue, and what the other flocks flew with. */
function setupSentence({ experiment, flock, champions }: DuelSetup): string {
  const held = heldSentence(experiment, { flock, companions: Object.keys(champions) });
  return flock === "blue"
    ? held
    : `Each flew as ${flock}, in matches of its own on the same seeds. ${held}`;
}

export function TournamentPage({ id, route }: { id: string; route: Route }): JSX.Element {
  return (
    <Await
      loaded={useApi<TournamentResult>(`api/tournaments/${encodeURIComponent(id)}`)}
      what="the tournament"
    >
      {(result) => (
        <>
          <div class="title">
            <h1>{id}</h1>
            <p class="lead">
              Every flock against every other in {result.experiment}, seed {result.seed}.
              {result.replay && ` ${setupSentence(setupOf(result.replay))}`}
              {result.flocks.some((name) => name.includes("@")) &&
                " A run’s name stands for its champion. With @0 it means the best genome of generation 0, with @red the champion of the flock red, and with @3x5 that cell of its atlas."}
              {result.unscored && ` There is no ranking in fitness. ${result.unscored}`}
            </p>
          </div>
          {route.path[2] === "match" && result.replay ? (
            <TournamentMatch
              id={id}
              names={result.flocks}
              setup={setupOf(result.replay)}
              genes={result.replay.genes}
              query={route.query}
            />
          ) : (
            leaguesOf(result).map((league) => (
              <Tables
                key={league.unit}
                flocks={result.flocks}
                linkTo={
                  result.replay &&
                  ((first, second) => href(["tournament", id, "match"], { first, second }))
                }
                {...league}
              />
            ))
          )}
        </>
      )}
    </Await>
  );
}
