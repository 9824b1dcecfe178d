// A parallel coordinates plot: one vertical axis for fitness and one for each trait, with a line for each genome.

import { evenlySpaced, figure, type GeneOrTrait } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import type { JSX } from "preact";
import type { Colour } from "../../browser/theme.ts";
import { Chart, type Spot } from "../../charts/chart.tsx";
import { type Layer, line } from "../../charts/layers.ts";
import { Card } from "../../ui/parts.tsx";
import type { Brushes, Ranked } from "./ranked.ts";

const MOST_LINES = 300;
/** A drag over less than this share of an axis counts as a click, which clears that axis's brush. */
const LEAST_DRAG = 0.02;

interface ParallelAxis {
  name: string;
  ends: number[];
  /** From a value to its height, between 0 and 1, and back. */
  heightOf(value: number): number;
  valueAt(height: number): number;
}

function axisOf(name: string, linear: boolean, ranked: Ranked[]): ParallelAxis {
  const all = ranked.map(({ values }) => values[name]);
  const ends = [Math.min(...all), Math.max(...all)];
  const [to, from] = linear ? [Number, Number] : [Math.log, Math.exp];
  const [low, span] = [to(ends[0]), to(ends[1]) - to(ends[0])];
  return {
    name,
    ends,
    heightOf: (value) => (span > 0 ? clamp((to(value) - low) / span, 0, 1) : 0.5),
    // A brush that reaches an end of the axis has no limit there, so that rounding cannot leave out the last genome.
    valueAt: (height) =>
      height <= 0 ? -Infinity : height >= 1 ? Infinity : from(low + height * span),
  };
}

export function Parallel(props: {
  traits: GeneOrTrait[];
  ranked: Ranked[];
  generation: number;
  colour: Colour;
  brushes: Brushes;
  onBrush(brushes: Brushes): void;
}): JSX.Element {
  const { ranked, brushes, onBrush } = props;
  const axes = [{ name: "fitness", linear: true }, ...props.traits].map(({ name, linear }) =>
    axisOf(name, linear, ranked),
  );
  const drawn = evenlySpaced(ranked.length, MOST_LINES).map((place) => ranked[place]);
  const lines = drawn.toReversed().map(({ values, rank, faint, isChampion }): Layer => {
    const points = axes.map(({ name, heightOf }, x) => ({ x, y: heightOf(values[name]) }));
    const opacity = faint ? 0.15 : 0.9 - (0.65 * rank) / ranked.length;
    if (isChampion && !faint) return { ...line("", points, "gold"), size: 3 };
    return {
      ...line("", points, faint ? "wall" : props.colour),
      size: rank === 1 ? 2.5 : 1.2,
      opacity,
    };
  });
  const brushed = axes.flatMap(({ name, heightOf, ends }, x) => {
    const [y, y2] = (brushes[name] ?? []).map((value) => heightOf(clamp(value, ends[0], ends[1])));
    return y === undefined ? [] : { x, x2: x, y, y2 };
  });
  const ends = axes.flatMap((axis, x) =>
    axis.ends.map((value, top) => ({ x, y: top ? 1.06 : -0.06, text: figure(value) })),
  );
  const brush = (from: Spot, to: Spot, done: boolean): void => {
    const { name, valueAt } = axes[clamp(Math.round(from.x), 0, axes.length - 1)];
    const { [name]: _, ...others } = brushes;
    if (Math.abs(to.y - from.y) >= LEAST_DRAG)
      onBrush({ ...others, [name]: [Math.min(from.y, to.y), Math.max(from.y, to.y)].map(valueAt) });
    else if (done) onBrush(others);
  };
  const picked = ranked.filter(({ faint }) => !faint).length;
  return (
    <Card
      title="Every genome across its traits"
      about={`Each line is one genome${drawn.length < ranked.length ? `, from a sample of ${drawn.length}` : ""}, and joins its fitness to the value of each of its traits. Fitter genomes have a stronger colour.${drawn.some(({ isChampion }) => isChampion) ? " The champion is gold." : ""} Each axis runs from this generation’s lowest value to its highest.`}
    >
      <Chart
        description={`Parallel coordinates of generation ${props.generation}`}
        height={260}
        x={{ label: "", names: axes.map(({ name }) => name.replace(".", "\n")) }}
        y={{ label: "", min: -0.12, max: 1.12, bare: true }}
        layers={[
          ...lines,
          { kind: "spans", label: "", points: brushed, colour: "gold", size: 16, opacity: 0.45 },
          { kind: "words", label: "", points: ends, colour: "text" },
        ]}
        rows={[
          ["rank", "genome", ...axes.map(({ name }) => name)],
          ...ranked.map(({ rank, slot, values }) => [rank, slot, ...Object.values(values)]),
        ]}
        hint="Drag along an axis to pick out genomes. The matches above and the table below follow your choice."
        onDrag={brush}
      />
      {brushed.length > 0 && (
        <div class="toolbar">
          <span role="status">
            {picked} of {ranked.length} picked out.
          </span>
          <button type="button" onClick={() => onBrush({})}>
            Show all
          </button>
        </div>
      )}
    </Card>
  );
}
