import { count, figure, type RunDetail } from "@flockwork/analysis";
import type { JSX } from "preact";
import prettyMs from "pretty-ms";
import { AllelesView } from "../alleles/alleles-view.tsx";
import { runPath, useAnswer } from "../api.ts";
import { AtlasView } from "../atlas/atlas-view.tsx";
import { CompareView } from "../compare/compare-view.tsx";
import { FlockSwitch } from "../flocks/flock-switch.tsx";
import { ForecastView } from "../forecast/forecast-view.tsx";
import { WithTracks } from "../forecast/with-tracks.tsx";
import { GenerationView } from "../generation/generation-view.tsx";
import { viewOf } from "../links.ts";
import { Overview } from "../overview/overview.tsx";
import { ReplayView } from "../replay/replay-view.tsx";
import type { Route } from "../route.ts";
import { Status } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { Phenotype } from "./phenotype.tsx";
import { type RunViewProps, termsOf } from "./run-view.ts";
import { Settings } from "./settings.tsx";

const VIEWS: { name: string; title: string; View(props: RunViewProps): JSX.Element }[] = [
  { name: "overview", title: "Overview", View: Overview },
  { name: "forecast", title: "Forecast", View: ForecastView },
  { name: "atlas", title: "Atlas", View: AtlasView },
  { name: "generation", title: "Generation", View: GenerationView },
  { name: "alleles", title: "Alleles", View: AllelesView },
  { name: "phenotype", title: "Phenotype", View: Phenotype },
  { name: "replay", title: "Replay", View: ReplayView },
  {
    name: "compare",
    title: "Compare",
    View: (props) => <CompareView terms={termsOf(props)} run={props.run} query={props.query} />,
  },
  { name: "settings", title: "Settings", View: Settings },
];

function duration(seconds: number): string {
  return prettyMs(1000 * Math.max(1, Math.round(seconds)), { unitCount: 2 });
}

/** Where a live run is going, and how long that will take at its pace so far. */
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

export function RunPage({ id, route }: { id: string; route: Route }): JSX.Element {
  const { path, query } = route;
  return (
    <Await loaded={useAnswer<RunDetail>(runPath(id), 1500)} what="the run">
      {(run) => {
        const { name, seed, status, generations, matches, atlas } = run.summary;
        const lacking = [!atlas && "atlas", !run.experiment.tracks?.data && "forecast"];
        const views = VIEWS.filter((view) => !lacking.includes(view.name));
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
                    href={viewOf({ run, side }, view.name)}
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
                  ? "The first one will appear here by itself."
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
