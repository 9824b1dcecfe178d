import type { JSX } from "preact";
import { useErrorBoundary, useLayoutEffect } from "preact/hooks";
import { isReport } from "./api.ts";
import { Home } from "./home/home.tsx";
import { PresetPage } from "./pages/preset.tsx";
import { RunPage } from "./pages/run.tsx";
import { ReportHome } from "./pages/runs.tsx";
import { type Route, useRoute } from "./route.ts";
import { StudioPage } from "./studio/studio-page.tsx";
import { SweepPage } from "./sweep/sweep-page.tsx";
import { PaletteContext, useTheme } from "./theme.ts";
import { TournamentPage } from "./tournament/tournament-page.tsx";
import { Notice } from "./ui/states.tsx";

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
  if (section === "studio" && !isReport) return <StudioPage query={route.query} />;
  if (section === "run" && id) return <RunPage key={id} id={id} route={route} />;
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
            <a href="#/">Gallery</a>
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
