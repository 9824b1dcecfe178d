import { type Advice, adviceOn, atlasSentence, cueEffectsOf, RUN } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { testLabels } from "../../flocks/labels.ts";
import { viewHref } from "../../run/links.ts";
import { championOf, isLead, type RunSide, type RunViewProps } from "../../run/run-view.ts";
import { Command } from "../../ui/command.tsx";
import { CueEffects } from "../../ui/cue-effects.tsx";
import { Verdict } from "../../ui/verdict.tsx";
import { FitVerdict } from "./fit-verdict.tsx";
import { Untested } from "./untested.tsx";

/**
 * The caveats for the flock on show. Those about the search as a whole belong to the lead flock, which is the first
 * that evolves. Any other flock gets only the caveats about its own champion.
 */
function caveatsOf(where: RunSide): Advice[] {
  const [{ experiment, summary }, own] = [where.run, championOf(where)];
  return adviceOn(experiment, {
    ...summary,
    champions: own ? { [where.side.flock]: own } : {},
    ...(!isLead(where) && { champion: null, test: null, atlas: undefined }),
  });
}

export function Result(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const test = championOf(props)?.test;
  const { experiment, summary } = run;
  const names = testLabels(experiment, side.flock);
  const fitted = Boolean(experiment.tracks?.data);
  const notes = caveatsOf(props);
  const effects = useMemo(
    () => (side.champion ? cueEffectsOf(experiment, side.flock, side.champion) : []),
    [side.champion?.join()],
  );
  return (
    <section class="card hero">
      {test?.fit ? (
        <FitVerdict test={test} fit={test.fit} />
      ) : test ? (
        <Verdict comparison={test} experiment={experiment} flocks={names} />
      ) : (
        <Untested {...props} />
      )}
      {effects.length > 0 && (
        <>
          <a href={viewHref(props, "phenotype")}>
            How the champion’s steering depends on its situation:
          </a>
          <CueEffects effects={effects} />
        </>
      )}
      {summary.atlas && isLead(props) && (
        <p>
          {atlasSentence(summary.atlas)} <a href={viewHref(props, "atlas")}>See the map.</a>
        </p>
      )}
      {notes.length > 0 && (
        <ul class="caveats">
          {notes.map(({ text, commands = [] }) => (
            <li key={text}>
              {text}
              {commands.map((words) => (
                <Command
                  key={words[0]}
                  words={words.map((word) => word.replace(RUN, () => run.id))}
                />
              ))}
            </li>
          ))}
        </ul>
      )}
      <div class="toolbar">
        <a class="button primary" href={viewHref(props, fitted ? "forecast" : "replay")}>
          Watch {fitted ? "the forecast over the recording" : names[0].name}
        </a>
        <a class="button" href={viewHref(props, "generation")}>
          Watch a whole generation
        </a>
      </div>
    </section>
  );
}
