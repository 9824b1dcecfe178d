import {
  type Character,
  changeOf,
  type History,
  histogram,
  movedWords,
  spreadWords,
} from "@flockwork/analysis";
import type { Locus } from "@flockwork/core";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Chart } from "../charts/chart.tsx";
import { bars, type Layer, rule } from "../charts/layers.ts";
import { handTuned } from "../flocks/names.ts";
import { keyOf } from "../generation/scatter.tsx";
import { leadingToWall, viewOf } from "../links.ts";
import { colourOf, type RunViewProps } from "../pages/run-view.ts";
import { seriesColour } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import { heatOf } from "./heat.ts";
import type { Population } from "./tracks.ts";

export interface Charted {
  character: Character;
  /** The scale of its histograms. */
  locus: Locus;
}

interface Props extends RunViewProps, Charted {
  history: History;
  /** This run's, and then those of the runs laid over it. */
  populations: Population[];
}

export function CharacterCard(props: Props): JSX.Element {
  const { run, side, character, locus, history, populations } = props;
  const [{ generation, genomes }] = populations;
  const { colour } = handTuned(run.experiment, side.flock);
  const own = colourOf(props);
  const last = history[history.length - 1].generation;
  const { heat, most } = useMemo(() => {
    const points = heatOf(character, locus, history);
    const layers: Layer[] = [
      { kind: "heat", label: "genomes", points, colour: own },
      rule("y", character.handTuned, "", colour),
    ];
    return { heat: layers, most: Math.max(...points.map(({ value = 0 }) => value)) };
  }, [locus, history]);
  const change = changeOf(character, history[0].genomes, genomes);
  const value = {
    label: character.kind === "gene" ? "allele" : "value",
    log: !locus.linear,
    min: locus.min,
    max: locus.max,
  };
  const histograms = populations.map((one) => histogram(one.genomes.map(character.of), locus));
  // The scale holds still while the generations play.
  const shares = histograms.map((bins, i) =>
    bins.map((bin) => ({ ...bin, count: (100 * bin.count) / populations[i].genomes.length })),
  );
  const tallest = Math.ceil(Math.max(100 * most, ...shares.flat().map(({ count }) => count)));
  return (
    <Card title={character.name} about={character.about}>
      <p class="change">
        <span class="badge">{movedWords(change, character)}</span>{" "}
        <span class="badge">{spreadWords(change)}</span>
      </p>
      <Chart
        height={156}
        description={`Histogram of the ${keyOf(character)} in generation ${generation}. Counts from low to high: ${histograms[0].map(({ count }) => count).join(" ")}`}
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
          rule("x", character.handTuned, "hand-tuned", colour),
        ]}
        hint="Click to see these genomes."
        onPick={() => {
          location.hash = viewOf(props, "generation", { g: generation, against: keyOf(character) });
        }}
      />
      <Chart
        height={150}
        description={`Heat map of ${character.name} by generation`}
        x={{ label: "generation", min: -0.5, max: last + 0.5, whole: true }}
        y={value}
        shading="share of the generation"
        layers={heat}
        marker={generation}
        {...leadingToWall(props)}
      />
    </Card>
  );
}
