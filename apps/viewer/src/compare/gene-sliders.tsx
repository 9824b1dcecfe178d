import { alleleAt, position } from "@flockwork/analysis";
import {
  type Chromosome,
  clamp,
  type FlockName,
  type Genome,
  isPlayable,
  namedGenes,
} from "@flockwork/core";
import type { JSX } from "preact";
import { downloadGenome } from "../browser/download.ts";
import { setQuery } from "../browser/route.ts";
import { Card } from "../ui/parts.tsx";
import { Slider } from "../ui/slider.tsx";

/** The genome that the sliders have put in the URL, or null unless the URL has a usable value for every gene. */
export function tunedIn(
  query: URLSearchParams,
  chosen: Genome,
  { genes }: Chromosome,
): Genome | null {
  const alleles = query.get("genes")?.split("_").map(Number);
  const usable =
    alleles?.length === chosen.length &&
    alleles.every(
      (allele, i) =>
        allele === chosen[i] ||
        (isPlayable(genes[i], allele) && (genes[i].linear || allele > 1e-15)),
    );
  return usable ? alleles : null;
}

export function GeneSliders({
  title,
  flock,
  chromosome,
  genome,
}: {
  title: string;
  flock: FlockName;
  chromosome: Chromosome;
  genome: Genome;
}): JSX.Element {
  const change = (to: Genome | null): void => setQuery({ genes: to?.join("_") }, "replace");
  return (
    <Card title={title}>
      {chromosome.genes.map((gene, i) => (
        <Slider
          key={gene.name}
          name={gene.name}
          about={gene.about}
          value={genome[i]}
          at={position(genome[i], gene) || 0}
          range={{ min: 0, max: 1, step: 0.005 }}
          frozen={gene.frozen || gene.min === gene.max}
          onInput={(at) => change(genome.with(i, alleleAt(at, gene)))}
          onType={(value) => change(genome.with(i, clamp(value, gene.min, gene.max)))}
        />
      ))}
      <div class="toolbar">
        <button
          type="button"
          onClick={() =>
            downloadGenome("genome.json", flock, { genes: namedGenes(chromosome, genome) })
          }
        >
          Download genome
        </button>
        <button type="button" onClick={() => change(null)}>
          Reset genes
        </button>
      </div>
    </Card>
  );
}
