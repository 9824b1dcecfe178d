import { count, type RunSummary } from "@flockwork/analysis";
import type { JSX } from "preact";
import type { StudioSearch } from "./use-search.ts";

function progressWords({ run, phase }: StudioSearch, summary?: RunSummary): string {
  if (!run || !summary) return "Evolve searches for better genes, here in the page.";
  const done = `${run.length}${run.goal ? ` of ${run.goal}` : ""} generations, ${count(summary.matches, "match", "matches")}`;
  return `${{ evolving: "Evolving", testing: "Testing the champion", idle: summary.status === "finished" ? "Finished" : "Stopped" }[phase]}: ${done}.`;
}

export function SearchControls(props: {
  search: StudioSearch;
  summary?: RunSummary;
  /** Whether the text still gives the experiment that the search began with. */
  current: boolean;
  /** Absent while the text has a mistake. */
  onStart?(): void;
}): JSX.Element {
  const { search, summary, current, onStart } = props;
  const { run, phase } = search;
  const idle = phase === "idle";
  return (
    <>
      <div class="toolbar">
        <button
          type="button"
          class={current ? "" : "primary"}
          disabled={!idle || !onStart}
          onClick={onStart}
        >
          {run ? "Start again" : "Evolve"}
        </button>
        <button type="button" disabled={idle} onClick={search.stop}>
          Stop
        </button>
        <button
          type="button"
          class={current ? "primary" : ""}
          disabled={!idle || !current}
          onClick={search.goOn}
        >
          Go on
          {run &&
            summary?.status === "finished" &&
            ` for ${count(run.extension, "more generation")}`}
        </button>
        {idle && summary?.champion && !summary.test && (
          <button type="button" onClick={search.test}>
            Test the champion
          </button>
        )}
        <small role="status" aria-live={phase === "evolving" ? "off" : "polite"}>
          {progressWords(search, summary)}
          {run &&
            !current &&
            " The text has changed since this search began. To go on with it, undo the change."}
        </small>
      </div>
      {run && (
        <small class="gloss">
          This search lasts only while the page is open, and “Start again” replaces it.
        </small>
      )}
    </>
  );
}
