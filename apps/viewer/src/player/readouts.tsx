import { count, figure } from "@flockwork/analysis";
import { flockNames } from "@flockwork/core";
import type { JSX } from "preact";
import { useMemo, useRef } from "preact/hooks";
import { Plot } from "../charts/chart.tsx";
import { line } from "../charts/marks.ts";
import { seriesColour, usePalette } from "../theme.ts";
import { Card, Table } from "../ui/parts.tsx";
import type { Inspection } from "./inspector.ts";
import { frameIndex, type Recording } from "./recording.ts";

const CHART_POINTS = 300;

export function Scoreboard({
  recording,
  time,
}: {
  recording: Recording;
  time: number;
}): JSX.Element {
  const { hash, replayed, scenario, frames } = recording;
  const { totals } = frames[frameIndex(recording, time)];
  const [tone, words] = !hash
    ? ["", "Not a stored match"]
    : hash === replayed
      ? ["finished", "✓ Matches the run’s hash"]
      : ["failed", `✗ Differs from the run’s hash ${hash}`];
  return (
    <div class="scoreboard">
      {flockNames(scenario).map((name, flock) => (
        <span key={name}>
          <b class={name}>{name}</b> {totals[flock].living} alive, health{" "}
          {totals[flock].health.toFixed(0)}
        </span>
      ))}
      <span class={`badge ${tone}`}>
        {words}: <code>{replayed}</code>
      </span>
    </div>
  );
}

/** The chart is drawn once. The playhead is an element that slides over it. */
export function HealthChart({
  recordings,
  time,
}: {
  recordings: Recording[];
  time: number;
}): JSX.Element {
  const palette = usePalette();
  const overlay = useRef<HTMLDivElement>(null);
  const steps = Math.max(...recordings.map((recording) => recording.steps));
  const chart = useMemo(() => {
    const { dt } = recordings[0].scenario.world;
    const series = recordings.flatMap(({ frames, scenario }, panel) => {
      const kept = frames.filter(
        (_, i) => i % Math.ceil(frames.length / CHART_POINTS) === 0 || i === frames.length - 1,
      );
      return flockNames(scenario).map((name, flock) => {
        const label =
          recordings.length > 1 ? `${name}, ${panel === 0 ? "first" : "second"} match` : name;
        return line(
          label,
          kept.map(({ step, totals }) => ({ x: step * dt, y: totals[flock].health })),
          palette[name],
          panel,
        );
      });
    });
    return (
      <Plot
        description="Each flock's health through the match"
        height={200}
        x={{ label: "seconds", min: 0, max: steps * dt }}
        y={{ label: "mean health", min: 0 }}
        series={series}
        paint={({ chartArea: { left, top, width, height } }) =>
          Object.assign(overlay.current?.style ?? {}, {
            left: `${left}px`,
            top: `${top}px`,
            width: `${width}px`,
            height: `${height}px`,
          })
        }
      />
    );
  }, [recordings, palette]);
  return (
    <Card title="Health">
      <div class="layered">
        <div class="overlay" ref={overlay}>
          <div class="playhead" style={{ transform: `translateX(${(100 * time) / steps}%)` }} />
        </div>
        {chart}
      </div>
    </Card>
  );
}

export function BoidCard({
  inspection,
  picked,
}: {
  inspection: Inspection | null;
  picked: boolean;
}): JSX.Element {
  const palette = usePalette();
  if (!inspection) {
    return (
      <Card
        title={picked ? "That boid is not alive at this moment" : "Click a boid"}
        about="It shows its sight, its neighbours and each force on it."
      >
        <p class="about">
          A boid empties as it starves, and leaves a cross where it dies. Green discs are food, and
          shrink as they are eaten. Large dark or white arrows are predators, and grey shapes are
          solid.
        </p>
        <p class="about">
          <kbd>Space</kbd> plays, <kbd>←</kbd> <kbd>→</kbd> step (with <kbd>Shift</kbd>, 50 steps),{" "}
          <kbd>[</kbd> <kbd>]</kbd> pick a boid, <kbd>Esc</kbd> lets it go.
        </p>
      </Card>
    );
  }
  const { id, health, neighbours, forces } = inspection;
  const rows = forces.map(({ name, x, y }, i) => [
    <>
      <i class="swatch" style={{ background: seriesColour(palette, i) }} />
      {name}
    </>,
    figure(Math.hypot(x, y)),
  ]);
  return (
    <Card
      title={`Boid ${id}`}
      about={`Health ${health.toFixed(0)}, ${count(neighbours.length, "neighbour")} in sight.`}
    >
      <Table heading={["Force", "Size"]} rows={rows} />
    </Card>
  );
}
