import {
  type Character,
  convergenceAcross,
  convergenceWithin,
  factor,
  figure,
  type History,
  histogram,
  percent,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import type { JSX } from "preact";
import { Card, Table } from "../ui/parts.tsx";

interface Props {
  characters: Character[];
  history: History;
  /** One final genome of this run and of each overlaid run that has a seed of its own. */
  runs: Genome[];
}

/** Which traits or genes have converged, in plain words. */
export function ConvergenceCard({ characters, history, runs }: Props): JSX.Element {
  const generations = history.map(({ genomes }) => genomes);
  const across = runs.length > 1;
  const found = characters.map((character) => ({
    character,
    ...(across ? convergenceAcross(character, runs) : convergenceWithin(character, generations)),
  }));
  const listed = (verdict: string): string =>
    found
      .filter((one) => one.verdict === verdict)
      .map(({ character, value }) =>
        verdict !== "drifting"
          ? `${character.name} (${factor(value, character.handTuned)})`
          : character.name,
      )
      .join(", ") || "none";
  const about = across
    ? `Converged: these ${runs.length} runs ended closer together than random genomes are.`
    : "Converged: it stayed in a narrow range through the later half of the run. Chance alone can do that in one run, so overlay runs of other seeds to be sure.";
  return (
    <Card title={across ? "Do the runs agree?" : "What has converged?"} about={about}>
      {found[0].verdict === "too early" ? (
        <p>It is too early to say: that takes {across ? "three runs" : "six generations"}.</p>
      ) : (
        <>
          <p>
            <strong>Converged:</strong> {listed("converged")}.
          </p>
          <p>
            <strong>Shifted, but not settled:</strong> {listed("shifted")}.
          </p>
          <p>
            <strong>Only drifting:</strong> {listed("drifting")}.
          </p>
        </>
      )}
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
