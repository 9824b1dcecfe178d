import { clamp } from "@flockwork/core";
import type { ComponentChildren, JSX } from "preact";
import { useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { setQuery, wholeIn } from "../route.ts";
import { FIRST_ORBIT, turned } from "../space/lens.ts";
import { usePalette } from "../theme.ts";
import { useKeys } from "../ui/keys.ts";
import { Select } from "../ui/parts.tsx";
import { AgesOfCaught } from "./ages-of-caught.tsx";
import { framingOf } from "./framing.ts";
import { Help } from "./help.tsx";
import { inspect, type Pick } from "./inspector.ts";
import type { Camera } from "./layout.ts";
import { usePlayback, usualSpeed } from "./playback.ts";
import { BoidCard, ProgressChart, Scoreboard } from "./readouts.tsx";
import { frameIndex, type Recording } from "./recording.ts";
import { SaveButtons } from "./save-buttons.tsx";
import { MOST_ZOOM, Screen } from "./screen.tsx";
import { livingAt, placeOfBoid } from "./stage.ts";
import { goalInReach, isHunted } from "./tallies.ts";
import { Transport } from "./transport.tsx";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const TRAILS: Record<string, number> = { off: 0, short: 24, whole: Number.POSITIVE_INFINITY };
/** Following would show nothing with the whole world in view. */
const FOLLOWING_ZOOM = 4;
/** In radians: how far a key turns the view of a world in space. */
const TURN = 0.15;

/** The arena and its controls, with a panel beside them that begins with `children`. Together they fill the screen. */
export function Theatre(props: {
  recordings: Recording[];
  query: URLSearchParams;
  /** What the matches came to, for under their scoreboards. */
  outcome?: ComponentChildren;
  children?: ComponentChildren;
}): JSX.Element {
  const { recordings, query } = props;
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const whole = useRef<HTMLDivElement>(null);
  const [{ scenario, fixture, flocks }] = recordings;
  const steps = Math.max(...recordings.map((recording) => recording.steps));
  const speed =
    SPEEDS.find((one) => String(one) === query.get("speed")) ?? usualSpeed(scenario.world);
  const trails =
    Object.keys(TRAILS).find((name) => name === query.get("trails")) ??
    (goalInReach(scenario) ? "whole" : "short");
  const playback = usePlayback(steps, speed / scenario.world.dt, wholeIn(query, "step", steps));
  const { time, seek, toggle } = playback;
  const step = Math.ceil(time);
  const [pick, setPick] = useState<Pick | null>(null);
  const inspection = useMemo(() => {
    const recording = pick && recordings[pick.panel];
    return recording
      ? inspect(recording, pick, recording.frames[frameIndex(recording, step)].step)
      : null;
  }, [recordings, pick, step]);

  const [moved, setCamera] = useState<Camera | null>(null);
  const framing = useMemo(() => framingOf(recordings, MOST_ZOOM), [recordings]);
  const chosen = moved ?? framing(time);
  const [orbit, setOrbit] = useState(FIRST_ORBIT);
  const turn = (across: number, down: number) => () =>
    setOrbit(turned(orbit, TURN * across, TURN * down));
  const [following, setFollowing] = useState(false);
  const lastSeen = useRef(chosen);
  if (following && inspection) {
    const [x, y, z] = placeOfBoid(recordings, time, inspection);
    const { width, height, depth } = scenario.world;
    lastSeen.current = { zoom: 1, x: x / width, y: y / height, z: depth ? z / depth : 0.5 };
  }
  const camera = following ? { ...lastSeen.current, zoom: chosen.zoom } : chosen;
  const zoomBy = (factor: number): void =>
    setCamera({ ...camera, zoom: clamp(camera.zoom * factor, 1, MOST_ZOOM) });
  const pickNext = (by: number): void => {
    const living = livingAt(recordings, time);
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
  // What stands above it can wrap or come and go, so the style sheet has to be told.
  useLayoutEffect(() => {
    const measure = (): void =>
      whole.current?.style.setProperty(
        "--above",
        `${(whole.current.closest<HTMLElement>(".bench") ?? whole.current).offsetTop}px`,
      );
    const observer = new ResizeObserver(measure);
    observer.observe(document.body);
    measure();
    return () => observer.disconnect();
  }, []);

  return (
    <div ref={whole} class="theatre">
      <section class="arena">
        <Screen
          {...{ canvas, recordings, time, inspection, palette, camera, orbit }}
          onOrbit={setOrbit}
          trails={TRAILS[trails]}
          onPick={setPick}
          onCamera={(next, dragged) => {
            setCamera(next);
            if (dragged) setFollowing(false);
          }}
        />
        <Transport playback={playback} steps={steps} dt={scenario.world.dt}>
          <button type="button" aria-label="Step back" onClick={() => seek(step - 1)}>
            ‹
          </button>
          <button type="button" aria-label="Step forward" onClick={() => seek(step + 1)}>
            ›
          </button>
        </Transport>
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
          {recordings.map((recording, panel) => (
            <Scoreboard
              key={panel}
              recording={recording}
              time={time}
              stored={recordings.map(({ hash }) => hash)}
            />
          ))}
        </div>
        {props.outcome}
        {pick && <BoidCard inspection={inspection} recording={recordings[pick.panel]} />}
        {props.children}
        <ProgressChart recordings={recordings} time={time} seek={seek} />
        <Help scenario={scenario} />
        {flocks.some(({ role }) => isHunted(role)) && (
          <AgesOfCaught recording={recordings[0]} seek={seek} />
        )}
      </section>
    </div>
  );
}
