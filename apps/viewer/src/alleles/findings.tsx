import {
  type Agreement,
  againstHandTuned,
  type Character,
  convergenceAcross,
  type Ending,
  FEWEST_RUNS,
  figure,
  histogram,
  percent,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { JSX } from "preact";
import { Card, Table } from "../ui/parts.tsx";

const VERDICTS: [Agreement["verdict"], string][] = [
  ["converged", "Converged"],
  ["shifted", "Moved one way, but not settled"],
  ["drifting", "No sign of selection"],
];

/** `endings` are of this run and of each overlaid run that has a seed of its own. */
export function SelectionCard({
  characters,
  endings,
}: {
  characters: Character[];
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
  const found = characters.map((character) => ({
    character,
    ...convergenceAcross(character, endings),
  }));
  return (
    <Card
      title="Did selection do it?"
      about={`The champions of these ${endings.length} runs, against those of the same searches without selection. One in twenty passes by luck.`}
    >
      {VERDICTS.map(([verdict, words]) => (
        <p key={verdict}>
          <strong>{words}:</strong>{" "}
          {found
            .filter((one) => one.verdict === verdict)
            .map(
              ({ character, value }) =>
                character.name +
                (verdict === "drifting" ? "" : ` (${againstHandTuned(value, character)})`),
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
