import { type Atlas, type Cell, cellFigureOf, shortFigure } from "@flockwork/analysis";
import { boundsOf, type Scoring } from "@flockwork/ga";
import type { JSX } from "preact";
import type { Colour } from "../../browser/theme.ts";
import { Chart } from "../../charts/chart.tsx";
import { band, type ChartPoint, dots, line } from "../../charts/layers.ts";
import { Card } from "../../ui/parts.tsx";

interface Props {
  atlas: Atlas;
  scoring: Scoring;
  colour: Colour;
  hrefOf(cell: Cell): string;
}

/** A map with more columns than this has no room to print a value in each cell. */
const MOST_LABELLED = 14;

function boxOf(
  { axes }: Atlas,
  { column, row }: Pick<Cell, "column" | "row">,
): Required<Pick<ChartPoint, "x" | "x2" | "y" | "y2">> {
  const [[x, x2], [y, y2] = [0, 1]] = boundsOf(axes, row * axes[0].cells + column);
  return { x, x2, y, y2 };
}

/** Whether the map shows margins, for which 0 means a tie. Otherwise it shows fitness, which has no neutral value. */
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
    value: cellFigureOf(scoring, cell).mean,
    text: labelled ? shortFigure(cellFigureOf(scoring, cell).mean) : undefined,
    faint: cell.test?.holds === false,
    note: `cell ${cell.name}`,
    href: hrefOf(cell),
  }));
  const filled = new Set(atlas.cells.map(({ column, row }) => row * across.cells + column));
  // An empty cell has a cross in its middle, since white alone could be a tie.
  const crosses = Array.from({ length: across.cells * (up?.cells ?? 1) }).flatMap((_, i) => {
    if (filled.has(i)) return [];
    const box = boxOf(atlas, { column: i % across.cells, row: Math.floor(i / across.cells) });
    const [dx, dy] = [0.38 * (box.x2 - box.x), 0.38 * (box.y2 - box.y)];
    const stroke = { x: box.x + dx, x2: box.x2 - dx, y: box.y + dy, y2: box.y2 - dy };
    return [stroke, { ...stroke, y: stroke.y2, y2: stroke.y }];
  });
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
      shading={cellFigureOf(scoring, chosen).label}
      neutral={isMargin(scoring, chosen) ? 0 : undefined}
      layers={[
        { kind: "cells", label: "cells", points, colour },
        { kind: "spans", label: "", points: crosses, colour: "wall", size: 1 },
        { ...line("", outline, "red"), size: 3 },
      ]}
      hint="Click a cell to watch it."
    />
  );
}

/** Charts the best cell at each step along one of the atlas's measures, which is the best of each column or row. */
export function BestByMeasure({
  atlas,
  scoring,
  colour,
  hrefOf,
  axis,
}: Props & { axis: number }): JSX.Element {
  const { measure, min, max, cells } = atlas.axes[axis];
  const { label } = cellFigureOf(scoring, atlas.cells[0]);
  const best = Array.from({ length: cells }, (_, step) =>
    atlas.cells
      .filter((cell) => [cell.column, cell.row][axis] === step && cell.test?.holds !== false)
      .map((cell) => ({ cell, ...cellFigureOf(scoring, cell) }))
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
  // In the test, these cells' flocks had measures that belong to another cell. They are drawn at the tested values.
  const strayed = atlas.cells.flatMap((cell) =>
    cell.test?.holds === false
      ? {
          x: cell.test.place[axis],
          y: cellFigureOf(scoring, cell).mean,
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
      about={`Each point is the best cell at that ${measure}. Scores are partly luck, so the best one tends to look a little better than it is.${intervals.length > 0 ? " The band is that cell’s 95 % interval." : ""}${strayed.length > 0 ? " The grey dots are the faint cells of the map. When tested, their flocks flew like those of another cell, so the curve leaves them out." : ""}`}
    >
      <Chart
        description={`The best ${label} against ${measure}`}
        x={{ label: measure, min, max }}
        y={{ label }}
        layers={[
          band("95 % interval", intervals, colour),
          { ...dots("left its cell in the test", strayed, "muted"), opacity: 0.6 },
          line("", points, colour),
          dots("the best", points, colour, 4),
        ]}
        hint="Click a point to watch its cell."
      />
    </Card>
  );
}
