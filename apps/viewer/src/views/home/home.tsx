import type { Listing, PresetList } from "@flockwork/analysis";
import type { JSX } from "preact";
import { prefersReducedMotion } from "../../browser/theme.ts";
import { isStatic, useApi } from "../../data/api.ts";
import { Glossary } from "../../ui/glossary.tsx";
import { Await } from "../../ui/states.tsx";
import { Gallery } from "./gallery.tsx";
import { Runs } from "./runs.tsx";

/** The runs, and under them the gallery. With `galleryFirst`, a link stands in for the runs. */
export function Home({ galleryFirst }: { galleryFirst?: boolean }): JSX.Element {
  const listing = useApi<Listing>("api/runs", 3000);
  return (
    <>
      <h1>Flocks that you can change and evolve</h1>
      <Glossary />
      <Await loaded={listing} what="the runs">
        {(found) =>
          [found.runs, found.sweeps, found.tournaments].flat().length === 0 ? (
            !isStatic && (
              <p class="about">
                No runs here yet. Type <code>flockwork evolve</code> in this folder, and the run
                appears here as soon as it starts.
              </p>
            )
          ) : galleryFirst ? (
            <a href="#/">Back to the runs</a>
          ) : (
            <>
              <a href="#/gallery">Skip to the gallery of models</a>
              <Runs listing={found} />
            </>
          )
        }
      </Await>
      <h2>Models to try</h2>
      <p class="lead">
        Each picture below is a model of how animals move together
        {prefersReducedMotion() ? "" : ", and is flying right now in this page"}. Open one to change
        its settings or add rules of your own, and to let a search tune it for you.
      </p>
      <Await loaded={useApi<PresetList>("api/presets")} what="the gallery">
        {(presets) => <Gallery presets={presets} />}
      </Await>
    </>
  );
}
