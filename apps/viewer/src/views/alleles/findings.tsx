import {
  type Agreement,
  againstHandTuned,
  convergenceAcross,
  type Ending,
  FEWEST_RUNS,
  figure,
  type GeneOrTrait,
  histogram,
  percent,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { JSX } from "preact";
import { Card } from "../../ui/parts.tsx";
import { Table } from "../../ui/table.tsx";

const VERDICTS: [Agreement["verdict"], string][] = [
  ["converged", "Ended at similar values in every run"],
  ["shifted", "Moved in the same direction, but to different values"],
  ["drifting", "No sign of selection"],
];

/**
 * Says which genes or traits ended alike in independent runs, which is the evidence that selection moved them.
 * `endings` has one entry for each different seed among this run and the overlaid ones.
 */
export function SelectionCard({
  genesOrTraits,
  endings,
}: {
  genesOrTraits: GeneOrTrait[];
  endings: Ending[];
}): JSX.Element {
  if (endings.length < FEWEST_RUNS) {
    return (
      <Card title="Did selection do it?">
        <p>
          One run cannot say whether a gene changed because that helped the flock (selection) or by
          chance. In a small population, chance alone shifts genes and makes genomes more alike. To
          tell, you need {FEWEST_RUNS} runs with different seeds. Make them in one folder, each with
          another <code>--seed</code>, and open that with <code>flockwork view FOLDER</code>. You
          can then pick them at the top of this tab, under “Overlay another run”.
        </p>
      </Card>
    );
  }
  const found = genesOrTraits.map((geneOrTrait) => ({
    geneOrTrait,
    ...convergenceAcross(geneOrTrait, endings),
  }));
  return (
    <Card
      title="Did selection do it?"
      about={`This compares the champions of these ${endings.length} runs with what the same searches give when fitness is random. About one gene or trait in twenty will look selected by luck alone.`}
    >
      {VERDICTS.map(([verdict, words]) => (
        <p key={verdict}>
          <strong>{words}:</strong>{" "}
          {found
            .filter((one) => one.verdict === verdict)
            .map(
              ({ geneOrTrait, value }) =>
                geneOrTrait.name +
                (verdict === "drifting" ? "" : ` (${againstHandTuned(value, geneOrTrait)})`),
            )
            .join(", ") || "none"}
          .
        </p>
      ))}
    </Card>
  );
}

const TOP = 5;

export function TopAlleles({
  genes,
  genomes,
  generation,
}: {
  genes: GeneOrTrait[];
  genomes: Genome[];
  generation: number;
}): JSX.Element {
  const rows = genes
    .map((gene) => ({
      gene,
      ...histogram(genomes.map(gene.of), gene).reduce((a, b) => (b.count > a.count ? b : a)),
    }))
    .sort((a, b) => b.count - a.count)
    .slice(0, TOP)
    .map(({ gene, low, high, count }) => [
      gene.name,
      `${figure(low)} to ${figure(high)}`,
      percent(count / genomes.length),
    ]);
  return (
    <Card title={`The most common alleles in generation ${generation}`}>
      <Table heading={["Gene", "Most common range of values", "Share of genomes"]} rows={rows} />
    </Card>
  );
}
