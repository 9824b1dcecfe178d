// The races of a run in which several flocks evolve. In a race, one flock's best genomes from several generations each
// play those of another flock. The scores are shown as a matrix, which is known as a CIAO plot.

import {
  count,
  figure,
  RACE_NOTE,
  type Race,
  type RaceSide,
  raceSentences,
  shortFigure,
} from "@flockwork/analysis";
import type { JSX } from "preact";
import { Chart } from "../../charts/chart.tsx";
import { flockColour } from "../../flocks/colours.ts";
import { viewHref } from "../../run/links.ts";
import type { RunSide } from "../../run/run-view.ts";
import { Command } from "../../ui/command.tsx";
import { Card, Swatch } from "../../ui/parts.tsx";

/** A number of more characters than this does not fit a cell on a phone. */
const LONGEST_FIGURE = 5;

/** One flock's scores, with a row for each of its sampled generations and a column for each of the other flock's. */
function Matrix({
  run,
  side,
  race,
  scored,
}: RunSide & { race: Race; scored: RaceSide }): JSX.Element {
  const { flock, against, scores } = scored;
  const { generations } = race;
  const where = { run, side: run.sides.find((one) => one.flock === flock) ?? side };
  const points = scores.flatMap((row, y) =>
    row.map((value, x) => ({
      ...{ x: x - 0.5, x2: x + 0.5, y: y - 0.5, y2: y + 0.5, value },
      href: viewHref(where, "replay", {
        meets: against,
        era: generations[y],
        otherEra: generations[x],
      }),
    })),
  );
  const fits = points.every(({ value }) => figure(value).length <= LONGEST_FIGURE);
  const [names, title] = [generations.map(String), `The score of ${flock} against ${against}`];
  const colour = flockColour(run.experiment, flock);
  return (
    <Card
      title={
        <>
          <Swatch colour={colour} />
          {title}
        </>
      }
    >
      <p class="race">{raceSentences(race, scored)}</p>
      <Chart
        description={title}
        height={Math.max(200, 80 + 28 * generations.length)}
        x={{ label: `${against} of generation`, names }}
        y={{ label: `${flock} of generation`, names }}
        shading="score"
        layers={[
          {
            kind: "cells",
            label: title,
            points: points.map((point) => ({
              ...point,
              text: (fits ? figure : shortFigure)(point.value),
            })),
            colour,
          },
        ]}
        rows={[
          [`generation of ${flock}`, `generation of ${against}`, `score of ${flock}`],
          ...scores.flatMap((row, y) => row.map((one, x) => [generations[y], generations[x], one])),
        ]}
        hint="Click a square to watch its matches."
      />
    </Card>
  );
}

function Unplayed({ run: { id, summary } }: RunSide): JSX.Element {
  if (summary.generations < 2)
    return (
      <p>
        Comparing earlier and later champions takes at least two generations, and this run has one.
      </p>
    );
  const fitness = summary.ownFitness ? ["--fitness", summary.ownFitness] : [];
  return (
    <p>
      {summary.test
        ? "An older release of Flockwork finished this run, and did not play these matches."
        : "A run plays these matches when it finishes, and this one has not finished."}{" "}
      To play them now and print the result, type <Command words={["race", id, ...fitness]} />.
    </p>
  );
}

/** The races of the flock on show. Each race has a matrix for either flock, and this flock's comes first. */
export function Races(where: RunSide): JSX.Element {
  const [{ summary, sides }, { flock }] = [where.run, where.side];
  const races = (summary.races ?? []).filter((race) =>
    race.sides.some((one) => one.flock === flock),
  );
  return (
    <section aria-label="The arms race">
      <h2>Are later champions better than earlier ones?</h2>
      <p class="lead">
        {RACE_NOTE}
        {races.length > 0 &&
          ` Each square is the mean score of ${count(races[0].seeds, "match", "matches")}, and brighter is higher. If a flock makes progress, its chart grows brighter from top to bottom.`}
        {races.length > 0 &&
          sides.length > 2 &&
          ` Each pair of charts sets ${flock} against one other flock, while the remaining flocks keep their fixed genes. Choose another evolving flock above to see its charts.`}
      </p>
      {races.length === 0 && <Unplayed {...where} />}
      {races.map((race) => (
        <div key={race.sides.map((one) => one.flock).join()} class="grid">
          {(race.sides[0].flock === flock ? race.sides : race.sides.toReversed()).map((scored) => (
            <Matrix key={scored.flock} {...where} race={race} scored={scored} />
          ))}
        </div>
      ))}
    </section>
  );
}
