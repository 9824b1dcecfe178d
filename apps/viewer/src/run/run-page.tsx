// The frame round every view of a run: its title, its tabs and the choice of flock. It polls the server for news.

import { count, figure, type RunDetail } from "@flockwork/analysis";
import type { JSX } from "preact";
import prettyMs from "pretty-ms";
import type { Route } from "../browser/route.ts";
import { runPath, useApi } from "../data/api.ts";
import { FlockSwitch } from "../ui/flock-switch.tsx";
import { Status } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { viewHref } from "./links.ts";
import type { RunViewProps } from "./run-view.ts";
import { WithTracks } from "./with-tracks.tsx";

export interface RunTab {
  /** The last part of the tab's URL. */
  name: string;
  title: string;
  View(props: RunViewProps): JSX.Element;
}

function duration(seconds: number): string {
  return prettyMs(1000 * Math.max(1, Math.round(seconds)), { unitCount: 2 });
}

/** Says when a running run will stop, and how long that will take at its pace so far. */
function goalWords({ goal, summary: { generations, seconds } }: RunDetail): string {
  const limits = [
    goal.generations !== null && count(goal.generations, "generation"),
    goal.seconds !== null && duration(goal.seconds),
    goal.margin !== null && `a margin of ${figure(goal.margin)}`,
    goal.stagnation !== null && `${count(goal.stagnation, "generation")} without progress`,
  ].filter(Boolean);
  if (limits.length === 0) return "It goes on until it is stopped.";
  const left = Math.min(
    goal.generations === null
      ? Infinity
      : (seconds * (goal.generations - generations)) / generations,
    (goal.seconds ?? Infinity) - seconds,
  );
  const eta =
    left <= 0
      ? " Now it is being tested."
      : Number.isFinite(left)
        ? ` About ${duration(left)} to go.`
        : "";
  return `It stops at ${limits.join(" or ")}.${eta}`;
}

export function RunPage(props: { id: string; route: Route; tabs: RunTab[] }): JSX.Element {
  const { id, tabs } = props;
  const { path, query } = props.route;
  return (
    <Await loaded={useApi<RunDetail>(runPath(id), 1500)} what="the run">
      {(run) => {
        const { name, seed, status, generations, matches, atlas } = run.summary;
        const lacking = [!atlas && "atlas", !run.experiment.tracks?.data && "forecast"];
        const views = tabs.filter((view) => !lacking.includes(view.name));
        const current = views.find((view) => view.name === path[2]) ?? views[0];
        const side = run.sides.find(({ flock }) => flock === query.get("flock")) ?? run.sides[0];
        return (
          <>
            <div class="title">
              <h1>
                {name} <Status status={status} />
              </h1>
              <p class="lead">
                {id} · seed {seed} · {count(generations, "generation")}
                {generations > 1 && `, numbered 0 to ${generations - 1}`} ·{" "}
                {count(matches, "match", "matches")}
                {status === "running" && ` · ${goalWords(run)}`}
              </p>
            </div>
            <div class="views">
              <nav class="tabs" aria-label="Views of this run">
                {views.map((view) => (
                  <a
                    key={view.name}
                    href={viewHref({ run, side }, view.name)}
                    aria-current={view === current ? "page" : undefined}
                  >
                    {view.title}
                  </a>
                ))}
              </nav>
              <FlockSwitch
                label="Evolving flock"
                scenario={run.experiment}
                flocks={run.sides.map(({ flock }) => flock)}
                flock={side.flock}
              />
            </div>
            {generations === 0 && current.name !== "settings" ? (
              <Notice title="No generation has finished yet">
                {status === "running"
                  ? "The first one will appear here as soon as it has finished."
                  : "Continue this run with “flockwork resume”."}
              </Notice>
            ) : (
              <WithTracks run={run}>
                <current.View key={side.flock} run={run} side={side} query={query} />
              </WithTracks>
            )}
          </>
        );
      }}
    </Await>
  );
}
