import { clamp } from "@flockwork/core";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useKeys } from "../browser/keys.ts";
import { setQuery, wholeNumberIn } from "../browser/route.ts";
import { usePalette } from "../browser/theme.ts";
import { livingAt, placeOfBoid } from "../drawing/draw-replays.ts";
import { framingOf } from "../drawing/framing.ts";
import type { Camera } from "../drawing/layout.ts";
import { inspect, type PickedBoid } from "../matches/inspector.ts";
import { frameIndex, type Replay } from "../matches/replay.ts";
import { goalInReach, isHunted } from "../matches/tallies.ts";
import { FIRST_ORBIT, turned } from "../space/projection.ts";
import { Select } from "../ui/fields.tsx";
import { AgesOfCaught } from "./ages-of-caught.tsx";
import { Help } from "./help.tsx";
import { usePlayback, usualSpeed } from "./playback.ts";
import { PlaybackControls } from "./playback-controls.tsx";
import { BoidCard, ProgressChart, Scoreboard } from "./readouts.tsx";
import { MOST_ZOOM, ReplayCanvas } from "./replay-canvas.tsx";
import { SaveButtons } from "./save-buttons.tsx";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const TRAILS: Record<string, number> = { off: 0, short: 24, whole: Number.POSITIVE_INFINITY };
/** The zoom that Follow switches to if the whole world is in view, where the camera would have nowhere to move. */
const FOLLOWING_ZOOM = 4;
/** How far a key press turns the view of a three-dimensional world, in radians. */
const TURN = 0.15;

/**
 * The replay's canvas and controls, with a side panel of scores that also holds `children`. Together they fill the
 * screen.
 */
export function ReplayPlayer(props: {
  replays: Replay[];
  query: URLSearchParams;
  /** The results of the whole matches, which go under the scoreboards. */
  outcome?: ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const { replays, query } = props;
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const whole = useRef<HTMLDivElement>(null);
  const [{ scenario, fixture, flocks }] = replays;
  const steps = Math.max(...replays.map((replay) => replay.steps));
  const speed =
    SPEEDS.find((one) => String(one) === query.get("speed")) ?? usualSpeed(scenario.world);
  const trails =
    Object.keys(TRAILS).find((name) => name === query.get("trails")) ??
    (goalInReach(scenario) ? "whole" : "short");
  const playback = usePlayback(
    steps,
    speed / scenario.world.dt,
    wholeNumberIn(query, "step", steps),
  );
  const { time, seek, toggle } = playback;
  const step = Math.ceil(time);
  const [pick, setPick] = useState<PickedBoid | null>(null);
  const inspection = useMemo(() => {
    const replay = pick && replays[pick.panel];
    return replay ? inspect(replay, pick, replay.frames[frameIndex(replay, step)].step) : null;
  }, [replays, pick, step]);

  const [moved, setCamera] = useState<Camera | null>(null);
  const framing = useMemo(() => framingOf(replays, MOST_ZOOM), [replays]);
  const chosen = moved ?? framing(time);
  const [orbit, setOrbit] = useState(FIRST_ORBIT);
  const turn = (across: number, down: number) => () =>
    setOrbit(turned(orbit, TURN * across, TURN * down));
  const [following, setFollowing] = useState(false);
  const lastSeen = useRef(chosen);
  if (following && inspection) {
    const [x, y, z] = placeOfBoid(replays, time, inspection);
    const { width, height, depth } = scenario.world;
    lastSeen.current = { zoom: 1, x: x / width, y: y / height, z: depth ? z / depth : 0.5 };
  }
  const camera = following ? { ...lastSeen.current, zoom: chosen.zoom } : chosen;
  const zoomBy = (factor: number): void =>
    setCamera({ ...camera, zoom: clamp(camera.zoom * factor, 1, MOST_ZOOM) });
  const pickNext = (by: number): void => {
    const living = livingAt(replays, time);
    const at = living.findIndex((one) => JSON.stringify(one) === JSON.stringify(pick));
    setPick(living.at((at + by) % living.length) ?? null);
  };
  const follow = (): void => {
    if (!following && !inspection) pickNext(1);
    setCamera({ ...camera, zoom: following || camera.zoom > 1 ? camera.zoom : FOLLOWING_ZOOM });
    setFollowing(!following);
  };
  useKeys({
    " ": toggle,
    ArrowLeft: ({ shiftKey }) => seek(step - (shiftKey ? 50 : 1)),
    ArrowRight: ({ shiftKey }) => seek(step + (shiftKey ? 50 : 1)),
    "[": () => pickNext(-1),
    "]": () => pickNext(1),
    "+": () => zoomBy(2),
    "-": () => zoomBy(0.5),
    f: follow,
    Escape: () => setPick(null),
    ...(scenario.world.depth !== null && {
      a: turn(-1, 0),
      d: turn(1, 0),
      w: turn(0, -1),
      s: turn(0, 1),
    }),
  });
  // The style sheet sizes the player from `--above`, its distance from the top of the page. That has to be measured,
  // because the toolbars above it can wrap, appear or vanish.
  useLayoutEffect(() => {
    const measure = (): void =>
      whole.current?.style.setProperty(
        "--above",
        `${(whole.current.closest<HTMLElement>(".compare") ?? whole.current).offsetTop}px`,
      );
    const observer = new ResizeObserver(measure);
    observer.observe(document.body);
    measure();
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={whole} class="player">
      <section class="arena">
        <ReplayCanvas
          {...{ canvas, replays, time, inspection, palette, camera, orbit }}
          onOrbit={setOrbit}
          trails={TRAILS[trails]}
          onPick={setPick}
          onCamera={(next, dragged) => {
            setCamera(next);
            if (dragged) setFollowing(false);
          }}
        />
        <PlaybackControls playback={playback} steps={steps} dt={scenario.world.dt}>
          <button type="button" aria-label="Step back" onClick={() => seek(step - 1)}>
            ‹
          </button>
          <button type="button" aria-label="Step forward" onClick={() => seek(step + 1)}>
            ›
          </button>
        </PlaybackControls>
      </section>
      <div class="toolbar options">
        <Select
          label="Speed"
          value={speed}
          options={SPEEDS.map((one) => [one, `${one}×`])}
          onChange={(value) => setQuery({ speed: value }, "replace")}
        />
        <Select
          label="Trails"
          value={trails}
          options={Object.keys(TRAILS).map((name) => [name, name])}
          onChange={(value) => setQuery({ trails: value }, "replace")}
        />
        <button type="button" disabled={camera.zoom >= MOST_ZOOM} onClick={() => zoomBy(2)}>
          Zoom in
        </button>
        <button type="button" disabled={camera.zoom <= 1} onClick={() => zoomBy(0.5)}>
          Zoom out
        </button>
        <button type="button" aria-pressed={following} onClick={follow}>
          Follow
        </button>
        <SaveButtons canvas={canvas} playback={playback} name={`flockwork-${fixture.seed}`} />
      </div>
      {/* biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard has to be able to scroll it. */}
      <section class="panel" aria-label="Scores and details" tabIndex={0}>
        <div class="card">
          {replays.map((replay, panel) => (
            <Scoreboard
              key={panel}
              replay={replay}
              time={time}
              stored={replays.map(({ hash }) => hash)}
            />
          ))}
        </div>
        {props.outcome}
        {pick && <BoidCard inspection={inspection} replay={replays[pick.panel]} />}
        {props.children}
        <ProgressChart replays={replays} time={time} seek={seek} />
        <Help scenario={scenario} />
        {flocks.some(({ role }) => isHunted(role)) && (
          <AgesOfCaught replay={replays[0]} seek={seek} />
        )}
      </section>
    </div>
  );
}
