import { evenlySpaced, type GenerationSummary, genesAndTraitsOf } from "@flockwork/analysis";
import { chromosomeOf, type FlockName } from "@flockwork/core";
import type { JSX } from "preact";
import { heatOf } from "../../charts/alleles.ts";
import { Chart } from "../../charts/chart.tsx";
import { line, referenceLine } from "../../charts/layers.ts";
import { flockColour } from "../../flocks/colours.ts";
import { Card } from "../../ui/parts.tsx";
import type { StudioRun } from "./use-search.ts";

const MOST = { points: 200, columns: 60, genes: 24 };

/** The fitness and the alleles of one evolving flock, generation by generation. */
export function SearchCharts({ run, flock }: { run: StudioRun; flock: FlockName }): JSX.Element {
  const colour = flockColour(run.experiment, flock);
  const series = evenlySpaced(run.length, MOST.points).map(
    (generation) => run.summaries[generation][run.flocks.indexOf(flock)],
  );
  const history = evenlySpaced(run.length, MOST.columns).map((generation) => ({
    generation,
    genomes: run.cohort(generation, flock).members.map(({ genome }) => genome),
  }));
  const genes = genesAndTraitsOf(chromosomeOf(run.experiment, flock)).filter(
    ({ kind }) => kind === "gene",
  );
  const last = Math.max(1, (run.goal ?? run.length) - 1);
  const curve = (key: "mean" | "best"): { x: number; y: number }[] =>
    series.map((row: GenerationSummary) => ({ x: row.generation, y: row[key] }));
  const whose = run.flocks.length > 1 ? ` of ${flock}` : "";
  return (
    <>
      <Card
        title={`Fitness${whose}`}
        about="A genome is one set of genes. Its fitness is its score. Each generation tries several genomes, and the next is made from the fitter ones."
      >
        <Chart
          description={`Best and mean fitness${whose} by generation`}
          height={190}
          x={{ label: "generation", min: 0, max: last, whole: true }}
          y={{ label: "fitness" }}
          layers={[line("mean", curve("mean"), colour), line("best", curve("best"), "muted", 1)]}
        />
      </Card>
      <Card
        title={`Alleles${whose}`}
        about={`An allele is a gene’s value in one genome. A stronger colour means that more genomes have that value, and the dashed line is the hand-tuned value.${genes.length > MOST.genes ? ` These are the first ${MOST.genes} of ${genes.length} genes.` : ""}`}
      >
        <div class="alleles">
          {genes.slice(0, MOST.genes).map((gene) => (
            <div key={gene.name}>
              <h3>{gene.name}</h3>
              <Chart
                description={`Heat map of ${gene.name}${whose} by generation`}
                height={140}
                x={{ label: "generation", min: -0.5, max: last + 0.5, whole: true }}
                y={{ label: "", log: !gene.linear, min: gene.min, max: gene.max }}
                shading="share of the generation"
                layers={[
                  {
                    kind: "heat",
                    label: "genomes",
                    points: heatOf(gene, gene, history),
                    colour,
                  },
                  referenceLine("y", gene.handTuned),
                ]}
              />
            </div>
          ))}
        </div>
      </Card>
    </>
  );
}
