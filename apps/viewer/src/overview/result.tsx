import {
  atlasSentence,
  caveats,
  count,
  figure,
  lessonsOf,
  marginUnit,
  validationMargins,
} from "@flockwork/analysis";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { champion, opponent } from "../flocks/names.ts";
import { FitVerdict } from "../forecast/fit-verdict.tsx";
import { viewOf } from "../links.ts";
import {
  championOf,
  hasOwnFitness,
  isLead,
  type RunSide,
  type RunViewProps,
} from "../pages/run-view.ts";
import { Command } from "../ui/command.tsx";
import { Lessons } from "../ui/lessons.tsx";
import { Stat, Verdict } from "../ui/verdict.tsx";

/** The notes on the search and its test are about the lead flock. Any other has those on its own champion. */
function caveatsOf(where: RunSide): string[] {
  const [{ experiment, summary }, own] = [where.run, championOf(where)];
  return caveats(experiment, {
    ...summary,
    champions: own ? { [where.side.flock]: own } : {},
    ...(!isLead(where) && { champion: null, test: null, atlas: undefined }),
  });
}

function Untested(props: RunViewProps): JSX.Element {
  const { id, summary } = props.run;
  const own = championOf(props);
  const reason = summary.test
    ? "Finished by an older release, which did not test this champion."
    : summary.status === "running"
      ? "Still evolving."
      : "Stopped before its test.";
  const reference = isLead(props) ? id : `${id}@${props.side.flock}`;
  const fitness = hasOwnFitness(props) ? ["--fitness", summary.ownFitness ?? ""] : [];
  return (
    <>
      <h2 class="verdict">{reason} No verdict yet.</h2>
      <div class="stats">
        {own &&
          validationMargins(props.side.scoring, own).map(({ unit, value }) => (
            <Stat
              label={`Validation margin, in ${marginUnit(unit)}`}
              value={figure(value.mean)}
              note={`over ${count(own.validation.matches, "match", "matches")} that helped to pick the champion`}
            />
          ))}
      </div>
      {summary.status !== "running" && (
        <p>
          To test the champion now, open <a href={viewOf(props, "compare")}>Compare</a> or type{" "}
          <Command words={["compare", reference, ...fitness]} />.
        </p>
      )}
    </>
  );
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
          {notes.map((note) => (
            <li key={note}>{note}</li>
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
