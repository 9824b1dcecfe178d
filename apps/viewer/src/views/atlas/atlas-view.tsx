// The Atlas view: the MAP-Elites grid of a run, which holds the best genome found for each kind of behaviour.

import {
  type Atlas,
  atlasSentence,
  type Cell,
  cellFigureOf,
  figure,
  withInterval,
} from "@flockwork/analysis";
import { chromosomeOf, genomeFrom } from "@flockwork/core";
import { gameData, opponentOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { downloadGenome, downloadJson } from "../../browser/download.ts";
import { setQuery } from "../../browser/route.ts";
import { fetchApi, runPath } from "../../data/api.ts";
import { useLoaded } from "../../data/loaded.ts";
import { labelFor } from "../../flocks/labels.ts";
import { fixedRivalLabels } from "../../flocks/match-labels.ts";
import { duelLabels, testMatches } from "../../matches/duel-matches.ts";
import { Wall } from "../../player/wall.tsx";
import { viewHref } from "../../run/links.ts";
import { colourOf, type RunViewProps, setupOf } from "../../run/run-view.ts";
import { Select } from "../../ui/fields.tsx";
import { Card, FlockLegend } from "../../ui/parts.tsx";
import { Await, Notice } from "../../ui/states.tsx";
import { AtlasMap, BestByMeasure, isMargin } from "./atlas-charts.tsx";

function CellCard(props: RunViewProps & { atlas: Atlas; cell: Cell }): JSX.Element {
  const { run, query, atlas, cell } = props;
  const setup = setupOf(props);
  const { experiment, flock } = setup;
  const { name, genes, test, training, generation } = cell;
  const { label, mean, interval } = cellFigureOf(run.summary, cell);
  const labels = duelLabels(setup, {
    ...fixedRivalLabels(experiment, flock),
    [flock]: labelFor(experiment, flock, `cell ${name}`),
  });
  const replay = viewHref(props, "replay", { cell: name });
  const tiles = useMemo(() => {
    const genome = genomeFrom(chromosomeOf(experiment, flock), genes);
    const [{ fixture }] = testMatches(setup, [genome, opponentOf(experiment, flock)]);
    const caption = <FlockLegend labels={labels} />;
    return [{ fixture, caption, description: `Open the replay of cell ${name}`, href: replay }];
  }, [name, JSON.stringify(genes)]);
  const place = atlas.axes.map(
    ({ measure }, i) => `${measure} ${figure((test ?? training).place[i])}`,
  );
  return (
    <Card
      title={`Cell ${name}`}
      about={`Its flock has ${place.join(" and ")}, and a ${label} of ${interval ? withInterval(interval) : figure(mean)}.${test?.holds === false ? " These values are from its test, and lie outside this cell." : ""}`}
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
          href={viewHref(props, "compare", { first: `cell:${name}`, second: "hand-tuned" })}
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
      <Wall scenario={experiment} labels={labels} tiles={tiles} query={query} />
    </Card>
  );
}

export function AtlasView(props: RunViewProps): JSX.Element {
  const { run, query } = props;
  const { summary } = run;
  const loaded = useLoaded(JSON.stringify([summary.generations, summary.atlas]), () =>
    fetchApi<Atlas | null>(runPath(run.id, "atlas")),
  );
  return (
    <Await loaded={loaded} what="the atlas">
      {(atlas) => {
        if (!atlas || atlas.cells.length === 0)
          return (
            <Notice title="No flock has a cell">
              So far, every flock’s measures lie outside the ranges of this run’s atlas. If that
              goes on, widen the ranges under the key <code>atlas</code> and start a new run.
            </Notice>
          );
        const value = (cell: Cell): number => cellFigureOf(summary, cell).mean;
        const cell =
          atlas.cells.find(({ name }) => name === query.get("cell")) ??
          atlas.cells.reduce((a, b) => (value(b) > value(a) ? b : a));
        const charts = {
          atlas,
          scoring: summary,
          colour: colourOf(props),
          hrefOf: ({ name }: Cell) => viewHref(props, "atlas", { cell: name }),
        };
        return (
          <>
            <div class="grid">
              <Card
                title="The best flock of every kind"
                about={`An atlas is a map that sorts the flocks of a search by how they fly. Each cell holds the best flock of its kind, or a cross if none was found. ${summary.atlas && atlasSentence(summary.atlas)} ${cell.test ? `${atlas.cells.some(({ test }) => !test?.holds) ? "A faint cell’s flock flew like that of another cell when it was tested. " : ""}${isMargin(summary, cell) ? "Blue cells beat their opponent and red ones lose. The paler a cell, the closer it is to a tie." : ""}` : "Until the run ends, these are training scores. They come from the matches that picked each flock, so they tend to be a little too high."}`}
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
