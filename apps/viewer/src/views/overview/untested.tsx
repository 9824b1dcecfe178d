import {
  type Comparison,
  count,
  figure,
  marginUnit,
  playComparison,
  validationMargins,
} from "@flockwork/analysis";
import { opponentOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { refereeIn, whyNoMargin } from "../../flocks/duel-setup.ts";
import { testLabels } from "../../flocks/labels.ts";
import {
  championOf,
  hasOwnFitness,
  isLead,
  type RunViewProps,
  setupOf,
} from "../../run/run-view.ts";
import { Command } from "../../ui/command.tsx";
import { useConfirmation } from "../../ui/confirmation.tsx";
import { Await } from "../../ui/states.tsx";
import { Stat, Verdict } from "../../ui/verdict.tsx";
import { usePlayed, withEarlyEstimates } from "../../workers/use-played.ts";

function Validated(props: RunViewProps): JSX.Element {
  const own = championOf(props);
  return (
    <div class="stats">
      {own &&
        validationMargins(props.side.scoring, own).map(({ unit, value }) => (
          <Stat
            label={`The champion’s margin so far, in ${marginUnit(unit)}`}
            value={figure(value.mean)}
            note={`over ${count(own.validation.matches, "match", "matches")} that were used to pick it, so it tends to be a little too high`}
          />
        ))}
    </div>
  );
}

/**
 * Stands in for the verdict of a run that has not tested its champion. If the run has stopped, the page plays the test
 * itself.
 */
export function Untested(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const { id, summary, experiment } = run;
  const setup = setupOf(props);
  const whyNot = whyNoMargin(setup, summary.ownFitness);
  const { allowed, button } = useConfirmation(experiment, experiment.test.matches);
  const genome = summary.status !== "running" && !whyNot && allowed ? side.champion : null;
  const played = usePlayed(
    JSON.stringify([genome, setup.champions]),
    async (evaluator, show: (early: Comparison | null) => void) => {
      const referee = refereeIn(setup, evaluator, summary.ownFitness);
      return (
        genome &&
        withEarlyEstimates(
          experiment.test.matches,
          show,
          async (matches) =>
            (await playComparison(referee, [genome, opponentOf(experiment, side.flock)], matches))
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
  const flocks = testLabels(experiment, side.flock);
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
        {reason} {genome ? "This page therefore tests the run’s latest champion itself." : whyNot}
      </p>
      {!whyNot && button && <div class="toolbar">To test it here: {button}</div>}
      {whyNot && (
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
