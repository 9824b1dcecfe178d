import type { WorldConfig } from "@flockwork/core";
import { useEffect, useState } from "preact/hooks";
import { setQuery } from "../route.ts";

export interface Playback {
  /** In steps, and between them while playing. */
  time: number;
  playing: boolean;
  toggle(): void;
  /** Goes to a step and stays there. */
  seek(step: number): void;
  restart(): void;
}

/** How many times faster than real time a match plays at first. Long steps go faster, so that they do not crawl. */
export function usualSpeed({ dt, depth, duration }: WorldConfig): number {
  if (duration < 5) return duration < 2 ? 0.5 : 1;
  // Flight in space is harder to follow, and a short match of it would be over at once.
  if (depth !== null && duration <= 30) return 1;
  return dt < 0.5 ? 4 : 16;
}

/** The playhead. It starts paused at `step`, if the URL has one, and puts its pauses in the URL. */
export function usePlayback(
  steps: number,
  stepsPerSecond: number,
  step?: number,
  loops = false,
): Playback {
  const [time, setTime] = useState(step ?? 0);
  const [wanted, setWanted] = useState(
    step === undefined && !matchMedia("(prefers-reduced-motion: reduce)").matches,
  );
  const playing = wanted && (loops || time < steps);

  useEffect(() => {
    if (!playing) return;
    let last = performance.now();
    let frame = requestAnimationFrame(function tick(now) {
      // A hidden tab gets no frames, and should not skip ahead when it comes back.
      const seconds = Math.max(0, Math.min(0.1, (now - last) / 1000));
      last = now;
      setTime((before) =>
        loops && before >= steps ? 0 : Math.min(steps, before + seconds * stepsPerSecond),
      );
      frame = requestAnimationFrame(tick);
    });
    return () => cancelAnimationFrame(frame);
  }, [playing, steps, stepsPerSecond]);

  const go = (to: number, play: boolean): void => {
    const held = Math.max(0, Math.min(steps, Math.ceil(to)));
    setTime(held);
    setWanted(play);
    setQuery({ step: play ? null : held }, "replace");
  };
  return {
    time: Math.min(time, steps),
    playing,
    toggle: () => go(time >= steps ? 0 : time, !playing),
    seek: (to) => go(to, false),
    restart: () => go(0, true),
  };
}
