import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { setQuery } from "../browser/route.ts";

/** `stops` are the generations that the button "Play generations" shows in turn. */
export function GenerationSlider({
  generation,
  stops,
  pause,
}: {
  generation: number;
  stops: number[];
  /** Milliseconds at each stop. */
  pause: number;
}): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const last = stops[stops.length - 1];
  const go = (g: number | string): void => setQuery({ g }, "replace");
  useEffect(() => {
    if (!playing) return;
    const next = stops.find((stop) => stop > generation);
    const timer = setTimeout(() => (next === undefined ? setPlaying(false) : go(next)), pause);
    return () => clearTimeout(timer);
  }, [playing, generation]);
  const toggle = (): void => {
    if (!playing && generation >= last) go(0);
    setPlaying(!playing);
  };
  return (
    <div class="playback generations">
      <button type="button" onClick={toggle}>
        {playing ? "Stay here" : "Play generations"}
      </button>
      <input
        type="range"
        aria-label="Generation"
        min={0}
        max={last}
        value={generation}
        onInput={(event) => go(event.currentTarget.value)}
      />
      <output>generation {generation}</output>
    </div>
  );
}
