import type { GeneOrTrait } from "@flockwork/analysis";
import type { JSX } from "preact";
import { setQuery } from "../../browser/route.ts";
import type { Colour } from "../../browser/theme.ts";
import { geneOrTraitKey } from "../../charts/alleles.ts";
import { Chart } from "../../charts/chart.tsx";
import { dots, referenceLine } from "../../charts/layers.ts";
import { Select } from "../../ui/fields.tsx";
import { Card } from "../../ui/parts.tsx";
import type { Ranked } from "./ranked.ts";

export function Scatter(props: {
  genesAndTraits: GeneOrTrait[];
  ranked: Ranked[];
  generation: number;
  colour: Colour;
  query: URLSearchParams;
}): JSX.Element {
  const { genesAndTraits, ranked, generation, colour, query } = props;
  const chosen =
    genesAndTraits.find((one) => geneOrTraitKey(one) === query.get("against")) ?? genesAndTraits[0];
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
      about="Each dot is one genome. A trend does not prove a cause: fitness is partly luck, and a useless gene can spread by being in the same genome as a useful one."
    >
      <div class="toolbar">
        <Select
          label="Fitness against"
          value={geneOrTraitKey(chosen)}
          options={genesAndTraits.map((one) => [geneOrTraitKey(one), `the ${geneOrTraitKey(one)}`])}
          onChange={(against) => setQuery({ against }, "replace")}
        />
      </div>
      <Chart
        description={`Fitness against ${chosen.name} in generation ${generation}`}
        x={{ label: chosen.name, log: !chosen.linear }}
        y={{ label: "fitness" }}
        layers={[
          referenceLine("x", chosen.handTuned, "hand-tuned"),
          dots("genomes", points, colour, 4),
          ...(champion.length > 0 ? [dots("the champion", champion, "gold", 6)] : []),
        ]}
        hint="Click a genome to watch it."
      />
    </Card>
  );
}
