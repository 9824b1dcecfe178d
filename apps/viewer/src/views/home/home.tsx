import type { Listing, PresetList } from "@flockwork/analysis";
import type { JSX } from "preact";
import { isStatic, useApi } from "../../data/api.ts";
import { Await } from "../../ui/states.tsx";
import { Gallery } from "./gallery.tsx";
import { Runs } from "./runs.tsx";

export function Home(): JSX.Element {
  const listing = useApi<Listing>("api/runs", 3000);
  return (
    <>
      <h1>Flocks that you can change and evolve</h1>
      <p class="lead">
        Each picture below is a model of how animals move together, and is flying right now in this
        page. Open one to change its rules, and to let a search tune them for you.
      </p>
      <Await loaded={listing} what="the runs">
        {(found) =>
          [found.runs, found.sweeps, found.tournaments].flat().length > 0 ? (
            <Runs listing={found} />
          ) : (
            !isStatic && (
              <p class="about">
                No runs here yet. Type <code>flockwork evolve</code> in this folder, and the run
                appears here as soon as it starts.
              </p>
            )
          )
        }
      </Await>
      <Await loaded={useApi<PresetList>("api/presets")} what="the gallery">
        {(presets) => <Gallery presets={presets} />}
      </Await>
    </>
  );
}
