import { count, type RunDetail } from "@flockwork/analysis";
import type { JSX } from "preact";
import { AllelesView } from "../alleles/alleles-view.tsx";
import { runPath, useAnswer } from "../api.ts";
import { Playground } from "../playground/playground.tsx";
import { href, type Route, setQuery } from "../route.ts";
import { Select, Status } from "../ui/parts.tsx";
import { Await, Notice } from "../ui/states.tsx";
import { Overview } from "./overview.tsx";
import { Phenotype } from "./phenotype.tsx";
import { Replay } from "./replay.tsx";
import type { RunViewProps } from "./run-view.ts";

const VIEWS: { name: string; title: string; View(props: RunViewProps): JSX.Element }[] = [
  { name: "overview", title: "Overview", View: Overview },
  { name: "alleles", title: "Alleles", View: AllelesView },
  { name: "phenotype", title: "Phenotype", View: Phenotype },
  { name: "replay", title: "Replay", View: Replay },
  {
    name: "compare",
    title: "Compare",
    View: ({ run, query }) => <Playground experiment={run.experiment} run={run} query={query} />,
  },
];

export function RunPage({ id, route }: { id: string; route: Route }): JSX.Element {
  const { path, query } = route;
  const current = VIEWS.find(({ name }) => name === path[2]) ?? VIEWS[0];
  return (
    <Await loaded={useAnswer<RunDetail>(runPath(id), 1500)} what="the run">
      {(run) => {
        const { name, seed, status, generations, matches } = run.summary;
        const side = run.sides.find(({ flock }) => flock === query.get("flock")) ?? run.sides[0];
        return (
          <>
            <h1>
              {name} <Status status={status} />
            </h1>
            <p class="lead">
              {id} · seed {seed} · {count(generations, "generation")} ·{" "}
              {count(matches, "match", "matches")}
            </p>
            <nav class="tabs" aria-label="Views of this run">
              {VIEWS.map((view) => (
                <a
                  key={view.name}
                  href={href(["run", id, view.name], { flock: query.get("flock") })}
                  aria-current={view === current ? "page" : undefined}
                >
                  {view.title}
                </a>
              ))}
            </nav>
            {run.sides.length > 1 && current.name !== "compare" && (
              <div class="toolbar">
                <Select
                  label="Evolving flock"
                  value={side.flock}
                  options={run.sides.map(({ flock }) => [flock, flock])}
                  onChange={(flock) => setQuery({ flock })}
                />
              </div>
            )}
            {generations === 0 ? (
              <Notice title="No generation has finished yet">
                {status === "running"
                  ? "The first one will appear here by itself."
                  : "Continue this run with “flockwork resume”."}
              </Notice>
            ) : (
              <current.View key={side.flock} run={run} side={side} query={query} />
            )}
          </>
        );
      }}
    </Await>
  );
}
