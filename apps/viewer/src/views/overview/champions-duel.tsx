import { compareDuel, inScenario } from "@flockwork/analysis";
import { duel } from "@flockwork/ga";
import type { JSX } from "preact";
import { refereeIn, whyNoMargin } from "../../flocks/duel-setup.ts";
import { championLabel } from "../../flocks/labels.ts";
import { viewHref } from "../../run/links.ts";
import { type RunSide, setupOf } from "../../run/run-view.ts";
import { Await } from "../../ui/states.tsx";
import { Verdict } from "../../ui/verdict.tsx";
import { usePlayed } from "../../workers/use-played.ts";

/** Blue's champion against red's. A run does not store this duel, so the page plays it on the run's test seeds. */
export function ChampionsDuel(props: RunSide & { pair: RunSide["side"][] }): JSX.Element {
  const { run, pair } = props;
  const { experiment, summary } = run;
  const setup = setupOf({ run, side: pair[0] });
  const [blue, red] = pair.map((side) => side.champion ?? []);
  const played = usePlayed(JSON.stringify([blue, red, setup.champions]), async (evaluator) => {
    const absent = whyNoMargin(setup, summary.ownFitness);
    if (absent) throw new Error(absent);
    const referee = refereeIn(setup, evaluator, summary.ownFitness);
    const comparison = compareDuel(await duel(referee, [blue, red], experiment.test.matches));
    return inScenario({ ...comparison, companions: Object.keys(setup.champions) }, experiment);
  });
  const flocks = pair.map(({ flock }) => championLabel(experiment, flock));
  return (
    <section class="card hero" aria-label="The two champions">
      <Await loaded={played} what="the two champions">
        {(comparison) => <Verdict {...{ comparison, experiment, flocks }} />}
      </Await>
      <a class="button" href={viewHref(props, "replay", { final: 1 })}>
        Watch the two champions meet
      </a>
    </section>
  );
}
