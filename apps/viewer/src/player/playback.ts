import type { WorldConfig } from "@flockwork/core";
import { useEffect, useState } from "preact/hooks";
import { setQuery } from "../browser/route.ts";
import { prefersReducedMotion } from "../browser/theme.ts";

export interface Playback {
  /** The time on show, in steps. It has a fractional part while playing. */
  time: number;
  playing: boolean;
  toggle(): void;
  /** Goes to a step and pauses there. */
  seek(step: number): void;
  restart(): void;
}

/**
 * A match's default speed of playback, as a multiple of real time. A world with long steps plays faster, so that it
 * does not crawl.
 */
export function usualSpeed({ dt, depth, duration }: WorldConfig): number {
  if (duration < 5) return duration < 2 ? 0.5 : 1;
  // Three-dimensional flight is harder to follow, and a short match would be over at once if it were sped up.
  if (depth !== null && duration <= 30) return 1;
  return dt < 0.5 ? 4 : 16;
}

/**
 * Keeps the time on show. It starts paused at `step` if that is given, and writes the step to the URL on each pause.
 */
export function usePlayback(
  steps: number,
  stepsPerSecond: number,
  step?: number,
  loops = false,
): Playback {
  const [time, setTime] = useState(step ?? 0);
  const [wanted, setWanted] = useState(step === undefined && !prefersReducedMotion());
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
