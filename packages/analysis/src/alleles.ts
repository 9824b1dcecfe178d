import type { Locus } from "@flockwork/core";

/** Odd, so that without a range the hand-tuned value lies in the middle of the middle bin. */
export const BINS = 25;

export interface Bin {
  low: number;
  high: number;
  count: number;
}

/** Where an allele lies on its gene's scale, from 0 at the lower bound to 1 at the upper. */
export function position(allele: number, { min, max, linear }: Locus): number {
  return linear ? (allele - min) / (max - min) : Math.log(allele / min) / Math.log(max / min);
}

export function alleleAt(share: number, { min, max, linear }: Locus): number {
  // Rounding to the width, on a linear scale, makes a true 0 of the trace that a sum leaves.
  const allele = linear
    ? (max - min) * Number((share + min / (max - min)).toFixed(12))
    : min * (max / min) ** share;
  return Number(allele.toPrecision(6));
}

/** Allele frequencies in bins of equal width on the gene's scale, between its bounds. */
export function histogram(alleles: readonly number[], locus: Locus): Bin[] {
  const bins = Array.from({ length: BINS }, (_, bin) => ({
    low: alleleAt(bin / BINS, locus),
    high: alleleAt((bin + 1) / BINS, locus),
    count: 0,
  }));
  // By the rounded edges, so that a bin's printed range holds what it counts.
  for (const allele of alleles) (bins.find(({ high }) => allele < high) ?? bins[BINS - 1]).count++;
  return bins;
}
