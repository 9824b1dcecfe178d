import {
  BINS,
  type Character,
  changeOf,
  type History,
  histogram,
  movedWords,
  spreadWords,
} from "@flockwork/analysis";
import type { Genome, Locus } from "@flockwork/core";
import type { Chart } from "chart.js";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Plot } from "../charts/chart.tsx";
import { bars, rule } from "../charts/marks.ts";
import { faded, seriesColour, usePalette } from "../theme.ts";
import { Card } from "../ui/parts.tsx";

export interface Population {
  label: string;
  genomes: Genome[];
}

interface Props {
  character: Character;
  history: History;
  generation: number;
  /** This run's, and then those of the runs laid over it. */
  populations: Population[];
}

/** A trait's bounds span up to twenty powers of ten, so its axis covers only what the run reached. */
function axisOf(character: Character, history: History): Locus {
  if (character.kind === "gene" || character.linear || character.max <= 1.01e4 * character.min)
    return character;
  let reach = 100;
  for (const genome of history.flatMap(({ genomes }) => genomes)) {
    const ratio = character.of(genome) / character.handTuned;
    reach = Math.max(reach, ratio, 1 / ratio);
  }
  reach = 10 ** Math.ceil(Math.log10(reach) + 0.01);
  return { ...character, min: character.handTuned / reach, max: character.handTuned * reach };
}

export function CharacterCard({ character, history, generation, populations }: Props): JSX.Element {
  const palette = usePalette();
  const { locus, columns } = useMemo(() => {
    const locus = axisOf(character, history);
    const columns = history.map(({ genomes }) =>
      histogram(genomes.map(character.of), locus).map((bin) => bin.count / genomes.length),
    );
    return { locus, columns };
  }, [character, history]);
  const change = changeOf(character, history[0].genomes, populations[0].genomes);
  const place = locus.linear ? Number : Math.log10;
  const value = {
    label: character.kind === "gene" ? "allele" : "value",
    log: !locus.linear,
    min: place(locus.min),
    max: place(locus.max),
  };
  const handTuned = place(character.handTuned);
  const series = populations.map(({ label, genomes }, i) => {
    const data = histogram(genomes.map(character.of), locus).map(({ low, high, count }) => ({
      x: (place(low) + place(high)) / 2,
      y: count,
    }));
    return bars(label, data, faded(seriesColour(palette, i), populations.length > 1 ? 0.6 : 0.9));
  });
  // The scale holds still while the generations play.
  const tallest = Math.ceil(
    Math.max(
      Math.max(...columns.flat()) * populations[0].genomes.length,
      ...series.flatMap(({ data }) => data.map(({ y }) => y)),
    ),
  );
  const last = history[history.length - 1].generation;

  const paintHeat = (chart: Chart): void => {
    const { ctx, chartArea: area } = chart;
    const [width, height] = [area.width / columns.length, area.height / BINS];
    for (const [column, shares] of columns.entries()) {
      const [left, right] = [column, column + 1].map((edge) =>
        Math.round(area.left + edge * width),
      );
      for (const [bin, share] of shares.entries()) {
        if (share === 0) continue;
        ctx.fillStyle = faded(palette.blue, Math.sqrt(share));
        ctx.fillRect(left, area.bottom - (bin + 1) * height, right - left, height);
      }
    }
    rule(chart, "y", handTuned, palette.text);
    rule(chart, "x", generation, palette.red);
  };

  return (
    <Card title={character.name} about={character.about}>
      <p class="change">
        <span class="badge">{movedWords(change, character)}</span>{" "}
        <span class="badge">{spreadWords(change)}</span>
      </p>
      <Plot
        height={populations.length > 1 ? 210 : 170}
        description={`Histogram of the ${character.kind} ${character.name} in generation ${generation}. Counts from low to high: ${series[0].data.map(({ y }) => y).join(" ")}`}
        x={value}
        y={{
          label: "genomes",
          min: 0,
          max: tallest,
          whole: true,
        }}
        series={series}
        paint={(chart) => rule(chart, "x", handTuned, palette.text, "hand-tuned")}
      />
      <Plot
        height={170}
        description={`Heat map of ${character.name} by generation`}
        x={{ label: "generation", min: -0.5, max: last + 0.5, whole: true }}
        y={value}
        series={[]}
        paint={paintHeat}
      />
    </Card>
  );
}
