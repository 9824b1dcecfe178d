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
import { Chart } from "../../charts/chart.tsx";
import { band, line } from "../../charts/layers.ts";
import { runPath, useApi } from "../../data/api.ts";
import { colourOf, type RunViewProps } from "../../run/run-view.ts";
import { useConfirmation } from "../../ui/confirmation.tsx";
import { Card } from "../../ui/parts.tsx";
import { Await } from "../../ui/states.tsx";
import { usePlayed } from "../../workers/use-played.ts";
import type { GenerationChartProps } from "./zoom.tsx";

/** The measures that are charted until the reader asks for all, besides those that the experiment defines. */
const FIRST_SHOWN = {
  hunters: ["catches", "attacks", "victimCrowd"],
  others: ["polarisation", "spacing", "groups"],
};
/**
 * The milliseconds between requests for a running run's sample. They are long, so that its matches can be played before
 * the next sample comes.
 */
const REFRESH = 8000;

/** To appear sooner, the charts first show every 16th of the sampled generations, then every 4th, and then all. */
const COARSE = [16, 4];

type Replayed = { generation: number; results: MatchResult[] };

export function Behaviour(props: RunViewProps & { chartProps: GenerationChartProps }): JSX.Element {
  const { run, side, chartProps } = props;
  const { experiment } = run;
  const [all, setAll] = useState(false);
  const sample = useApi<MatchSample>(runPath(run.id, side.flock, "sample"), REFRESH);
  const { allowed, button } = useConfirmation(
    experiment,
    sample.data?.flatMap(({ fixtures }) => fixtures).length ?? 0,
  );
  const wanted = allowed ? sample.data : [];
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
        These measures are shown whether or not the fitness rewards them. To get them, the page
        replays up to eight matches of each generation, from both good and poor genomes. The line is
        their mean. The band shows how much they differ: one standard deviation to either side.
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
                        {...chartProps}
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
