import {
  type Comparison,
  count,
  figure,
  judge,
  marginUnit,
  validationMargins,
} from "@flockwork/analysis";
import { opponentOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { tightening, usePlayed } from "../background/played.ts";
import { champion, opponent } from "../flocks/names.ts";
import {
  championOf,
  hasOwnFitness,
  isLead,
  type RunViewProps,
  termsOf,
} from "../pages/run-view.ts";
import { refereeIn, whyNoMargin } from "../referee.ts";
import { Command } from "../ui/command.tsx";
import { useConsent } from "../ui/consent.tsx";
import { Await } from "../ui/states.tsx";
import { Stat, Verdict } from "../ui/verdict.tsx";

function Validated(props: RunViewProps): JSX.Element {
  const own = championOf(props);
  return (
    <div class="stats">
      {own &&
        validationMargins(props.side.scoring, own).map(({ unit, value }) => (
          <Stat
            label={`The champion’s margin so far, in ${marginUnit(unit)}`}
            value={figure(value.mean)}
            note={`over ${count(own.validation.matches, "match", "matches")} that helped to pick it, so a little optimistic`}
          />
        ))}
    </div>
  );
}

/** A champion that its run has not tested. Unless the run is still going, the page tests it. */
export function Untested(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const { id, summary, experiment } = run;
  const terms = termsOf(props);
  const obstacle = whyNoMargin(terms, summary.ownFitness);
  const { granted, button } = useConsent(experiment, experiment.test.matches);
  const genome = summary.status !== "running" && !obstacle && granted ? side.champion : null;
  const played = usePlayed(
    JSON.stringify([genome, terms.champions]),
    async (evaluator, show: (early: Comparison | null) => void) => {
      const referee = refereeIn(terms, evaluator, summary.ownFitness);
      return (
        genome &&
        tightening(
          experiment.test.matches,
          show,
          async (matches) =>
            (await judge(referee, [genome, opponentOf(experiment, side.flock)], matches))
              .comparison,
        )
      );
    },
  );
  if (summary.status === "running")
    return (
      <>
        <h2 class="verdict">Still evolving. The verdict comes at the end.</h2>
        <Validated {...props} />
      </>
    );
  const fitness = hasOwnFitness(props) ? ["--fitness", summary.ownFitness ?? ""] : [];
  const flocks = [champion(experiment, side.flock), opponent(experiment, side.flock)];
  const reason = summary.test
    ? "An older release finished this run, and did not test this champion."
    : "This run stopped before its test.";
  return (
    <>
      {genome ? (
        <Await loaded={played} what="the test">
          {(comparison) => comparison && <Verdict {...{ comparison, experiment, flocks }} />}
        </Await>
      ) : (
        <>
          <h2 class="verdict">The champion has not been tested.</h2>
          <Validated {...props} />
        </>
      )}
      <p>
        {reason} {genome ? "So this page tests the champion that it had by then." : obstacle}
      </p>
      {!obstacle && button && <div class="toolbar">To test it here: {button}</div>}
      {obstacle && (
        <p>
          To test it:{" "}
          <Command words={["compare", isLead(props) ? id : `${id}@${side.flock}`, ...fitness]} />
        </p>
      )}
      {!summary.test && (
        <p>
          To go on where it stopped: <Command words={["resume", id, ...fitness]} />
        </p>
      )}
    </>
  );
}
