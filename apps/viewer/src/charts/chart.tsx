import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useSize } from "../browser/size.ts";
import { usePalette } from "../browser/theme.ts";
import { draw, heightOf } from "./draw.ts";
import type { Figure } from "./layers.ts";
import { type CsvRows, FORMATS, save } from "./save.ts";
import { leastWidthFor } from "./text.ts";
import { linesOf, pointOf, type Tip, tipNear, tipsOf } from "./tips.ts";

/** A place in a chart, in the units of its axes. */
export type Spot = { x: number; y: number };

interface Props extends Figure {
  /** A line under the chart that tells the reader what a click does. */
  hint?: string;
  /** Called for a click, unless it is on a point that has its own `href`. */
  onPick?(spot: Spot): void;
  /** Called on each move of a drag, and with `done` at its end. A click counts as a drag of no length. */
  onDrag?(from: Spot, to: Spot, done: boolean): void;
  /** Called with the stretch of x that a drag has selected. */
  onZoom?(from: number, to: number): void;
  /** The x of a vertical line. The line is an HTML element, so it can move without the chart being drawn again. */
  marker?: number;
  /** The rows to save as CSV, for a chart whose points are not its data. */
  rows?: CsvRows;
}

/** If the pointer moves more pixels than this while it is down, it selects a range to zoom into and is not a click. */
const DRAG_THRESHOLD = 6;
const KEY_STEPS: Record<string, number> = {
  ArrowLeft: -1,
  ArrowRight: 1,
  PageUp: -10,
  PageDown: 10,
  Home: -Infinity,
  End: Infinity,
};

export function Chart(props: Props): JSX.Element {
  const {
    description,
    x,
    y,
    layers,
    shading,
    neutral,
    height,
    hint,
    onPick,
    onDrag,
    onZoom,
    marker,
  } = props;
  const figure = { description, x, y, layers, shading, neutral, height };
  const palette = usePalette();
  const frame = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const press = useRef<{ spot: Spot; pixel: number } | null>(null);
  const [chart, setChart] = useState<ReturnType<typeof draw> | null>(null);
  const [selection, setSelection] = useState<number[] | null>(null);
  const [spoken, setSpoken] = useState("");
  const active = useRef<Tip>(undefined);
  const room = useSize(frame).width;
  // If the chart needs more width than there is room for, its frame scrolls.
  const width = Math.max(room, leastWidthFor(x));
  const data = useMemo(() => JSON.stringify(layers), [layers]);
  const drawn = data + JSON.stringify([description, x, y, height, width]);
  const [tips, whole] = useMemo(() => [tipsOf(figure), heightOf(figure, width)], [drawn]);
  useLayoutEffect(() => {
    if (room === 0 || !canvas.current) return;
    const next = draw(
      Object.assign(canvas.current, { width, height: whole }),
      figure,
      palette,
      devicePixelRatio,
    );
    active.current = undefined;
    setChart(next);
    return () => next.destroy();
  }, [drawn, room === 0, palette]);

  const show = (tip?: Tip): void => {
    if (!chart?.ctx || tip === active.current) return;
    active.current = tip;
    chart.tooltip?.setActiveElements(tip ? [tip] : [], { x: 0, y: 0 });
    chart.draw();
  };
  const spotOf = ({ offsetX, offsetY }: MouseEvent): Spot => ({
    x: chart?.scales.x.getValueForPixel(offsetX) ?? 0,
    y: chart?.scales.y.getValueForPixel(offsetY) ?? 0,
  });
  const near = (event: MouseEvent, among = tips): Tip | undefined =>
    chart && !onDrag ? tipNear(chart, figure, among, event.offsetX, event.offsetY) : undefined;
  const choose = (tip: Tip | undefined, spot: Spot): void => {
    const href = tip && pointOf(figure, tip).href;
    if (href) location.hash = href;
    else onPick?.(spot);
  };
  const selects = (event: PointerEvent): boolean =>
    Boolean(
      onZoom && press.current && Math.abs(event.offsetX - press.current.pixel) > DRAG_THRESHOLD,
    );
  const move = (event: PointerEvent): void => {
    if (press.current) onDrag?.(press.current.spot, spotOf(event), false);
    if (selects(event))
      setSelection([press.current?.pixel ?? 0, event.offsetX].sort((a, b) => a - b));
    else show(near(event));
  };
  const release = (event: PointerEvent): void => {
    const [from, to] = [press.current?.spot, spotOf(event)];
    if (from && selects(event)) onZoom?.(Math.min(from.x, to.x), Math.max(from.x, to.x));
    else if (from && onDrag) onDrag(from, to, true);
    else if (from)
      choose(
        near(
          event,
          tips.filter((tip) => pointOf(figure, tip).href),
        ),
        to,
      );
    press.current = null;
    setSelection(null);
  };
  const key = (event: KeyboardEvent): void => {
    const tip = active.current;
    if (event.key === "Enter" && tip) choose(tip, pointOf(figure, tip));
    if (!Object.hasOwn(KEY_STEPS, event.key)) return;
    event.preventDefault();
    event.stopPropagation();
    const next =
      tips[
        Math.max(
          0,
          Math.min(tips.length - 1, (tip ? tips.indexOf(tip) : -1) + KEY_STEPS[event.key]),
        )
      ];
    show(next);
    if (next) setSpoken(linesOf(figure, next).join(", "));
  };
  const over = chart && { top: `${chart.chartArea.top}px`, height: `${chart.chartArea.height}px` };
  return (
    <figure class="chart">
      <div
        ref={frame}
        class="frame scroller"
        tabIndex={width > room && tips.length === 0 ? 0 : undefined}
      >
        <canvas
          ref={canvas}
          role="img"
          aria-label={description}
          aria-description={
            tips.length > 0 ? "The left and right arrow keys read its points." : undefined
          }
          tabIndex={tips.length > 0 ? 0 : undefined}
          class={onDrag ? "draggable" : hint ? "clickable" : ""}
          style={{ width: `${width}px`, height: `${whole}px` }}
          onPointerDown={(event) => {
            if (event.button !== 0) return;
            event.currentTarget.setPointerCapture(event.pointerId);
            press.current = { spot: spotOf(event), pixel: event.offsetX };
          }}
          onPointerMove={move}
          onPointerUp={release}
          onPointerCancel={() => {
            press.current = null;
            setSelection(null);
          }}
          onPointerLeave={() => show()}
          onBlur={() => show()}
          onKeyDown={key}
        />
        {marker !== undefined && chart && (
          <div
            class="marker"
            style={{ ...over, translate: `${chart.scales.x.getPixelForValue(marker)}px` }}
          />
        )}
        {selection && (
          <div
            class="selection"
            style={{
              ...over,
              left: `${selection[0]}px`,
              width: `${selection[1] - selection[0]}px`,
            }}
          />
        )}
      </div>
      <span class="spoken" aria-live="polite">
        {spoken}
      </span>
      <figcaption>
        <span>{hint}</span>
        <details class="menu">
          <summary aria-label={`Save: ${description.split(". ")[0]}`}>Save</summary>
          <div>
            {FORMATS.map((format) => (
              <button
                key={format}
                type="button"
                onClick={(event) => {
                  event.currentTarget.closest("details")?.removeAttribute("open");
                  save(figure, format, props.rows);
                }}
              >
                {format}
              </button>
            ))}
          </div>
        </details>
      </figcaption>
    </figure>
  );
}
