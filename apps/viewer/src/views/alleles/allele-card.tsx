import {
  changeOf,
  type GeneOrTrait,
  type History,
  histogram,
  movedWords,
  spreadWords,
} from "@flockwork/analysis";
import type { Locus } from "@flockwork/core";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { seriesColour } from "../../browser/theme.ts";
import { geneOrTraitKey, heatOf } from "../../charts/alleles.ts";
import { Chart } from "../../charts/chart.tsx";
import { bars, type Layer, referenceLine } from "../../charts/layers.ts";
import { handTunedLabel } from "../../flocks/labels.ts";
import { linkToGeneration, viewHref } from "../../run/links.ts";
import { colourOf, type RunViewProps } from "../../run/run-view.ts";
import { Card } from "../../ui/parts.tsx";
import type { Population } from "./histories.ts";

/** A gene or a trait, with the axis that it is charted on. */
export interface Charted {
  geneOrTrait: GeneOrTrait;
  /** The range of its histograms, and whether their scale is linear or logarithmic. */
  locus: Locus;
}

interface Props extends RunViewProps, Charted {
  history: History;
  /** This run's population first, and then those of the runs that are overlaid on it. */
  populations: Population[];
}

export function AlleleCard(props: Props): JSX.Element {
  const { run, side, geneOrTrait, locus, history, populations } = props;
  const [{ generation, genomes }] = populations;
  const { colour } = handTunedLabel(run.experiment, side.flock);
  const own = colourOf(props);
  const last = history[history.length - 1].generation;
  const { heat, most } = useMemo(() => {
    const points = heatOf(geneOrTrait, locus, history);
    const layers: Layer[] = [
      { kind: "heat", label: "genomes", points, colour: own },
      referenceLine("y", geneOrTrait.handTuned, "", colour),
    ];
    return { heat: layers, most: Math.max(...points.map(({ value = 0 }) => value)) };
  }, [locus, history]);
  const change = changeOf(geneOrTrait, history[0].genomes, genomes);
  const value = {
    label: geneOrTrait.kind === "gene" ? "allele" : "value",
    log: !locus.linear,
    min: locus.min,
    max: locus.max,
  };
  const histograms = populations.map((one) => histogram(one.genomes.map(geneOrTrait.of), locus));
  // The top of the y axis allows for every generation's tallest bar, so it holds still while the generations play.
  const shares = histograms.map((bins, i) =>
    bins.map((bin) => ({ ...bin, count: (100 * bin.count) / populations[i].genomes.length })),
  );
  const tallest = Math.ceil(Math.max(100 * most, ...shares.flat().map(({ count }) => count)));
  return (
    <Card title={geneOrTrait.name} about={geneOrTrait.about}>
      <p class="change">
        <small>Generation’s mean:</small>{" "}
        <span class="badge">{movedWords(change, geneOrTrait)}</span>{" "}
        <span class="badge">{spreadWords(change)}</span>
      </p>
      <Chart
        height={156}
        description={`Histogram of the ${geneOrTraitKey(geneOrTrait)} in generation ${generation}. Counts from low to high: ${histograms[0].map(({ count }) => count).join(" ")}`}
        x={value}
        y={{ label: "% of genomes", min: 0, max: tallest, whole: true }}
        layers={[
          ...shares.map((bins, i) =>
            bars(
              `${populations[i].label}, generation ${populations[i].generation}`,
              bins,
              i === 0 ? own : seriesColour(i - 1, own),
              populations.length > 1 ? 0.6 : 0.9,
            ),
          ),
          referenceLine("x", geneOrTrait.handTuned, "hand-tuned", colour),
        ]}
        hint="Click to see these genomes."
        onPick={() => {
          location.hash = viewHref(props, "generation", {
            g: generation,
            against: geneOrTraitKey(geneOrTrait),
          });
        }}
      />
      <Chart
        height={150}
        description={`Heat map of ${geneOrTrait.name} by generation`}
        x={{ label: "generation", min: -0.5, max: last + 0.5, whole: true }}
        y={value}
        shading="share of the generation"
        layers={heat}
        marker={generation}
        {...linkToGeneration(props)}
        hint="A stronger colour means more genomes. Click a generation to watch it."
      />
    </Card>
  );
}
