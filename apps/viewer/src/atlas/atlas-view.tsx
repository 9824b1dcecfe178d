import {
  type Atlas,
  atlasSentence,
  type Cell,
  figure,
  readingOf,
  withInterval,
} from "@flockwork/analysis";
import { chromosomeOf, genomeFrom } from "@flockwork/core";
import { gameData, opponentOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { ask, runPath, useLoaded } from "../api.ts";
import { fixedRivalOf } from "../flocks/cast.ts";
import { named } from "../flocks/names.ts";
import { viewOf } from "../links.ts";
import { colourOf, type RunViewProps, termsOf } from "../pages/run-view.ts";
import { castUnder, testMatches } from "../player/matches.ts";
import { setQuery } from "../route.ts";
import { downloadGenome, downloadJson } from "../ui/download.ts";
import { Card, Key, Select } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { Wall } from "../wall/wall.tsx";
import { AtlasMap, BestByMeasure, isMargin } from "./atlas-charts.tsx";

function CellCard(props: RunViewProps & { atlas: Atlas; cell: Cell }): JSX.Element {
  const { run, query, atlas, cell } = props;
  const terms = termsOf(props);
  const { experiment, flock } = terms;
  const { name, genes, test, training, generation } = cell;
  const { label, mean, interval } = readingOf(run.summary, cell);
  const cast = castUnder(terms, {
    ...fixedRivalOf(experiment, flock),
    [flock]: named(experiment, flock, `cell ${name}`),
  });
  const replay = viewOf(props, "replay", { cell: name });
  const tiles = useMemo(() => {
    const genome = genomeFrom(chromosomeOf(experiment, flock), genes);
    const [{ fixture }] = testMatches(terms, [genome, opponentOf(experiment, flock)]);
    const caption = <Key cast={cast} />;
    return [{ fixture, caption, description: `Open the replay of cell ${name}`, href: replay }];
  }, [name, JSON.stringify(genes)]);
  const place = atlas.axes.map(
    ({ measure }, i) => `${measure} ${figure((test ?? training).place[i])}`,
  );
  return (
    <Card
      title={`Cell ${name}`}
      about={`Its flock has ${place.join(" and ")}, and a ${label} of ${interval ? withInterval(interval) : figure(mean)}.${test?.holds === false ? " That puts it in another cell." : ""}`}
    >
      <div class="toolbar">
        <Select
          label="Cell"
          value={name}
          options={atlas.cells.map((one) => [one.name, one.name])}
          onChange={(chosen) => setQuery({ cell: chosen })}
        />
        <a class="button primary" href={replay}>
          Watch it
        </a>
        <a
          class="button"
          href={viewOf(props, "compare", { first: `cell:${name}`, second: "hand-tuned" })}
        >
          Open in Compare
        </a>
        <button
          type="button"
          onClick={() => downloadGenome(`cell-${name}.json`, flock, { generation, genes })}
        >
          Download genome
        </button>
        <button
          type="button"
          onClick={() =>
            downloadJson(`game-${name}.json`, gameData(experiment, { [flock]: genes }))
          }
        >
          Download for a game
        </button>
      </div>
      <Wall scenario={experiment} cast={cast} tiles={tiles} query={query} />
    </Card>
  );
}

export function AtlasView(props: RunViewProps): JSX.Element {
  const { run, query } = props;
  const { summary } = run;
  const loaded = useLoaded(JSON.stringify([summary.generations, summary.atlas]), () =>
    ask<Atlas | null>(runPath(run.id, "atlas")),
  );
  return (
    <Await loaded={loaded} what="the atlas">
      {(atlas) => {
        if (!atlas || atlas.cells.length === 0)
          return (
            <Notice title="No flock has a cell">
              None so far lies within the bounds of this run’s atlas.
            </Notice>
          );
        const value = (cell: Cell): number => readingOf(summary, cell).mean;
        const cell =
          atlas.cells.find(({ name }) => name === query.get("cell")) ??
          atlas.cells.reduce((a, b) => (value(b) > value(a) ? b : a));
        const charts = {
          atlas,
          scoring: summary,
          colour: colourOf(props),
          hrefOf: ({ name }: Cell) => viewOf(props, "atlas", { cell: name }),
        };
        return (
          <>
            <div class="grid">
              <Card
                title="The best flock of every kind"
                about={`${summary.atlas && atlasSentence(summary.atlas)} ${cell.test ? `${atlas.cells.some(({ test }) => !test?.holds) ? "The others are faint. " : ""}${isMargin(summary, cell) ? "Blue cells beat their opponent, red ones lose, and white is a tie." : ""}` : "Until the run ends, these are training scores, which are a little optimistic."}`}
              >
                <AtlasMap {...charts} chosen={cell} />
              </Card>
              <CellCard {...props} atlas={atlas} cell={cell} />
            </div>
            <div class="grid">
              {atlas.axes.map(({ measure }, axis) => (
                <BestByMeasure key={measure} {...charts} axis={axis} />
              ))}
            </div>
          </>
        );
      }}
    </Await>
  );
}
