import { figure, quantile } from "@flockwork/analysis";
import { clamp, mean } from "@flockwork/core";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { useKeys } from "../../browser/keys.ts";
import { wholeNumberIn } from "../../browser/route.ts";
import { usePalette } from "../../browser/theme.ts";
import { cameraAround } from "../../drawing/framing.ts";
import type { Camera } from "../../drawing/layout.ts";
import { snapshotOf } from "../../matches/snapshot.ts";
import { usePlayback } from "../../player/playback.ts";
import { PlaybackControls } from "../../player/playback-controls.tsx";
import { ReplayCanvas } from "../../player/replay-canvas.tsx";
import { SaveButtons } from "../../player/save-buttons.tsx";
import { FIRST_ORBIT } from "../../space/projection.ts";
import type { Overlay } from "./overlay.ts";

/** Each forecast takes this many seconds to watch, whatever its horizon. */
const WATCH_SECONDS = 1.5;
const MOST_ZOOM = 200;

/**
 * A camera that keeps the fitted flock in view at a fixed zoom. It glides from the middle of one forecast to the middle
 * of the next.
 */
function cameraFor(overlay: Overlay): (time: number) => Camera {
  const { length, tied = [] } = overlay;
  const views = overlay.forecasts.map((_, i) =>
    cameraAround(
      [i * length, (i + 1) * length - 1].map((step) => {
        const snapshot = snapshotOf(overlay, step);
        return {
          ...snapshot,
          frame: { ...snapshot.frame, flocks: tied.map((flock) => snapshot.frame.flocks[flock]) },
        };
      }),
    ),
  );
  const zoom = clamp(
    quantile(
      views.map((view) => Math.min(view.zoom, MOST_ZOOM)),
      0.1,
    ),
    1,
    MOST_ZOOM,
  );
  return (time) => {
    const at = clamp(time / length - 0.5, 0, views.length - 1);
    const [from, to] = [views[Math.floor(at)], views[Math.ceil(at)]];
    const [x, y, z] = (["x", "y", "z"] as const).map(
      (axis) => from[axis] + (at % 1) * (to[axis] - from[axis]),
    );
    return { zoom, x, y, z };
  };
}

export function OverlayPlayer({
  overlay,
  query,
}: {
  overlay: Overlay;
  query: URLSearchParams;
}): JSX.Element {
  const { steps, length, forecasts, scenario } = overlay;
  const canvas = useRef<HTMLCanvasElement>(null);
  const playback = usePlayback(steps, length / WATCH_SECONDS, wholeNumberIn(query, "step", steps));
  const step = Math.ceil(playback.time);
  const [{ second, error, straight }, into] = [forecasts[Math.floor(step / length)], step % length];
  const following = useMemo(() => cameraFor(overlay), [overlay]);
  const [closer, setCloser] = useState(1);
  const [orbit, setOrbit] = useState(FIRST_ORBIT);
  const framed = following(playback.time);
  const camera = { ...framed, zoom: Math.max(1, framed.zoom * closer) };
  useKeys({
    " ": playback.toggle,
    ArrowLeft: () => playback.seek(step - 1),
    ArrowRight: () => playback.seek(step + 1),
  });
  const meanOf = (key: "error" | "straight"): string =>
    figure(mean(forecasts.map((one) => one[key])));
  return (
    <div class="overlay">
      <ReplayCanvas
        {...{ canvas, camera, orbit }}
        replays={[overlay]}
        // A new forecast starts where the last one ended, so no time passes between the two.
        time={into === 0 ? step : playback.time}
        trails={into}
        inspection={null}
        palette={usePalette()}
        onOrbit={setOrbit}
        onCamera={({ zoom }) => setCloser(zoom / framed.zoom)}
        onPick={() => {}}
      />
      <PlaybackControls
        playback={playback}
        steps={steps}
        dt={scenario.world.dt}
        seconds={second + into * scenario.world.dt}
      />
      <div class="toolbar">
        <button type="button" onClick={() => setCloser(2 * closer)}>
          Zoom in
        </button>
        <button type="button" disabled={camera.zoom <= 1} onClick={() => setCloser(closer / 2)}>
          Zoom out
        </button>
        <SaveButtons canvas={canvas} playback={playback} name="flockwork-forecast" />
      </div>
      <p class="about">
        This forecast ends at a mean distance of {figure(error)} from the animals. Simply flying
        straight on would end {figure(straight)} from them.
        {forecasts.length > 1 &&
          ` Over all ${forecasts.length} forecasts here, the distances are ${meanOf("error")} for the model and ${meanOf("straight")} for flying straight on.`}
      </p>
    </div>
  );
}
