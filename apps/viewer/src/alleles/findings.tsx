import {
  type Agreement,
  againstHandTuned,
  type Character,
  changeOf,
  convergenceAcross,
  type Ending,
  FEWEST_RUNS,
  figure,
  histogram,
  movedWords,
  percent,
  spreadWords,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { JSX } from "preact";
import { Card, Table } from "../ui/parts.tsx";

export function ChangeCard({
  traits,
  first,
  genomes,
  generation,
}: {
  traits: Character[];
  first: Genome[];
  genomes: Genome[];
  generation: number;
}): JSX.Element {
  const rows = traits.map((trait) => {
    const change = changeOf(trait, first, genomes);
    return [trait.name, movedWords(change, trait), spreadWords(change)];
  });
  return (
    <Card
      title={`What has happened by generation ${generation}?`}
      about="The population’s mean against hand-tuned, and its spread against generation 0’s."
    >
      <Table heading={["Trait", "Mean", "Spread"]} rows={rows} />
    </Card>
  );
}

const VERDICTS: [Agreement["verdict"], string][] = [
  ["converged", "Converged"],
  ["shifted", "Moved one way, but not settled"],
  ["drifting", "No sign of selection"],
];

/** `endings` are of this run and of each overlaid run that has a seed of its own. */
export function SelectionCard({
  traits,
  endings,
}: {
  traits: Character[];
  endings: Ending[];
}): JSX.Element {
  if (endings.length < FEWEST_RUNS) {
    return (
      <Card title="Did selection do it?">
        <p>
          One run cannot say: chance alone moves a small population, and narrows it. It takes{" "}
          {FEWEST_RUNS} runs with different seeds. Make them with <code>flockwork sweep</code> or{" "}
          <code>--seed</code>, and overlay them here.
        </p>
      </Card>
    );
  }
  const found = traits.map((trait) => ({ trait, ...convergenceAcross(trait, endings) }));
  return (
    <Card
      title="Did selection do it?"
      about={`The champions of these ${endings.length} runs, against those of the same searches without selection. One trait in twenty passes by luck.`}
    >
      {VERDICTS.map(([verdict, words]) => (
        <p key={verdict}>
          <strong>{words}:</strong>{" "}
          {found
            .filter((one) => one.verdict === verdict)
            .map(
              ({ trait, value }) =>
                trait.name + (verdict === "drifting" ? "" : ` (${againstHandTuned(value, trait)})`),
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
  genes: Character[];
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
    <Card title={`Top alleles in generation ${generation}`}>
      <Table heading={["Gene", "Commonest alleles", "Share"]} rows={rows} />
    </Card>
  );
}
