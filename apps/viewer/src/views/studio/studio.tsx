import { count, type RunSummary } from "@flockwork/analysis";
import { chromosomeOf, type Fixture, genomeFrom } from "@flockwork/core";
import { type Experiment, scenarioOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo, useRef, useState } from "preact/hooks";
import { downloadText } from "../../browser/download.ts";
import { prefersReducedMotion } from "../../browser/theme.ts";
import { flockLabelsOf } from "../../flocks/match-labels.ts";
import { boidsIn } from "../../flocks/sizes.ts";
import { LiveArena } from "../../player/live-arena.tsx";
import { CopyButton } from "../../ui/command.tsx";
import { FlockLegend } from "../../ui/parts.tsx";
import { Notice } from "../../ui/states.tsx";
import { costOf, MOST_UNCONFIRMED_COST } from "./cost.ts";
import { addressOf } from "./link.ts";
import { Problems } from "./problems.tsx";
import { SearchCharts } from "./search-charts.tsx";
import { SearchControls } from "./search-controls.tsx";
import { KeepResult, Verdicts } from "./search-result.tsx";
import { TextSliders } from "./text-sliders.tsx";
import type { Tools } from "./tools.ts";
import { useSearch } from "./use-search.ts";
import { useText } from "./use-text.ts";

function championsIn(experiment: Experiment, { champions }: RunSummary): Fixture["genomes"] {
  return Object.fromEntries(
    Object.values(champions).map(({ flock, genes }) => [
      flock,
      [genomeFrom(chromosomeOf(experiment, flock), genes)],
    ]),
  );
}

export function Studio({ tools, first }: { tools: Tools; first: string }): JSX.Element {
  const holder = useRef<HTMLDivElement>(null);
  const { experiment, lastGood, mistakes, warnings, editor } = useText(tools, holder, first);
  const search = useSearch(tools);
  const { run, phase } = search;
  const summary = run?.summary();
  const [paused, setPaused] = useState(prefersReducedMotion);
  const [restarts, setRestarts] = useState(0);
  const [allowed, setAllowed] = useState(MOST_UNCONFIRMED_COST);
  const [wantsChampion, setWantsChampion] = useState(true);
  const text = (): string => editor.current?.text() ?? first;

  // A search's champion applies only while the text still gives the experiment that the search began with.
  const current = useMemo(
    () => run !== undefined && JSON.stringify(run.experiment) === JSON.stringify(lastGood),
    [run, lastGood],
  );
  const flown = current && summary?.champion && wantsChampion ? summary : undefined;
  const spelledOut = useMemo(() => tools.spelledOut(text()), [experiment]);
  const cost = lastGood ? costOf(scenarioOf(lastGood)) : 0;
  const undoes = (event: KeyboardEvent): void => {
    if (
      !(event.ctrlKey || event.metaKey) ||
      event.key.toLowerCase() !== "z" ||
      (event.target as HTMLInputElement).type !== "range"
    )
      return;
    event.preventDefault();
    editor.current?.[event.shiftKey ? "redo" : "undo"]();
  };
  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only hears the keys of the sliders in it.
    <div class="studio" onKeyDown={undoes}>
      <h1 class="spoken">The studio</h1>
      <section class="card writing" aria-label="The text">
        <div class="toolbar">
          <button type="button" onClick={() => editor.current?.undo()}>
            Undo
          </button>
          <button type="button" onClick={() => editor.current?.redo()}>
            Redo
          </button>
          {spelledOut && (
            <button type="button" onClick={() => editor.current?.write(spelledOut)}>
              List every setting
            </button>
          )}
          <span class="spacer" />
          <CopyButton text={() => new URL(addressOf(text()), location.href).href}>
            Copy link
          </CopyButton>
          <button type="button" onClick={() => downloadText(tools.FILE, text())}>
            Download
          </button>
        </div>
        <div ref={holder} class="editor" />
        <small class="keys">
          Point at a word to see what it means. <kbd>Ctrl</kbd>-<kbd>Space</kbd> lists what can be
          written, and <kbd>Tab</kbd> accepts a word.
        </small>
        <Problems
          mistakes={mistakes}
          warnings={warnings}
          onGo={(mistake) => editor.current?.goTo(mistake)}
        />
      </section>
      <section class="card watching" aria-label="The flock">
        {!lastGood ? (
          <Notice title="Nothing can fly yet">
            Correct the mistakes that are listed under the text.
          </Notice>
        ) : cost > allowed ? (
          <Notice title="This world is costly">
            <p>
              It has {count(boidsIn(lastGood), "boid")}, and playing it may make this page slow or
              unresponsive.
            </p>
            <button type="button" class="primary" onClick={() => setAllowed(2 * cost)}>
              Play it anyway
            </button>
          </Notice>
        ) : (
          <LiveArena
            experiment={lastGood}
            genomes={flown && championsIn(lastGood, flown)}
            description={`A match of the experiment, with ${flown ? "the champion’s" : "the text’s"} genes`}
            {...{ paused, restarts }}
          />
        )}
        <div class="toolbar">
          <button type="button" onClick={() => setPaused(!paused)}>
            {paused ? "Play" : "Pause"}
          </button>
          <button type="button" onClick={() => setRestarts(restarts + 1)}>
            Restart
          </button>
          {current && summary?.champion && (
            <label class="field">
              <input
                type="checkbox"
                checked={wantsChampion}
                onChange={() => setWantsChampion(!wantsChampion)}
              />
              <span>Fly the champion</span>
            </label>
          )}
          {lastGood && !experiment ? (
            <small>This is the last version that had no mistake.</small>
          ) : (
            lastGood && (
              <small>
                <FlockLegend labels={flockLabelsOf(lastGood, "", {})} />
              </small>
            )
          )}
        </div>
      </section>
      <div class="tuning">
        <section class="card" aria-label="The search">
          <SearchControls
            {...{ search, summary, current }}
            onStart={experiment && (() => search.start(text()))}
          />
          <Problems
            mistakes={search.mistakes}
            warnings={search.warnings.filter((one) => current && !warnings.includes(one))}
            onGo={(mistake) => editor.current?.goTo(mistake)}
          />
        </section>
        {lastGood && (
          <TextSliders
            experiment={lastGood}
            champions={flown?.champions}
            onChange={(flock, genes) =>
              editor.current?.write(tools.withGenes(text(), lastGood, flock, genes))
            }
          />
        )}
        {run && summary?.test && <Verdicts run={run} summary={summary} />}
        {run &&
          run.length > 0 &&
          run.flocks.map((flock) => <SearchCharts key={flock} run={run} flock={flock} />)}
        {run && summary?.champion && phase === "idle" && (
          <KeepResult
            {...{ tools, run, summary }}
            text={search.text}
            onWrite={(next) => editor.current?.write(next)}
          />
        )}
      </div>
    </div>
  );
}
