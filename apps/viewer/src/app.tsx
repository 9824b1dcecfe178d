// Picks the view that the URL asks for. This is the only file that imports from views/.

import type { Listing } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { type Route, useRoute } from "./browser/route.ts";
import { PaletteContext, useTheme } from "./browser/theme.ts";
import { isReport, useApi } from "./data/api.ts";
import { RunPage, type RunTab } from "./run/run-page.tsx";
import { Await, Notice } from "./ui/states.tsx";
import { AllelesView } from "./views/alleles/alleles-view.tsx";
import { AtlasView } from "./views/atlas/atlas-view.tsx";
import { CompareView } from "./views/compare/compare-view.tsx";
import { ForecastView } from "./views/forecast/forecast-view.tsx";
import { GenerationView } from "./views/generation/generation-view.tsx";
import { Home } from "./views/home/home.tsx";
import { Overview } from "./views/overview/overview.tsx";
import { Phenotype } from "./views/phenotype/phenotype.tsx";
import { PresetPage } from "./views/preset/preset-page.tsx";
import { ReplayView } from "./views/replay/replay-view.tsx";
import { Settings } from "./views/settings/settings.tsx";
import { StudioPage } from "./views/studio/studio-page.tsx";
import { SweepPage } from "./views/sweep/sweep-page.tsx";
import { TournamentPage } from "./views/tournament/tournament-page.tsx";

const RUN_TABS: RunTab[] = [
  { name: "overview", title: "Overview", View: Overview },
  { name: "forecast", title: "Forecast", View: ForecastView },
  { name: "atlas", title: "Atlas", View: AtlasView },
  { name: "generation", title: "Generation", View: GenerationView },
  { name: "alleles", title: "Alleles", View: AllelesView },
  { name: "phenotype", title: "Phenotype", View: Phenotype },
  { name: "replay", title: "Replay", View: ReplayView },
  { name: "compare", title: "Compare", View: CompareView },
  { name: "settings", title: "Settings", View: Settings },
];

/** A report opens on its one run. */
function ReportHome({ route }: { route: Route }): JSX.Element {
  return (
    <Await loaded={useApi<Listing>("api/runs")} what="the report">
      {({ runs }) => <RunPage id={runs[0].id} route={route} tabs={RUN_TABS} />}
    </Await>
  );
}

function Page({ route }: { route: Route }): JSX.Element {
  const [error] = useErrorBoundary();
  const [section, id] = route.path;
  if (error)
    return (
      <Notice title="This view could not be drawn" problem>
        {String(error)}
      </Notice>
    );
  if (!section) return isReport ? <ReportHome route={route} /> : <Home />;
  if (section === "gallery" && !isReport) return <Home galleryFirst />;
  if (section === "studio" && !isReport) return <StudioPage query={route.query} />;
  if (section === "run" && id) return <RunPage key={id} id={id} route={route} tabs={RUN_TABS} />;
  if (section === "sweep" && id) return <SweepPage id={id} />;
  if (section === "tournament" && id) return <TournamentPage id={id} route={route} />;
  if (section === "preset" && id) return <PresetPage key={id} name={id} query={route.query} />;
  return (
    <Notice title="There is no such page" problem>
      <a href="#/">Back to the start</a>
    </Notice>
  );
}

export function App(): JSX.Element {
  const route = useRoute();
  const { dark, palette, toggle } = useTheme();
  const [section, id, view] = route.path;
  useLayoutEffect(() => {
    document.title = [view, id ?? section, "Flockwork"].filter(Boolean).join(" · ");
    scrollTo(0, 0);
  }, [section, id, view]);
  return (
    <PaletteContext.Provider value={palette}>
      <header class="masthead">
        <a class="brand" href="#/">
          <svg viewBox="0 0 28 20" aria-hidden="true">
            <path d="M27 1l-5 12-2-5-5-2zM16 9l-4 10-1.700-4.300L6 13zM10 1L7 8 5.800 5.200 3 4z" />
          </svg>
          Flockwork
        </a>
        {!isReport && (
          <nav aria-label="The site">
            <a href="#/gallery">Gallery</a>
            <a href="#/studio" aria-current={section === "studio" ? "page" : undefined}>
              Studio
            </a>
          </nav>
        )}
        <button type="button" class="quiet" onClick={toggle}>
          {dark ? "Light theme" : "Dark theme"}
        </button>
      </header>
      <main>
        <Page key={route.path.slice(0, 2).join("/")} route={route} />
      </main>
    </PaletteContext.Provider>
  );
}
