import type { Scenario } from "@flockwork/core";
import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import { useLoaded } from "../api.ts";
import { setQuery, wholeIn } from "../route.ts";
import { usePalette } from "../theme.ts";
import { Select } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import { AgesOfCaught } from "./ages-of-caught.tsx";
import { inspect, type Pick } from "./inspector.ts";
import { usePlayback } from "./playback.ts";
import { BoidCard, HealthChart, Scoreboard } from "./readouts.tsx";
import { frameIndex, type Recording, record, type Showing } from "./recording.ts";
import { SaveButtons } from "./save-buttons.tsx";
import { boidAt, drawStage, livingAt } from "./stage.ts";

const SPEEDS = [0.25, 0.5, 1, 2, 4, 8, 16];
const TRAILS: Record<string, number> = { off: 0, short: 24, whole: Number.POSITIVE_INFINITY };

/** Calls the action for a key, unless a control has a use of its own for it. */
function useKeys(actions: Record<string, (event: KeyboardEvent) => void>): void {
  const latest = useRef(actions);
  latest.current = actions;
  useEffect(() => {
    const listener = (event: KeyboardEvent): void => {
      const taken = (event.target as Element).closest(
        event.key === " " ? "button, select" : "input, select",
      );
      if (
        taken ||
        event.ctrlKey ||
        event.metaKey ||
        event.altKey ||
        !Object.hasOwn(latest.current, event.key)
      )
        return;
      event.preventDefault();
      latest.current[event.key](event);
    };
    addEventListener("keydown", listener);
    return () => removeEventListener("keydown", listener);
  }, []);
}

function Theatre({
  recordings,
  query,
}: {
  recordings: Recording[];
  query: URLSearchParams;
}): JSX.Element {
  const palette = usePalette();
  const canvas = useRef<HTMLCanvasElement>(null);
  const [{ scenario, fixture, terrain }] = recordings;
  const steps = Math.max(...recordings.map((recording) => recording.steps));
  const speed = SPEEDS.find((one) => String(one) === query.get("speed")) ?? 4;
  const trails =
    Object.keys(TRAILS).find((name) => name === query.get("trails")) ??
    (terrain.goal ? "whole" : "short");
  const playback = usePlayback(steps, speed / scenario.world.dt, wholeIn(query, "step", steps));
  const { time, playing, seek, toggle } = playback;
  const step = Math.ceil(time);
  const [pick, setPick] = useState<Pick | null>(null);
  const inspection = useMemo(() => {
    const recording = pick && recordings[pick.panel];
    return recording
      ? inspect(recording, pick, recording.frames[frameIndex(recording, step)].step)
      : null;
  }, [recordings, pick, step]);

  useLayoutEffect(() => {
    const draw = (): unknown =>
      canvas.current &&
      drawStage(canvas.current, { recordings, time, trails: TRAILS[trails], inspection, palette });
    draw();
    addEventListener("resize", draw);
    return () => removeEventListener("resize", draw);
  });

  const mortal = recordings.some(
    ({ frames }) => frames[0].totals[0].health !== frames.at(-1)?.totals[0].health,
  );
  const pickNext = (by: number): void => {
    const living = livingAt(recordings, time);
    const at = living.findIndex((one) => JSON.stringify(one) === JSON.stringify(pick));
    setPick(living.at((at + by) % living.length) ?? null);
  };
  useKeys({
    " ": toggle,
    ArrowLeft: ({ shiftKey }) => seek(step - (shiftKey ? 50 : 1)),
    ArrowRight: ({ shiftKey }) => seek(step + (shiftKey ? 50 : 1)),
    "[": () => pickNext(-1),
    "]": () => pickNext(1),
    Escape: () => setPick(null),
  });

  return (
    <>
      <section class="card">
        <canvas
          ref={canvas}
          class="stage"
          role="img"
          aria-label={recordings.map(({ title }) => title).join(", beside ")}
          onClick={(event) =>
            setPick(boidAt(event.currentTarget, recordings, time, event.offsetX, event.offsetY))
          }
        />
        <div class="transport">
          <button type="button" class="primary" onClick={toggle}>
            {playing ? "Pause" : "Play"}
          </button>
          <button type="button" aria-label="Step back" onClick={() => seek(step - 1)}>
            ‹
          </button>
          <button type="button" aria-label="Step forward" onClick={() => seek(step + 1)}>
            ›
          </button>
          <input
            type="range"
            aria-label="Step"
            min={0}
            max={steps}
            value={step}
            onInput={(event) => seek(event.currentTarget.valueAsNumber)}
          />
          <output aria-live="off">{(step * scenario.world.dt).toFixed(1)} s</output>
        </div>
        {recordings.map((recording, panel) => (
          <Scoreboard key={panel} recording={recording} time={time} />
        ))}
        <div class="toolbar">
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
          <SaveButtons canvas={canvas} playback={playback} name={`flockwork-${fixture.seed}`} />
        </div>
      </section>
      <div class="grid">
        {mortal && <HealthChart recordings={recordings} time={time} />}
        <BoidCard inspection={inspection} picked={pick !== null} />
        {scenario.predators.count > 0 && <AgesOfCaught recording={recordings[0]} />}
      </div>
    </>
  );
}

/** Plays one match, or two side by side. New genes under the same titles keep the playhead. */
export function Player({
  scenario,
  showings,
  query,
}: {
  scenario: Scenario;
  showings: Showing[];
  query: URLSearchParams;
}): JSX.Element {
  const loaded = useLoaded(JSON.stringify(showings), (signal) =>
    Promise.all(showings.map((showing) => record(scenario, showing, signal))),
  );
  return (
    <Await loaded={loaded} what="the replay">
      {(recordings) => (
        <Theatre
          key={JSON.stringify(recordings.map(({ hash, fixture }) => [hash, fixture.seed]))}
          recordings={recordings}
          query={query}
        />
      )}
    </Await>
  );
}
