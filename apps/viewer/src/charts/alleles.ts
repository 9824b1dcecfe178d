// What the charts of genes and traits have in common.

import { type GeneOrTrait, type History, histogram } from "@flockwork/analysis";
import type { Locus } from "@flockwork/core";
import type { ChartPoint } from "./layers.ts";

/** The boxes of a heat map: for each generation of a history, the share of its genomes in each bin. */
export function heatOf(geneOrTrait: GeneOrTrait, locus: Locus, history: History): ChartPoint[] {
  const last = history[history.length - 1].generation;
  const edge = (i: number): number =>
    i === 0
      ? -0.5
      : i === history.length
        ? last + 0.5
        : (history[i - 1].generation + history[i].generation) / 2;
  return history.flatMap((sample, i) =>
    histogram(sample.genomes.map(geneOrTrait.of), locus)
      .filter(({ count }) => count > 0)
      .map(({ low, high, count }) => ({
        x: edge(i),
        x2: edge(i + 1),
        y: low,
        y2: high,
        value: count / sample.genomes.length,
      })),
  );
}

/**
 * The range to chart a gene or trait over. A trait is a product or ratio of genes, so its bounds can span twenty powers
 * of ten. The axis of such a trait covers only the values that the run reached.
 */
export function axisOf(geneOrTrait: GeneOrTrait, history: History): Locus {
  if (
    geneOrTrait.kind === "gene" ||
    geneOrTrait.linear ||
    geneOrTrait.max <= 1.01e4 * geneOrTrait.min
  )
    return geneOrTrait;
  let reach = 100;
  for (const genome of history.flatMap(({ genomes }) => genomes)) {
    const ratio = geneOrTrait.of(genome) / geneOrTrait.handTuned;
    reach = Math.max(reach, ratio, 1 / ratio);
  }
  reach = 10 ** Math.ceil(Math.log10(reach) + 0.01);
  return { ...geneOrTrait, min: geneOrTrait.handTuned / reach, max: geneOrTrait.handTuned * reach };
}

/** Names a gene or a trait in a URL. It includes the kind, because a gene and a trait may have the same name. */
export function geneOrTraitKey({ kind, name }: Pick<GeneOrTrait, "kind" | "name">): string {
  return `${kind} ${name}`;
}
