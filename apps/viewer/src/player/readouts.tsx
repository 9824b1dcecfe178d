import { count, figure } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { Chart } from "../charts/chart.tsx";
import { line } from "../charts/layers.ts";
import { label, type Named } from "../flocks/names.ts";
import { seriesColour } from "../theme.ts";
import { Card, Swatch, Table } from "../ui/parts.tsx";
import type { Inspection } from "./inspector.ts";
import { frameIndex, type Recording } from "./recording.ts";
import { losesHealth, TALLIES } from "./tallies.ts";

const CHART_POINTS = 200;

export function Scoreboard({
  recording,
  time,
  stored,
}: {
  recording: Recording;
  time: number;
  /** The hashes that the run has for any of the matches on show. Two of them may be the very same match. */
  stored: (string | undefined)[];
}): JSX.Element {
  const { replayed, scenario, frames, flocks } = recording;
  const { totals } = frames[frameIndex(recording, time)];
  const hash = recording.hash ?? stored.find((one) => one === replayed);
  const [tone, words] = !hash
    ? ["", "A new match, played for this page. Its hash"]
    : hash === replayed
      ? ["good", "✓ Matches the run’s hash"]
      : ["bad", `✗ Differs from the run’s hash ${hash}`];
  return (
    <div class="scoreboard">
      {totals.map((total, flock) => (
        <p key={flock}>
          <b>
            <Swatch colour={flocks[flock].colour} />
            {label(flocks[flock])}
          </b>{" "}
          <span>
            {TALLIES.filter(({ applies }) => applies(flocks[flock].role, scenario))
              .map(({ key, words }) => words(total[key].toFixed(0)))
              .join(", ") || count(total.living, "boid")}
          </span>
        </p>
      ))}
      <small class={tone}>
        {words}: <code>{replayed}</code>
      </small>
    </div>
  );
}

/** The first tally that applies to any flock, through the match. There may be none. */
export function ProgressChart(props: {
  recordings: Recording[];
  time: number;
  seek(step: number): void;
}): JSX.Element | null {
  const { recordings } = props;
  const [{ scenario, flocks: all }] = recordings;
  const { dt } = scenario.world;
  const tally = TALLIES.find(({ applies }) => all.some(({ role }) => applies(role, scenario)));
  const layers = useMemo(
    () =>
      recordings.flatMap(({ frames, flocks }, panel) => {
        const kept = frames.filter(
          (_, i) => i % Math.ceil(frames.length / CHART_POINTS) === 0 || i === frames.length - 1,
        );
        const isRepeated = ({ name }: Named): boolean =>
          panel > 0 && all.some((one) => one.name === name);
        return flocks.flatMap((flock, i) =>
          tally?.applies(flock.role, scenario)
            ? line(
                label(flock) + (isRepeated(flock) ? ", second match" : ""),
                kept.map(({ step, totals }) => ({ x: step * dt, y: totals[i][tally.key] })),
                flock.colour,
                panel,
              )
            : [],
        );
      }),
    [recordings],
  );
  if (!tally) return null;
  return (
    <section class="card">
      <Chart
        description={`Each flock’s ${tally.title} through the match`}
        height={150}
        x={{
          label: "seconds",
          min: 0,
          max: dt * Math.max(...recordings.map(({ steps }) => steps)),
        }}
        y={{ label: tally.title, min: 0, whole: tally.key !== "health" }}
        layers={layers}
        marker={props.time * dt}
        hint="Click a moment to go there."
        onPick={({ x }) => props.seek(x / dt)}
      />
    </section>
  );
}

export function BoidCard(props: {
  inspection: Inspection | null;
  recording?: Recording;
}): JSX.Element {
  const { inspection, recording } = props;
  if (!inspection || !recording)
    return <Card title="That boid is not alive at this moment">{null}</Card>;
  const { id, flock, health, neighbours, forces } = inspection;
  const rows = forces.map(({ name, x, y, z }, i) => [
    <>
      <Swatch colour={seriesColour(i)} />
      {name}
    </>,
    figure(Math.hypot(x, y, z)),
  ]);
  const values = forces.flatMap((force) =>
    force.values.map(({ name, kind, components }) => [
      `${force.name}.${name}${kind === "memory" ? " (memory)" : ""}`,
      components.length > 1 ? `(${components.map(figure).join(", ")})` : figure(components[0]),
    ]),
  );
  const own = losesHealth(recording.flocks[flock].role) ? `health ${health.toFixed(0)}, and ` : "";
  return (
    <Card
      title={`Boid ${id} of ${recording.flocks[flock].name}`}
      about={`It has ${own}${count(neighbours.length, "neighbour")} in sight.`}
    >
      {rows.length > 0 && <Table heading={["Force", "Size"]} rows={rows} />}
      {values.length > 0 && <Table heading={["Memory or part", "Value"]} rows={values} />}
    </Card>
  );
}
