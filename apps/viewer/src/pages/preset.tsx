import type { PresetList } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useAnswer } from "../api.ts";
import { Playground } from "../playground/playground.tsx";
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
        return (
          <>
            <h1>{name}</h1>
            <p class="lead">
              {preset.about} Evolve it with <code>flockwork evolve {name}</code>.
            </p>
            <Playground experiment={preset.experiment} query={query} />
          </>
        );
      }}
    </Await>
  );
}
