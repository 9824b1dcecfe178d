import { bandOf, behaviourIn, type MatchSample } from "@flockwork/analysis";
import { configOf, flockNames, measureBounds, relevantMeasures } from "@flockwork/core";
import { scenarioOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { runPath, useAnswer } from "../api.ts";
import { usePlayed } from "../background.ts";
import { Chart } from "../charts/chart.tsx";
import { type Axis, band, line } from "../charts/layers.ts";
import { leadingToWall } from "../links.ts";
import { colourOf, type RunViewProps } from "../pages/run-view.ts";
import { useConsent } from "../ui/consent.tsx";
import { Card } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";

/** The measures that are charted at first, besides the experiment's own: for hunters, and for any other flock. */
const FIRST_SHOWN = {
  hunters: ["catches", "attacks", "victimCrowd"],
  others: ["polarisation", "spacing", "groups"],
};
/** A live run is asked for its sample this seldom, in milliseconds, so that its matches have time to be played. */
const REFRESH = 8000;

export function Behaviour(props: RunViewProps & { x: Axis }): JSX.Element {
  const { run, side, x } = props;
  const { experiment } = run;
  const [all, setAll] = useState(false);
  const sample = useAnswer<MatchSample>(runPath(run.id, side.flock, "sample"), REFRESH);
  const { granted, button } = useConsent(
    experiment,
    sample.data?.flatMap(({ fixtures }) => fixtures).length ?? 0,
  );
  const wanted = granted ? sample.data : [];
  const played = usePlayed(
    JSON.stringify(wanted?.map(({ generation }) => generation) ?? null),
    async (evaluator) =>
      wanted &&
      Promise.all(
        wanted.map(async ({ generation, fixtures }) => ({
          generation,
          results: await evaluator.play({ scenario: scenarioOf(experiment), fixtures }),
        })),
      ),
    false,
  );
  const whose = flockNames(experiment).length > 1 ? `the flock ${side.flock}` : "the flock";
  const first = [
    ...FIRST_SHOWN[configOf(experiment, side.flock).hunts ? "hunters" : "others"],
    ...Object.keys(experiment.define.measures),
    ...Object.keys(experiment.atlas),
  ];
  const measures = relevantMeasures(experiment, [side.flock]).filter(
    ({ name }) => all || first.includes(name),
  );
  return (
    <>
      <h2>How {whose} flies, over the run</h2>
      <p class="lead">
        Whether or not fitness weighs it. The page plays up to eight matches of each generation
        again, from all through its ranking. The band is one standard deviation.
      </p>
      {button && <div class="toolbar">{button}</div>}
      <Await loaded={{ ...played, error: sample.error ?? played.error }} what="their behaviour">
        {(generations = []) =>
          generations.length > 0 && (
            <>
              <div class="grid">
                {measures.map(({ name, about }) => {
                  const bounds = measureBounds(experiment, name, [side.flock]);
                  const rows = generations.map(({ generation, results }) => ({
                    x: generation,
                    ...bandOf(behaviourIn(results, side.flock, name), bounds),
                  }));
                  return (
                    <Card key={name} title={name} about={about}>
                      <Chart
                        description={`${name} by generation`}
                        height={190}
                        x={x}
                        y={{ label: name }}
                        layers={[
                          band(
                            "one standard deviation",
                            rows.map(({ x, low, high }) => ({ x, y: low, y2: high })),
                            colourOf(props),
                          ),
                          line(
                            "mean",
                            rows.map(({ x, mean }) => ({ x, y: mean })),
                            colourOf(props),
                          ),
                        ]}
                        {...leadingToWall(props)}
                      />
                    </Card>
                  );
                })}
              </div>
              <div class="toolbar">
                <button type="button" onClick={() => setAll(!all)}>
                  {all ? "Show fewer measures" : "Show every measure"}
                </button>
              </div>
            </>
          )
        }
      </Await>
    </>
  );
}
