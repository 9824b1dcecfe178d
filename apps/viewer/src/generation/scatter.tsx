import type { Character } from "@flockwork/analysis";
import type { JSX } from "preact";
import { Chart } from "../charts/chart.tsx";
import { dots, rule } from "../charts/layers.ts";
import { setQuery } from "../route.ts";
import type { Colour } from "../theme.ts";
import { Card, Select } from "../ui/parts.tsx";
import type { Ranked } from "./ranked.ts";

/** A gene and a trait may have one name. */
export function keyOf({ kind, name }: Pick<Character, "kind" | "name">): string {
  return `${kind} ${name}`;
}

export function Scatter(props: {
  characters: Character[];
  ranked: Ranked[];
  generation: number;
  colour: Colour;
  query: URLSearchParams;
}): JSX.Element {
  const { characters, ranked, generation, colour, query } = props;
  const chosen = characters.find((one) => keyOf(one) === query.get("against")) ?? characters[0];
  const points = ranked.map(({ slot, genome, values, href, faint }) => ({
    x: chosen.of(genome),
    y: values.fitness,
    note: `genome ${slot}`,
    href,
    faint,
  }));
  const champion = points.filter((_, i) => ranked[i].isChampion);
  return (
    <Card
      title="What goes with fitness?"
      about="Fitness is noisy, and genes that share a genome rise together."
    >
      <div class="toolbar">
        <Select
          label="Fitness against"
          value={keyOf(chosen)}
          options={characters.map((one) => [keyOf(one), `the ${keyOf(one)}`])}
          onChange={(against) => setQuery({ against }, "replace")}
        />
      </div>
      <Chart
        description={`Fitness against ${chosen.name} in generation ${generation}`}
        x={{ label: chosen.name, log: !chosen.linear }}
        y={{ label: "fitness" }}
        layers={[
          rule("x", chosen.handTuned, "hand-tuned"),
          dots("genomes", points, colour, 4),
          ...(champion.length > 0 ? [dots("the champion", champion, "gold", 6)] : []),
        ]}
        hint="Click a genome to watch it."
      />
    </Card>
  );
}
