import { bandOf, behaviourIn, type MatchSample } from "@flockwork/analysis";
import {
  configOf,
  flockNames,
  type MatchResult,
  measureBounds,
  relevantMeasures,
} from "@flockwork/core";
import { scenarioOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useState } from "preact/hooks";
import { runPath, useAnswer } from "../api.ts";
import { usePlayed } from "../background/played.ts";
import { Chart } from "../charts/chart.tsx";
import { band, line } from "../charts/layers.ts";
import { colourOf, type RunViewProps } from "../pages/run-view.ts";
import { useConsent } from "../ui/consent.tsx";
import { Card } from "../ui/parts.tsx";
import { Await } from "../ui/states.tsx";
import type { Across } from "./zoom.tsx";

/** The measures that are charted at first, besides the experiment's own: for hunters, and for any other flock. */
const FIRST_SHOWN = {
  hunters: ["catches", "attacks", "victimCrowd"],
  others: ["polarisation", "spacing", "groups"],
};
/** A live run is asked for its sample this seldom, in milliseconds, so that its matches have time to be played. */
const REFRESH = 8000;

/** The charts first show only every so many of the sampled generations. */
const COARSE = [16, 4];

type Replayed = { generation: number; results: MatchResult[] };

export function Behaviour(props: RunViewProps & { across: Across }): JSX.Element {
  const { run, side, across } = props;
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
    async (evaluator, show: (some?: Replayed[]) => void) => {
      const play = ({ generation, fixtures }: MatchSample[0]): Promise<Replayed> =>
        evaluator
          .play({ scenario: scenarioOf(experiment), fixtures })
          .then((results) => ({ generation, results }));
      if (!wanted) return undefined;
      for (const every of COARSE)
        show(
          await Promise.all(
            wanted.filter((_, i) => i % every === 0 || i === wanted.length - 1).map(play),
          ),
        );
      return Promise.all(wanted.map(play));
    },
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
        These measures are shown whether or not the fitness rewards them. To take them, the page
        plays up to eight matches of each generation again, of good genomes and of poor ones. The
        band is one standard deviation.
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
                        {...across}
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
