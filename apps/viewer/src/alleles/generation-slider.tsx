import type { JSX } from "preact";
import { useEffect, useState } from "preact/hooks";
import { setQuery } from "../route.ts";

/** `stops` are the generations that playing passes through. */
export function GenerationSlider({
  generation,
  stops,
}: {
  generation: number;
  stops: number[];
}): JSX.Element {
  const [playing, setPlaying] = useState(false);
  const last = stops[stops.length - 1];
  const go = (g: number | string): void => setQuery({ g }, "replace");
  useEffect(() => {
    if (!playing) return;
    const next = stops.find((stop) => stop > generation);
    const timer = setTimeout(() => (next === undefined ? setPlaying(false) : go(next)), 200);
    return () => clearTimeout(timer);
  }, [playing, generation]);
  const toggle = (): void => {
    if (!playing && generation >= last) go(0);
    setPlaying(!playing);
  };
  return (
    <div class="transport sticky">
      <button type="button" class="primary" onClick={toggle}>
        {playing ? "Pause" : "Play"}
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
