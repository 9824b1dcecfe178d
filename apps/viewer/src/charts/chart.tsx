import { clamp } from "@flockwork/core";
import type { JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useSize } from "../ui/size.ts";
import { type Drawing, draw } from "./draw.ts";
import type { Figure, Layer } from "./layers.ts";
import { FORMATS, type Rows, save } from "./save.ts";
import { leastWidthFor } from "./text.ts";

/** A place in a chart, in the units of its axes. */
export type Spot = { x: number; y: number };

interface Props extends Figure {
  /** Says what a click does. */
  hint?: string;
  /** For a click that is on no point with an `href`. */
  onPick?(spot: Spot): void;
  /** Called all through a drag, and at its end. A click is a drag that goes nowhere. */
  onDrag?(from: Spot, to: Spot, done: boolean): void;
  /** An upright line that moves without the chart being drawn again. */
  marker?: number;
  rows?: Rows;
}

/** How near to a point, in pixels, a click has to be. A box has to be hit. */
const REACH = 24;

function linkNear(drawing: Drawing, layers: Layer[], spot: Spot): string | undefined {
  const [across, up] = (["x", "y"] as const).map((along) => {
    const { apply = Number } = drawing.scale(along) ?? {};
    return (from: number, to = from): number =>
      Math.abs(apply(clamp(spot[along], from, to)) - apply(spot[along]));
  });
  const [nearest] = layers
    .flatMap(({ points }) => points.filter(({ href }) => href))
    .map(({ x, x2, y, y2, href }) => ({
      href,
      gap: Math.hypot(across(x, x2), up(y, y2)),
      boxed: x2 !== undefined,
    }))
    .filter(({ gap, boxed }) => gap <= (boxed ? 0 : REACH))
    .sort((a, b) => a.gap - b.gap);
  return nearest?.href;
}

export function Chart(props: Props): JSX.Element {
  const { description, x, y, layers, shading, height = 230, hint, onPick, onDrag, marker } = props;
  const figure = { description, x, y, layers, shading, height };
  const frame = useRef<HTMLDivElement>(null);
  const holder = useRef<HTMLDivElement>(null);
  const start = useRef<Spot | null>(null);
  const [drawing, setDrawing] = useState<Drawing | null>(null);
  const room = useSize(frame).width;
  // On a narrower screen it scrolls.
  const width = Math.max(room, leastWidthFor(x));
  const data = useMemo(() => JSON.stringify(layers), [layers]);
  useLayoutEffect(() => {
    if (room === 0) return;
    const next = draw(figure, width, !onDrag);
    holder.current?.replaceChildren(next);
    setDrawing(next);
  }, [data, width, room === 0, JSON.stringify([description, x, y, height])]);

  const spotOf = ({ clientX, clientY }: MouseEvent): Spot => {
    const { left = 0, top = 0 } = holder.current?.getBoundingClientRect() ?? {};
    return {
      x: drawing?.scale("x")?.invert?.(clientX - left),
      y: drawing?.scale("y")?.invert?.(clientY - top),
    };
  };
  const click = (event: MouseEvent): void => {
    const spot = spotOf(event);
    const href = drawing && linkNear(drawing, layers, spot);
    if (href) location.hash = href;
    else onPick?.(spot);
  };
  const drag =
    (done: boolean) =>
    (event: PointerEvent): void => {
      if (start.current) onDrag?.(start.current, spotOf(event), done);
      if (done) start.current = null;
    };
  const grab = (event: PointerEvent): void => {
    if (!onDrag) return;
    holder.current?.setPointerCapture(event.pointerId);
    start.current = spotOf(event);
  };
  const [bottom = 0, top = 0] = drawing?.scale("y")?.range ?? [];
  return (
    <figure class="chart">
      <div ref={frame} class="frame scroller" tabIndex={width > room ? 0 : undefined}>
        {/* biome-ignore lint/a11y: the same places are reached by the page's links and controls. */}
        <div
          ref={holder}
          class={onDrag ? "draggable" : hint ? "clickable" : ""}
          style={{ minHeight: `${height}px`, width: `${width}px` }}
          onClick={click}
          onPointerDown={grab}
          onPointerMove={drag(false)}
          onPointerUp={drag(true)}
        />
        {marker !== undefined && drawing && (
          <div
            class="marker"
            style={{
              top: `${top}px`,
              height: `${bottom - top}px`,
              translate: `${drawing.scale("x")?.apply(marker)}px`,
            }}
          />
        )}
      </div>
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
