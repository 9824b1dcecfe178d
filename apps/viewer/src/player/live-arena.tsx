import { clamp, type Fixture, stepsOf } from "@flockwork/core";
import { type Experiment, heldGenomes, scenarioOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef, useState } from "preact/hooks";
import { useSize } from "../browser/size.ts";
import { prefersReducedMotion, usePalette } from "../browser/theme.ts";
import { drawMatch } from "../drawing/draw-match.ts";
import { contextOf } from "../drawing/drawing.ts";
import { cameraAround, isEmpty } from "../drawing/framing.ts";
import { type Camera, panesOf, WHOLE_WORLD } from "../drawing/layout.ts";
import { flockLabelsOf } from "../flocks/match-labels.ts";
import { EndlessMatch } from "../matches/endless-match.ts";
import type { Snapshot } from "../matches/snapshot.ts";
import { liveSnapshot } from "../matches/snapshot.ts";
import { dragged, FIRST_ORBIT } from "../space/projection.ts";
import { useRenderer } from "../space/renderer.ts";
import { usualSpeed } from "./playback.ts";

/**
 * In milliseconds: `playing` is the most time spent on simulation in each frame, and `between` is the least time
 * between two frames. Small arenas get less, because the gallery shows many at once.
 */
const PACE = { large: { playing: 12, between: 0 }, small: { playing: 2, between: 30 } };
/**
 * A small arena first plays up to this many steps, for up to this long, so that it opens on a flock that has formed.
 */
const HEAD_START = { steps: 200, milliseconds: 25 };
const MOST_ZOOM = 16;
/** Sets how fast the camera catches up with the boids, as a share of the remaining way in each frame. */
const EASE = 0.08;

interface Props {
  experiment: Experiment;
  /** The genomes to fly. By default they are the hand-tuned ones. */
  genomes?: Fixture["genomes"];
  /** What a screen reader says. If it is empty, the picture is hidden from screen readers as a decoration. */
  description: string;
  small?: boolean;
  paused?: boolean;
  /** The match starts again whenever this changes. */
  restarts?: number;
}

/** In an empty world that wraps, boids that keep together are shown close up. */
function wantedView(snapshot: Snapshot): Camera {
  const view = isEmpty(snapshot.scenario) ? cameraAround([snapshot]) : WHOLE_WORLD;
  return view.zoom > 1.3 ? { ...view, zoom: Math.min(MOST_ZOOM, view.zoom) } : WHOLE_WORLD;
}

function eased(from: Camera, to: Camera): Camera {
  const [x, y, z] = (["x", "y", "z"] as const).map(
    (axis) => from[axis] + 3 * EASE * (to[axis] - from[axis]),
  );
  return {
    x,
    y,
    z,
    zoom: from.zoom * (to.zoom / from.zoom) ** (to.zoom < from.zoom ? EASE : EASE / 4),
  };
}

/** An experiment's match, which is simulated and drawn for as long as it is on the screen. */
export function LiveArena(props: Props): JSX.Element {
  const { experiment, genomes, description, small, restarts } = props;
  const { paused = prefersReducedMotion() } = props;
  const palette = usePalette();
  const renderer = useRenderer(!small && experiment.world.depth !== null);
  const [frame, canvas] = [useRef<HTMLDivElement>(null), useRef<HTMLCanvasElement>(null)];
  const room = useSize(frame);
  const [visible, setVisible] = useState(!small);
  const [failure, setFailure] = useState("");
  const live = useRef<{ match?: EndlessMatch; camera?: Camera; orbit: typeof FIRST_ORBIT }>({
    orbit: FIRST_ORBIT,
  }).current;
  const labels = flockLabelsOf(experiment, "", {});

  const draw = (): void => {
    const { match, camera: last, orbit } = live;
    if (!match || !canvas.current || room.width === 0) return;
    const snapshot = liveSnapshot(match.world, labels, match.world.step - match.ahead);
    const camera = last && !paused ? eased(last, wantedView(snapshot)) : wantedView(snapshot);
    live.camera = camera;
    const ctx = contextOf(canvas.current, room.width, room.height);
    ctx.fillStyle = palette.surface;
    ctx.fillRect(0, 0, room.width + 1, room.height + 1);
    const [pane] = panesOf(room, [snapshot.scenario.world], camera, () => 0, orbit);
    drawMatch(ctx, snapshot, pane, { palette, renderer });
  };

  const [scenario, fixture] = [
    scenarioOf(experiment),
    { seed: experiment.seed, genomes: { ...heldGenomes(experiment), ...genomes } },
  ];
  const key = JSON.stringify([scenario, fixture]);
  useLayoutEffect(() => {
    if (!visible && small) return;
    try {
      if (live.match && !small && !live.match.change(scenario, fixture)) live.camera = undefined;
      if (!live.match) {
        live.match = new EndlessMatch(scenario, fixture);
        if (small)
          live.match.advance(
            Math.min(HEAD_START.steps, stepsOf(scenario.world) >> 2),
            HEAD_START.milliseconds,
          );
      }
      setFailure("");
    } catch (error) {
      live.match = undefined;
      setFailure((error as Error).message);
    }
  }, [key, small && visible]);
  useLayoutEffect(() => {
    if (restarts) live.match?.restart();
  }, [restarts]);
  useLayoutEffect(() => {
    draw();
    if (paused || !visible) return;
    const { playing, between } = PACE[small ? "small" : "large"];
    let last = performance.now();
    let request = requestAnimationFrame(function tick(now) {
      request = requestAnimationFrame(tick);
      if (now - last < between) return;
      const seconds = clamp((now - last) / 1000, 0, 0.1);
      last = now;
      live.match?.advance((seconds * usualSpeed(scenario.world)) / scenario.world.dt, playing);
      draw();
    });
    return () => cancelAnimationFrame(request);
  }, [key, restarts, paused, visible, room, palette, renderer]);
  useEffect(() => {
    const observer = new IntersectionObserver((entries) =>
      setVisible(entries[entries.length - 1].isIntersecting),
    );
    if (frame.current) observer.observe(frame.current);
    return () => {
      observer.disconnect();
      live.match?.close();
    };
  }, []);

  const turns = !small && experiment.world.depth !== null;
  return (
    <div ref={frame} class="live">
      <canvas
        ref={canvas}
        class={turns ? "stage movable" : "stage"}
        {...(description ? { role: "img", "aria-label": description } : { "aria-hidden": true })}
        onPointerMove={({ buttons, movementX, movementY }) => {
          if (!turns || buttons !== 1) return;
          live.orbit = dragged(live.orbit, movementX, movementY);
          draw();
        }}
      />
      {failure && (
        <p class="notice problem" role="alert">
          This world cannot be played: {failure}
        </p>
      )}
    </div>
  );
}
