import type { ComponentChildren, JSX } from "preact";
import type { Playback } from "./playback.ts";

export function PlaybackControls(props: {
  playback: Playback;
  steps: number;
  dt: number;
  /** The time to display, if it is not simply the step times `dt`. */
  seconds?: number;
  children?: ComponentChildren;
}): JSX.Element {
  const { time, playing, seek, toggle } = props.playback;
  const step = Math.ceil(time);
  return (
    <div class="playback">
      <button type="button" class="primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
      </button>
      {props.children}
      <input
        type="range"
        aria-label="Step"
        min={0}
        max={props.steps}
        value={step}
        onInput={(event) => seek(event.currentTarget.valueAsNumber)}
      />
      <output aria-live="off">{(props.seconds ?? step * props.dt).toFixed(1)} s</output>
    </div>
  );
}
