import { alleleAt, figure, position } from "@flockwork/analysis";
import { type Chromosome, type Genome, namedGenes } from "@flockwork/core";
import type { JSX } from "preact";
import { Card, download } from "../ui/parts.tsx";

interface Props {
  chromosome: Chromosome;
  genome: Genome;
  /** Null puts the chosen flock's own genes back. */
  onChange(genome: Genome | null): void;
}

export function GeneSliders({ chromosome, genome, onChange }: Props): JSX.Element {
  const save = (): void => {
    const text = `${JSON.stringify({ genes: namedGenes(chromosome, genome) }, null, 2)}\n`;
    download("genome.json", new Blob([text], { type: "application/json" }));
  };
  return (
    <Card
      title="Tune the first flock"
      about="Each slider spans its gene’s range. Unless the experiment sets one, that is from 100 times less than hand-tuned to 100 times more."
    >
      {chromosome.genes.map((gene, i) => (
        <label key={gene.name} class="slider" title={gene.about}>
          <span>
            {gene.name}
            {gene.frozen && " (frozen)"}
          </span>
          <b>{figure(genome[i])}</b>
          <input
            type="range"
            aria-label={gene.name}
            aria-valuetext={figure(genome[i])}
            min={0}
            max={1}
            step={0.005}
            disabled={gene.frozen || gene.min === gene.max}
            value={position(genome[i], gene) || 0}
            onInput={(event) =>
              onChange(genome.with(i, alleleAt(event.currentTarget.valueAsNumber, gene)))
            }
          />
        </label>
      ))}
      <div class="toolbar">
        <button type="button" onClick={save}>
          Download genome
        </button>
        <button type="button" onClick={() => onChange(null)}>
          Reset
        </button>
      </div>
    </Card>
  );
}
