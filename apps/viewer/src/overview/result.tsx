import {
  atlasSentence,
  type Comparison,
  caveats,
  compareDuel,
  count,
  figure,
  inScenario,
  lessonsOf,
  marginUnit,
  reversed,
  validationMargins,
} from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import { duel, fixedGenome } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { type Playing, usePlayed } from "../background.ts";
import { champion, opponent } from "../flocks.ts";
import { viewOf } from "../links.ts";
import { championOf, type RunViewProps } from "../pages/run-view.ts";
import { refereeIn, whyNoMargin } from "../referee.ts";
import { Lessons } from "../ui/lessons.tsx";
import { Await } from "../ui/states.tsx";
import { Stat, Verdict } from "../ui/verdict.tsx";

/** A run tests only blue's champion. The page plays the other tests of a co-evolution, on the same seeds. */
function useDuel(
  { run }: RunViewProps,
  genomes: (Genome | null)[],
  wanted: boolean,
): Playing<Comparison | null> {
  const { experiment, summary } = run;
  const [blue, red] = wanted && summary.test ? genomes : [];
  return usePlayed(JSON.stringify([blue, red]), async (evaluator) => {
    if (!blue || !red) return null;
    const absent = whyNoMargin(experiment, summary.ownFitness);
    if (absent) throw new Error(absent);
    const referee = refereeIn(experiment, evaluator, summary.ownFitness);
    const played = await duel(referee, [blue, red], experiment.test.matches);
    return inScenario(compareDuel(played), experiment);
  });
}

/** The test of the champion on show, which is null until the run has finished. */
export function useTest(props: RunViewProps): Playing<Comparison | null> {
  const { run, side } = props;
  const played = useDuel(
    props,
    [fixedGenome(run.experiment, "blue"), side.champion],
    side.flock === "red",
  );
  return {
    ...played,
    data: side.flock === "red" ? played.data && reversed(played.data) : run.summary.test,
  };
}

function Untested(props: RunViewProps): JSX.Element {
  const { summary } = props.run;
  const own = championOf(props);
  return (
    <>
      <h2 class="verdict">
        {summary.status === "running" ? "Still evolving." : "Stopped before its test."} No verdict
        yet.
      </h2>
      <div class="stats">
        {own &&
          validationMargins(summary, own).map(({ unit, value }) => (
            <Stat
              label={`Validation margin, in ${marginUnit(unit)}`}
              value={figure(value.mean)}
              note={`over ${count(own.validation.matches, "match", "matches")} that helped to pick the champion`}
            />
          ))}
      </div>
    </>
  );
}

export function Result(props: RunViewProps & { test: Playing<Comparison | null> }): JSX.Element {
  const { run, side, test } = props;
  const { experiment, summary } = run;
  const names = [champion(experiment, side.flock), opponent(experiment, side.flock)];
  const notes = side.flock === "blue" ? caveats(experiment, summary) : [];
  const lessons = useMemo(
    () => (side.champion ? lessonsOf(experiment, side.flock, side.champion) : []),
    [side.champion?.join()],
  );
  return (
    <section class="card hero">
      <Await loaded={test} what="the verdict">
        {(comparison) =>
          comparison ? <Verdict comparison={comparison} flocks={names} /> : <Untested {...props} />
        }
      </Await>
      {lessons.length > 0 && (
        <>
          <a href={viewOf(props, "phenotype")}>What it has learnt to do with its cues:</a>
          <Lessons lessons={lessons} />
        </>
      )}
      {summary.atlas && (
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
        <a class="button primary" href={viewOf(props, "replay")}>
          Watch {names[0].name}
        </a>
        <a class="button" href={viewOf(props, "generation")}>
          Watch a whole generation
        </a>
      </div>
    </section>
  );
}

/** Blue's champion against red's. */
export function Final(props: RunViewProps): JSX.Element {
  const { experiment, sides } = props.run;
  const played = useDuel(
    props,
    sides.map((side) => side.champion),
    true,
  );
  return (
    <section class="card hero" aria-label="The two champions">
      <Await loaded={played} what="the two champions">
        {(comparison) =>
          comparison && (
            <Verdict
              comparison={comparison}
              flocks={sides.map(({ flock }) => champion(experiment, flock))}
            />
          )
        }
      </Await>
      <a class="button" href={viewOf(props, "replay", { final: 1 })}>
        Watch the two champions meet
      </a>
    </section>
  );
}
