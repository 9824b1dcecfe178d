import { type Character, evenlySpaced, figure } from "@flockwork/analysis";
import { clamp } from "@flockwork/core";
import type { JSX } from "preact";
import { Chart, type Spot } from "../charts/chart.tsx";
import { type Layer, line } from "../charts/layers.ts";
import type { Colour } from "../theme.ts";
import { Card } from "../ui/parts.tsx";
import type { Brushes, Ranked } from "./ranked.ts";

const MOST_LINES = 300;
/** A drag over less of an axis than this is a click. */
const LEAST_DRAG = 0.02;

interface Pole {
  name: string;
  ends: number[];
  /** From a value to its height, between 0 and 1, and back. */
  heightOf(value: number): number;
  valueAt(height: number): number;
}

function poleOf(name: string, linear: boolean, ranked: Ranked[]): Pole {
  const all = ranked.map(({ values }) => values[name]);
  const ends = [Math.min(...all), Math.max(...all)];
  const [to, from] = linear ? [Number, Number] : [Math.log, Math.exp];
  const [low, span] = [to(ends[0]), to(ends[1]) - to(ends[0])];
  return {
    name,
    ends,
    heightOf: (value) => (span > 0 ? clamp((to(value) - low) / span, 0, 1) : 0.5),
    // The very ends are open, so that no genome is lost to rounding.
    valueAt: (height) =>
      height <= 0 ? -Infinity : height >= 1 ? Infinity : from(low + height * span),
  };
}

export function Parallel(props: {
  traits: Character[];
  ranked: Ranked[];
  generation: number;
  colour: Colour;
  brushes: Brushes;
  onBrush(brushes: Brushes): void;
}): JSX.Element {
  const { ranked, brushes, onBrush } = props;
  const poles = [{ name: "fitness", linear: true }, ...props.traits].map(({ name, linear }) =>
    poleOf(name, linear, ranked),
  );
  const drawn = evenlySpaced(ranked.length, MOST_LINES).map((place) => ranked[place]);
  const lines = drawn.toReversed().map(({ values, rank, faint, isChampion }): Layer => {
    const points = poles.map(({ name, heightOf }, x) => ({ x, y: heightOf(values[name]) }));
    const opacity = faint ? 0.15 : 0.9 - (0.65 * rank) / ranked.length;
    if (isChampion && !faint) return { ...line("", points, "gold"), size: 3 };
    return {
      ...line("", points, faint ? "wall" : props.colour),
      size: rank === 1 ? 2.5 : 1.2,
      opacity,
    };
  });
  const brushed = poles.flatMap(({ name, heightOf, ends }, x) => {
    const [y, y2] = (brushes[name] ?? []).map((value) => heightOf(clamp(value, ends[0], ends[1])));
    return y === undefined ? [] : { x, x2: x, y, y2 };
  });
  const ends = poles.flatMap((pole, x) =>
    pole.ends.map((value, top) => ({ x, y: top ? 1.06 : -0.06, text: figure(value) })),
  );
  const brush = (from: Spot, to: Spot, done: boolean): void => {
    const { name, valueAt } = poles[clamp(Math.round(from.x), 0, poles.length - 1)];
    const { [name]: _, ...others } = brushes;
    if (Math.abs(to.y - from.y) >= LEAST_DRAG)
      onBrush({ ...others, [name]: [Math.min(from.y, to.y), Math.max(from.y, to.y)].map(valueAt) });
    else if (done) onBrush(others);
  };
  const picked = ranked.filter(({ faint }) => !faint).length;
  return (
    <Card
      title="Every genome across its traits"
      about={`One line for each genome${drawn.length < ranked.length ? ` of a sample of ${drawn.length}` : ""}, and the fitter, the stronger its colour.${drawn.some(({ isChampion }) => isChampion) ? " The champion is gold." : ""} Each axis spans this generation’s values, on its trait’s own scale.`}
    >
      <Chart
        description={`Parallel coordinates of generation ${props.generation}`}
        height={260}
        x={{ label: "", names: poles.map(({ name }) => name.replace(".", "\n")) }}
        y={{ label: "", min: -0.12, max: 1.12, bare: true }}
        layers={[
          ...lines,
          { kind: "spans", label: "", points: brushed, colour: "gold", size: 16, opacity: 0.45 },
          { kind: "words", label: "", points: ends, colour: "text" },
        ]}
        rows={[
          ["rank", "genome", ...poles.map(({ name }) => name)],
          ...ranked.map(({ rank, slot, values }) => [rank, slot, ...Object.values(values)]),
        ]}
        hint="Drag along an axis to pick genomes out, here, on the wall and in the table."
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
