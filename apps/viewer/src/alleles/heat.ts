import { type Character, type History, histogram } from "@flockwork/analysis";
import type { Locus } from "@flockwork/core";
import type { Point } from "../charts/layers.ts";

/** The boxes of a heat map: for each generation of a history, the share of its genomes in each bin. */
export function heatOf(character: Character, locus: Locus, history: History): Point[] {
  const last = history[history.length - 1].generation;
  const edge = (i: number): number =>
    i === 0
      ? -0.5
      : i === history.length
        ? last + 0.5
        : (history[i - 1].generation + history[i].generation) / 2;
  return history.flatMap((sample, i) =>
    histogram(sample.genomes.map(character.of), locus)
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
