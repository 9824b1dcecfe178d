import { type Advice, adviceOn, atlasSentence, lessonsOf, RUN } from "@flockwork/analysis";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { champion, opponent } from "../flocks/names.ts";
import { FitVerdict } from "../forecast/fit-verdict.tsx";
import { viewOf } from "../links.ts";
import { championOf, isLead, type RunSide, type RunViewProps } from "../pages/run-view.ts";
import { Command } from "../ui/command.tsx";
import { Lessons } from "../ui/lessons.tsx";
import { Verdict } from "../ui/verdict.tsx";
import { Untested } from "./untested.tsx";

/** The notes on the search and its test are about the lead flock. Any other has those on its own champion. */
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
  const names = [champion(experiment, side.flock), opponent(experiment, side.flock)];
  const fitted = Boolean(experiment.tracks?.data);
  const notes = caveatsOf(props);
  const lessons = useMemo(
    () => (side.champion ? lessonsOf(experiment, side.flock, side.champion) : []),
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
      {lessons.length > 0 && (
        <>
          <a href={viewOf(props, "phenotype")}>What it has learnt to do with its cues:</a>
          <Lessons lessons={lessons} />
        </>
      )}
      {summary.atlas && isLead(props) && (
        <p>
          {atlasSentence(summary.atlas)} <a href={viewOf(props, "atlas")}>See the map.</a>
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
        <a class="button primary" href={viewOf(props, fitted ? "forecast" : "replay")}>
          Watch {fitted ? "the forecast over the recording" : names[0].name}
        </a>
        <a class="button" href={viewOf(props, "generation")}>
          Watch a whole generation
        </a>
      </div>
    </section>
  );
}
