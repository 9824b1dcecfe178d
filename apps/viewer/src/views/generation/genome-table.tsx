import { figure } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { Card, Dotted } from "../../ui/parts.tsx";
import { Table } from "../../ui/table.tsx";
import type { Ranked } from "./ranked.ts";

const MOST_ROWS = 100;

export function GenomeTable({ ranked }: { ranked: Ranked[] }): JSX.Element {
  const [{ by, falling }, setOrder] = useState({ by: "rank", falling: false });
  const cellsOf = ({ slot, rank, values }: Ranked): Record<string, number> => ({
    genome: slot,
    rank,
    ...values,
  });
  const names = Object.keys(cellsOf(ranked[0]));
  const picked = ranked
    .filter(({ faint }) => !faint)
    .sort((a, b) => (falling ? -1 : 1) * (cellsOf(a)[by] - cellsOf(b)[by]));
  const heading = names.map((name) => (
    <button
      key={name}
      type="button"
      onClick={() => setOrder({ by: name, falling: name === by && !falling })}
    >
      <Dotted name={name} />
      <span aria-hidden="true">{name !== by ? "" : falling ? "\u00a0▼" : "\u00a0▲"}</span>
    </button>
  ));
  const rows = picked.slice(0, MOST_ROWS).map(({ slot, rank, values, href, isChampion }) => [
    <a key="link" href={href}>
      genome&nbsp;{slot}
    </a>,
    isChampion ? `★ champion, ${rank}` : rank,
    ...Object.values(values).map(figure),
  ]);
  return (
    <Card
      title="The genomes"
      about={`Click a heading to sort by it.${picked.length > MOST_ROWS ? ` These are the first ${MOST_ROWS} of ${picked.length}.` : ""}`}
    >
      <Table heading={heading} rows={rows} sorted={{ column: names.indexOf(by), falling }} />
    </Card>
  );
}
