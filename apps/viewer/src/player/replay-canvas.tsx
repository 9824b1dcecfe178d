import { clamp } from "@flockwork/core";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { useSize } from "../browser/size.ts";
import { captionHeight } from "../drawing/caption.ts";
import { boidAt, drawReplays, type ReplayScreen } from "../drawing/draw-replays.ts";
import { contextOf } from "../drawing/drawing.ts";
import { type Camera, cameraOf, panesOf, shapeOf } from "../drawing/layout.ts";
import { shortName } from "../flocks/labels.ts";
import type { PickedBoid } from "../matches/inspector.ts";
import { dragged, type Orbit } from "../space/projection.ts";
import { useRenderer } from "../space/renderer.ts";

export const MOST_ZOOM = 32;
/** If the pointer moves more pixels than this while it is down, that is a drag and not a click. */
const DRAG_THRESHOLD = 4;

interface Props extends Omit<ReplayScreen, "panes" | "renderer"> {
  canvas: RefObject<HTMLCanvasElement | null>;
  camera: Camera;
  /** `moved` is true if the reader dragged the view, and false if they only zoomed. */
  onCamera(camera: Camera, moved: boolean): void;
  /** In three dimensions, a drag changes the orbit and does not move the camera. */
  orbit: Orbit;
  onOrbit(orbit: Orbit): void;
  onPick(pick: PickedBoid | null): void;
}

/**
 * The canvas that replays are drawn on. A click picks a boid, a drag moves or turns the view, and a pinch or Ctrl with
 * the wheel zooms.
 */
export function ReplayCanvas({
  canvas,
  camera,
  onCamera,
  orbit,
  onOrbit,
  onPick,
  ...rest
}: Props): JSX.Element {
  const frame = useRef<HTMLDivElement>(null);
  const press = useRef<{
    x: number;
    y: number;
    camera: Camera;
    orbit: Orbit;
    dragged: boolean;
  } | null>(null);
  const room = useSize(frame);
  const worlds = rest.replays.map(({ scenario }) => scenario.world);
  const [world] = worlds;
  const captionAt = (width: number): number => captionHeight(rest.replays, width);
  const renderer = useRenderer(world.depth !== null);
  const view = { ...rest, renderer, panes: panesOf(room, worlds, camera, captionAt, orbit) };
  const [pane] = view.panes;
  useLayoutEffect(() => {
    if (canvas.current && pane.scale > 0)
      drawReplays(contextOf(canvas.current, room.width, room.height), view);
  });

  const move = ({ clientX, clientY }: PointerEvent): void => {
    const from = press.current;
    if (!from) return;
    const [dx, dy] = [clientX - from.x, clientY - from.y];
    from.dragged ||= Math.hypot(dx, dy) > DRAG_THRESHOLD;
    if (!from.dragged) return;
    if (pane.projection) {
      onOrbit(dragged(from.orbit, dx, dy));
      return;
    }
    const [x, y] = [
      from.camera.x - dx / pane.scale / world.width,
      from.camera.y - dy / pane.scale / world.height,
    ];
    onCamera({ ...camera, x, y }, true);
  };
  const wheel = (event: WheelEvent): void => {
    if (!event.ctrlKey) return;
    event.preventDefault();
    const zoom = clamp(camera.zoom * Math.exp(-clamp(event.deltaY, -50, 50) / 150), 1, MOST_ZOOM);
    onCamera({ ...cameraOf(pane, world, camera), zoom }, false);
  };
  const described = rest.replays.map(
    ({ title, flocks }) =>
      `${title}: ${flocks.map(shortName).join(flocks.length > 2 ? ", " : " against ")}`,
  );
  // The height at which a match fills the width. The style sheet limits it to what fits on the screen.
  const wanted =
    (room.width * shapeOf(world).height) / shapeOf(world).width + captionAt(room.width);
  return (
    <div ref={frame} class="screen" style={{ "--wanted": `${worlds.length * wanted}px` }}>
      <canvas
        ref={canvas}
        class={camera.zoom > 1 || pane.projection ? "stage movable" : "stage"}
        role="img"
        aria-label={described.join(", beside ")}
        onPointerDown={({ currentTarget, pointerId, clientX: x, clientY: y }) => {
          currentTarget.setPointerCapture(pointerId);
          press.current = { x, y, camera: cameraOf(pane, world, camera), orbit, dragged: false };
        }}
        onPointerMove={move}
        onPointerCancel={() => {
          press.current = null;
        }}
        onPointerUp={({ offsetX, offsetY }) => {
          if (press.current?.dragged === false) onPick(boidAt(view, offsetX, offsetY));
          press.current = null;
        }}
        onWheel={wheel}
      />
    </div>
  );
}
