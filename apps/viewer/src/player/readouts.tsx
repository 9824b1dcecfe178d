import { count, figure } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { seriesColour } from "../browser/theme.ts";
import { Chart } from "../charts/chart.tsx";
import { line } from "../charts/layers.ts";
import { type FlockLabel, shortName } from "../flocks/labels.ts";
import type { Inspection } from "../matches/inspector.ts";
import { frameIndex, type Replay } from "../matches/replay.ts";
import { losesHealth, TALLIES } from "../matches/tallies.ts";
import { Card, Swatch } from "../ui/parts.tsx";
import { Table } from "../ui/table.tsx";

const CHART_POINTS = 200;

export function Scoreboard({
  replay,
  time,
  stored,
}: {
  replay: Replay;
  time: number;
  /**
   * The run's stored hashes for all the matches on show. A match with no hash of its own may be identical to the one
   * beside it, and is then checked against that one's hash.
   */
  stored: (string | undefined)[];
}): JSX.Element {
  const { replayed, scenario, frames, flocks } = replay;
  const { totals } = frames[frameIndex(replay, time)];
  const hash = replay.hash ?? stored.find((one) => one === replayed);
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
            {shortName(flocks[flock])}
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
      <small class="gloss">
        A hash is a fingerprint of how a match ended
        {hash === replayed && ", so this replay is exact"}.
      </small>
    </div>
  );
}

/** Charts the first tally that applies to any flock, over the whole match. It renders nothing if none applies. */
export function ProgressChart(props: {
  replays: Replay[];
  time: number;
  seek(step: number): void;
}): JSX.Element | null {
  const { replays } = props;
  const [{ scenario, flocks: all }] = replays;
  const { dt } = scenario.world;
  const tally = TALLIES.find(({ applies }) => all.some(({ role }) => applies(role, scenario)));
  const layers = useMemo(
    () =>
      replays.flatMap(({ frames, flocks }, panel) => {
        const kept = frames.filter(
          (_, i) => i % Math.ceil(frames.length / CHART_POINTS) === 0 || i === frames.length - 1,
        );
        const isRepeated = ({ name }: FlockLabel): boolean =>
          panel > 0 && all.some((one) => one.name === name);
        return flocks.flatMap((flock, i) =>
          tally?.applies(flock.role, scenario)
            ? line(
                shortName(flock) + (isRepeated(flock) ? ", second match" : ""),
                kept.map(({ step, totals }) => ({ x: step * dt, y: totals[i][tally.key] })),
                flock.colour,
                panel,
              )
            : [],
        );
      }),
    [replays],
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
          max: dt * Math.max(...replays.map(({ steps }) => steps)),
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

export function BoidCard(props: { inspection: Inspection | null; replay?: Replay }): JSX.Element {
  const { inspection, replay } = props;
  if (!inspection || !replay)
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
  const own = losesHealth(replay.flocks[flock].role) ? `health ${health.toFixed(0)}, and ` : "";
  return (
    <Card
      title={`Boid ${id} of ${replay.flocks[flock].name}`}
      about={`It has ${own}${count(neighbours.length, "neighbour")} in sight.`}
    >
      {rows.length > 0 && <Table heading={["Force", "Size"]} rows={rows} />}
      {values.length > 0 && (
        <Table heading={["Memory or part of a formula", "Value"]} rows={values} />
      )}
    </Card>
  );
}
