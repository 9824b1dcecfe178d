import type { PresetList } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useAnswer } from "../api.ts";
import { CompareView } from "../compare/compare-view.tsx";
import { Await, Notice } from "../ui/states.tsx";

export function PresetPage({ name, query }: { name: string; query: URLSearchParams }): JSX.Element {
  return (
    <Await loaded={useAnswer<PresetList>("api/presets")} what="the preset">
      {(presets) => {
        const preset = presets.find((candidate) => candidate.name === name);
        if (!preset)
          return (
            <Notice title="There is no such preset" problem>
              <a href="#/">See the presets</a>
            </Notice>
          );
        const evolves = preset.experiment.flocks.blue.forces.length > 0;
        return (
          <>
            <div class="title">
              <h1>{name}</h1>
              <p class="lead">
                {preset.about} {evolves ? "Evolve it with" : "Start a file with"}{" "}
                <code>
                  flockwork {evolves ? "evolve" : "init"} {name}
                </code>
                .
              </p>
            </div>
            <CompareView experiment={preset.experiment} query={query} />
          </>
        );
      }}
    </Await>
  );
}
