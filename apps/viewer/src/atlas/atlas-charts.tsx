import { type Atlas, type Cell, readingOf, shortFigure } from "@flockwork/analysis";
import { boundsOf, type Scoring } from "@flockwork/ga";
import type { JSX } from "preact";
import { Chart } from "../charts/chart.tsx";
import { band, dots, line, type Point } from "../charts/layers.ts";
import type { Colour } from "../theme.ts";
import { Card } from "../ui/parts.tsx";

interface Props {
  atlas: Atlas;
  scoring: Scoring;
  colour: Colour;
  hrefOf(cell: Cell): string;
}

/** A map with more columns has no room for figures. */
const MOST_LABELLED = 14;

function boxOf(
  { axes }: Atlas,
  { column, row }: Cell,
): Required<Pick<Point, "x" | "x2" | "y" | "y2">> {
  const [[x, x2], [y, y2] = [0, 1]] = boundsOf(axes, row * axes[0].cells + column);
  return { x, x2, y, y2 };
}

/** Whether the map shows margins, where 0 is a tie. Otherwise it shows fitness, which has no such value. */
export function isMargin({ basis, optimised }: Scoring, { test }: Cell): boolean {
  return Boolean(test) && basis === optimised;
}

export function AtlasMap({
  atlas,
  scoring,
  colour,
  hrefOf,
  chosen,
}: Props & { chosen: Cell }): JSX.Element {
  const [across, up] = atlas.axes;
  const labelled = Math.max(across.cells, (up?.cells ?? 0) / 2) <= MOST_LABELLED;
  const points = atlas.cells.map((cell) => ({
    ...boxOf(atlas, cell),
    value: readingOf(scoring, cell).mean,
    text: labelled ? shortFigure(readingOf(scoring, cell).mean) : undefined,
    faint: cell.test?.holds === false,
    note: `cell ${cell.name}`,
    href: hrefOf(cell),
  }));
  const { x, x2, y, y2 } = boxOf(atlas, chosen);
  const outline = [
    [x, y],
    [x2, y],
    [x2, y2],
    [x, y2],
    [x, y],
    [x2, y],
  ].map(([x, y]) => ({ x, y }));
  return (
    <Chart
      description={`Heat map of the atlas over ${atlas.axes.map(({ measure }) => measure).join(" and ")}`}
      height={up ? 470 : 150}
      x={{ label: across.measure, min: across.min, max: across.max }}
      y={
        up
          ? { label: up.measure, min: up.min, max: up.max }
          : { label: "", min: 0, max: 1, bare: true }
      }
      shading={readingOf(scoring, chosen).label}
      neutral={isMargin(scoring, chosen) ? 0 : undefined}
      layers={[
        { kind: "cells", label: "cells", points, colour },
        { ...line("", outline, "red"), size: 3 },
      ]}
      hint="Click a cell to watch it."
    />
  );
}

/** The best of each column, or of each row. */
export function BestByMeasure({
  atlas,
  scoring,
  colour,
  hrefOf,
  axis,
}: Props & { axis: number }): JSX.Element {
  const { measure, min, max, cells } = atlas.axes[axis];
  const { label } = readingOf(scoring, atlas.cells[0]);
  const best = Array.from({ length: cells }, (_, step) =>
    atlas.cells
      .filter((cell) => [cell.column, cell.row][axis] === step && cell.test?.holds !== false)
      .map((cell) => ({ cell, ...readingOf(scoring, cell) }))
      .sort((a, b) => b.mean - a.mean)
      .slice(0, 1),
  )
    .flat()
    .map((one) => ({ ...one, x: (one.cell.test ?? one.cell.training).place[axis] }));
  const points = best.map(({ cell, x, mean }) => ({
    x,
    y: mean,
    note: `cell ${cell.name}`,
    href: hrefOf(cell),
  }));
  // Their flocks were tested into another cell, so they are drawn where the test put them.
  const strayed = atlas.cells.flatMap((cell) =>
    cell.test?.holds === false
      ? {
          x: cell.test.place[axis],
          y: readingOf(scoring, cell).mean,
          note: `cell ${cell.name}`,
          href: hrefOf(cell),
        }
      : [],
  );
  const intervals = best.flatMap(({ x, interval }) =>
    interval ? { x, y: interval.low, y2: interval.high } : [],
  );
  return (
    <Card
      title={`The best at each ${measure}`}
      about={`Each point is the best of several noisy cells, so it is a little optimistic.${intervals.length > 0 ? " The band is its own 95 % interval." : ""}${strayed.length > 0 ? " The grey dots are the faint cells of the map. The test put their flocks in another cell, so the curve leaves them out." : ""}`}
    >
      <Chart
        description={`The best ${label} against ${measure}`}
        x={{ label: measure, min, max }}
        y={{ label }}
        layers={[
          band("95 % interval", intervals, colour),
          { ...dots("tested into another cell", strayed, "muted"), opacity: 0.6 },
          line("", points, colour),
          dots("the best", points, colour, 4),
        ]}
        hint="Click a point to watch its cell."
      />
    </Card>
  );
}
