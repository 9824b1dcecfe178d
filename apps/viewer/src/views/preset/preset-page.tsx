import type { PresetList } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, flockNames } from "@flockwork/core";
import { type Experiment, evolvingFlocks, leadFlockOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { href } from "../../browser/route.ts";
import { ComparePanel } from "../../compare/compare-panel.tsx";
import { useApi } from "../../data/api.ts";
import { FlockSwitch } from "../../ui/flock-switch.tsx";
import { Await, Notice } from "../../ui/states.tsx";

/** The flocks that have genes. Red is left out, since it flies as the second flock whenever blue is tuned. */
function tunableIn(experiment: Experiment): FlockName[] {
  return flockNames(experiment).filter(
    (flock) => flock !== "red" && chromosomeOf(experiment, flock).genes.length > 0,
  );
}

export function PresetPage({ name, query }: { name: string; query: URLSearchParams }): JSX.Element {
  return (
    <Await loaded={useApi<PresetList>("api/presets")} what="the preset">
      {(presets) => {
        const preset = presets.find((candidate) => candidate.name === name);
        if (!preset)
          return (
            <Notice title="There is no such preset" problem>
              <a href="#/gallery">See the presets</a>
            </Notice>
          );
        const { experiment } = preset;
        const tunable = tunableIn(experiment);
        const flock = tunable.find((one) => one === query.get("flock")) ?? leadFlockOf(experiment);
        const evolves = evolvingFlocks(experiment).some((one) => tunable.includes(one));
        return (
          <>
            <div class="title">
              <h1>{name}</h1>
              <p class="lead">
                {preset.about} {evolves ? "Evolve it with" : "Start a file with"}{" "}
                <code>
                  flockwork {evolves ? "evolve" : "init"} {name}
                </code>
                , or <a href={href(["studio"], { preset: name })}>open it in the studio</a>.
              </p>
            </div>
            <ComparePanel key={flock} setup={{ experiment, flock, champions: {} }} query={query}>
              <FlockSwitch
                label="Flock to tune"
                scenario={experiment}
                flocks={tunable}
                flock={flock}
              />
            </ComparePanel>
          </>
        );
      }}
    </Await>
  );
}
