import type { ComponentChildren, JSX } from "preact";
import type { Playback } from "./playback.ts";

export function Transport(props: {
  playback: Playback;
  steps: number;
  dt: number;
  /** The time to show, where that is not the step's own. */
  seconds?: number;
  children?: ComponentChildren;
}): JSX.Element {
  const { time, playing, seek, toggle } = props.playback;
  const step = Math.ceil(time);
  return (
    <div class="transport">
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
