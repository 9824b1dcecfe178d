import type { Locus } from "@flockwork/core";

/** Odd, so that the hand-tuned value lies in the middle of the middle bin. */
export const BINS = 25;

export interface Bin {
  low: number;
  high: number;
  count: number;
}

/** Where an allele lies on its gene's log scale, from 0 at the lower bound to 1 at the upper. */
export function position(allele: number, { min, max }: Locus): number {
  return Math.log(allele / min) / Math.log(max / min);
}

export function alleleAt(share: number, { min, max }: Locus): number {
  return Number((min * (max / min) ** share).toPrecision(6));
}

/** Allele frequencies in bins of equal width on the log scale between the bounds. */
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
