// Histograms of a gene's alleles, on the gene's own scale, which is linear or logarithmic.

import type { Locus } from "@flockwork/core";
import { rounded } from "@flockwork/ga";

/** The number is odd, so that the hand-tuned value of a gene with no range lies at the centre of the middle bin. */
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

/** The inverse of `position`. */
export function alleleAt(share: number, { min, max, linear }: Locus): number {
  // On a linear scale, rounding relative to the range's width turns a floating-point residue such as 1e-17 into 0.
  const allele = linear
    ? (max - min) * Number((share + min / (max - min)).toFixed(12))
    : min * (max / min) ** share;
  return rounded(allele);
}

/** Allele frequencies in bins of equal width on the gene's scale, between its bounds. */
export function histogram(alleles: readonly number[], locus: Locus): Bin[] {
  const bins = Array.from({ length: BINS }, (_, bin) => ({
    low: alleleAt(bin / BINS, locus),
    high: alleleAt((bin + 1) / BINS, locus),
    count: 0,
  }));
  // Alleles are compared with the rounded edges, so that each lies within the range that is printed for its bin.
  for (const allele of alleles) (bins.find(({ high }) => allele < high) ?? bins[BINS - 1]).count++;
  return bins;
}
