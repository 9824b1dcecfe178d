import { compareDuel, inScenario } from "@flockwork/analysis";
import { duel } from "@flockwork/ga";
import type { JSX } from "preact";
import { usePlayed } from "../background/played.ts";
import { champion } from "../flocks/names.ts";
import { viewOf } from "../links.ts";
import { type RunSide, termsOf } from "../pages/run-view.ts";
import { refereeIn, whyNoMargin } from "../referee.ts";
import { Await } from "../ui/states.tsx";
import { Verdict } from "../ui/verdict.tsx";

/** Blue's champion against red's. A run does not store this duel, so the page plays it on the run's test seeds. */
export function Final(props: RunSide & { finalists: RunSide["side"][] }): JSX.Element {
  const { run, finalists } = props;
  const { experiment, summary } = run;
  const terms = termsOf({ run, side: finalists[0] });
  const [blue, red] = finalists.map((side) => side.champion ?? []);
  const played = usePlayed(JSON.stringify([blue, red, terms.champions]), async (evaluator) => {
    const absent = whyNoMargin(terms, summary.ownFitness);
    if (absent) throw new Error(absent);
    const referee = refereeIn(terms, evaluator, summary.ownFitness);
    const comparison = compareDuel(await duel(referee, [blue, red], experiment.test.matches));
    return inScenario({ ...comparison, companions: Object.keys(terms.champions) }, experiment);
  });
  const flocks = finalists.map(({ flock }) => champion(experiment, flock));
  return (
    <section class="card hero" aria-label="The two champions">
      <Await loaded={played} what="the two champions">
        {(comparison) => <Verdict {...{ comparison, experiment, flocks }} />}
      </Await>
      <a class="button" href={viewOf(props, "replay", { final: 1 })}>
        Watch the two champions meet
      </a>
    </section>
  );
}
