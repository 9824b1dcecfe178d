import { clamp } from "@flockwork/core";
import type { JSX, RefObject } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { label } from "../flocks/names.ts";
import { type Orbit, turned } from "../space/lens.ts";
import { useRenderer } from "../space/renderer.ts";
import { useSize } from "../ui/size.ts";
import { captionHeight } from "./caption.ts";
import type { Pick } from "./inspector.ts";
import { type Camera, cameraOf, panesOf, shapeOf } from "./layout.ts";
import { boidAt, contextOf, drawStage, type Staging } from "./stage.ts";

export const MOST_ZOOM = 32;
/** A press that moves further than this, in pixels, is a drag. */
const SLIP = 4;
const PIXELS_A_RADIAN = 160;

interface Props extends Omit<Staging, "panes" | "renderer"> {
  canvas: RefObject<HTMLCanvasElement | null>;
  camera: Camera;
  /** `moved` says that the viewer dragged it elsewhere. */
  onCamera(camera: Camera, moved: boolean): void;
  /** In space, a drag turns the view instead. */
  orbit: Orbit;
  onOrbit(orbit: Orbit): void;
  onPick(pick: Pick | null): void;
}

/** The arena. A click picks a boid, a drag moves or turns the view, and a pinch or Ctrl with the wheel zooms. */
export function Screen({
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
  const worlds = rest.recordings.map(({ scenario }) => scenario.world);
  const [world] = worlds;
  const captionAt = (width: number): number => captionHeight(rest.recordings, width);
  const renderer = useRenderer(world.depth !== null);
  const staging = { ...rest, renderer, panes: panesOf(room, worlds, camera, captionAt, orbit) };
  const [pane] = staging.panes;
  useLayoutEffect(() => {
    if (canvas.current && pane.scale > 0)
      drawStage(contextOf(canvas.current, room.width, room.height), staging);
  });

  const move = ({ clientX, clientY }: PointerEvent): void => {
    const from = press.current;
    if (!from) return;
    const [dx, dy] = [clientX - from.x, clientY - from.y];
    from.dragged ||= Math.hypot(dx, dy) > SLIP;
    if (!from.dragged) return;
    if (pane.lens) {
      onOrbit(turned(from.orbit, dx / PIXELS_A_RADIAN, dy / PIXELS_A_RADIAN));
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
  const described = rest.recordings.map(
    ({ title, flocks }) =>
      `${title}: ${flocks.map(label).join(flocks.length > 2 ? ", " : " against ")}`,
  );
  // The height that it would like. The style sheet holds it to what the screen has.
  const wanted =
    (room.width * shapeOf(world).height) / shapeOf(world).width + captionAt(room.width);
  return (
    <div ref={frame} class="screen" style={{ "--wanted": `${worlds.length * wanted}px` }}>
      <canvas
        ref={canvas}
        class={camera.zoom > 1 || pane.lens ? "stage movable" : "stage"}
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
          if (press.current?.dragged === false) onPick(boidAt(staging, offsetX, offsetY));
          press.current = null;
        }}
        onWheel={wheel}
      />
    </div>
  );
}
