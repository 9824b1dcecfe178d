// The Phenotype view: what the champion's genes amount to, as a curve of each force's strength against distance.

import {
  againstHandTuned,
  type CueEffect,
  cueEffectsOf,
  figure,
  measuredCurves,
  percent,
} from "@flockwork/analysis";
import {
  type Curve,
  chromosomeOf,
  curvesOf,
  handTunedGenome,
  sectionOf,
  traitValue,
} from "@flockwork/core";
import { scoreOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useMemo } from "preact/hooks";
import { seriesColour } from "../../browser/theme.ts";
import { Chart } from "../../charts/chart.tsx";
import { type ChartPoint, line, referenceLine } from "../../charts/layers.ts";
import { handTunedLabel } from "../../flocks/labels.ts";
import { viewHref } from "../../run/links.ts";
import { colourOf, hasOwnFitness, type RunViewProps } from "../../run/run-view.ts";
import { CueEffects } from "../../ui/cue-effects.tsx";
import { Card, Dotted } from "../../ui/parts.tsx";
import { Table } from "../../ui/table.tsx";

const SAMPLES = 80;

function pointsOf({ weight }: Curve): ChartPoint[] {
  if (!weight) return [];
  const distances = Array.from({ length: SAMPLES }, (_, i) => ((i + 1) / SAMPLES) * weight.range);
  return distances.map((x) => ({ x, y: weight.at(x) })).filter(({ y }) => y > 0 && y < Infinity);
}

type ChartLink = { hint: string; onPick(): void };

function CueCard({
  effect,
  formula,
  ...link
}: { effect: CueEffect; formula: string } & ChartLink): JSX.Element {
  const { cue, against, forces } = effect;
  return (
    <Card
      title={`How the forces change with ${against}`}
      about={
        <>
          A cue is a number that a boid senses, and that makes its forces stronger or weaker. The
          cue {cue} is <code>{formula}</code>. The curves cover the middle 90 % of the values that
          the champion’s boids meet. The legend gives each force’s share of the steering. If that
          share is small, the force’s curve may be due to chance.
        </>
      }
    >
      <Chart
        description={`The weight of each force against ${against}`}
        height={260}
        x={{ label: against }}
        y={{ label: "factor on its strength", log: true }}
        layers={forces.map(({ force, share, curve }, i) => ({
          ...line(
            `${force}, ${percent(Number(share.toFixed(2)))}`,
            curve.map(({ at, weight }) => ({ x: at, y: weight })),
            seriesColour(i),
            i,
          ),
          size: 1 + 4 * share,
        }))}
        {...link}
      />
    </Card>
  );
}

export function Phenotype(props: RunViewProps): JSX.Element {
  const { run, side } = props;
  const flock = sectionOf(run.experiment, side.flock);
  const chromosome = chromosomeOf(run.experiment, side.flock);
  const champion = side.champion ?? [];
  const [evolved, byHand] = [champion, handTunedGenome(chromosome)].map((genome) =>
    curvesOf(run.experiment, side.flock, genome),
  );
  const effects = useMemo(
    () => cueEffectsOf(run.experiment, side.flock, champion),
    [champion.join()],
  );
  const link: ChartLink = {
    hint: "Click to tune these genes yourself.",
    onPick() {
      location.hash = viewHref(props, "compare", {
        first: "champion",
        second: "hand-tuned",
      });
    },
  };
  const rows = chromosome.traits.map((trait) => {
    const value = traitValue(trait, champion);
    return [
      <Dotted key="name" name={trait.name} />,
      figure(value),
      figure(trait.handTuned),
      againstHandTuned(value, trait),
    ];
  });
  const [felt, feltByHand] = useMemo(
    () =>
      [champion, handTunedGenome(chromosome)].map((genome) =>
        measuredCurves(run.experiment, side.flock, genome),
      ),
    [champion.join()],
  );
  const uncharted = evolved
    .filter(
      ({ weight, force }) =>
        !weight && !felt.some((curve) => curve.force === force && curve.points.length > 0),
    )
    .map(({ force }) => force);
  const { define } = run.experiment;
  const score = scoreOf(run.experiment, side.flock);
  const formulas = [
    ...Object.entries(define.forces)
      .filter(([name]) => flock.forces.includes(name))
      .flatMap(([name, { force, let: parts = {}, memory = {} }]) => [
        [`The force ${name}`, force],
        ...Object.entries(parts).map(([part, text]) => [`Its part ${part}`, text]),
        ...Object.entries(memory).map(([part, { next }]) => [
          `Its memory ${part}, at each step`,
          next,
        ]),
      ]),
    ...Object.entries(define.measures).map(([name, text]) => [`The measure ${name}`, text]),
    ...(score === null || hasOwnFitness(props) ? [] : [["The score", score]]),
  ];
  return (
    <>
      {effects.length > 0 && (
        <>
          <Card title="How the champion’s steering depends on its situation">
            <CueEffects effects={effects} />
          </Card>
          <div class="grid">
            {effects.map((effect) => (
              <CueCard
                key={effect.cue}
                effect={effect}
                formula={define.cues[effect.cue]}
                {...link}
              />
            ))}
          </div>
        </>
      )}
      <p class="lead">
        The phenotype is what the genes do: how hard each force pulls at each distance.
        {flock.maxForce !== null &&
          " The sum of the forces is limited to a cap, so a force far above the cap drowns out the others."}
        {flock.cues.length > 0 && " These curves are for a boid whose cues are all 0."}
        {uncharted.length > 0 &&
          ` These forces have no curve, because their size does not depend on a single distance, or because they never acted: ${uncharted.join(", ")}.`}
      </p>
      <div class="grid">
        {evolved.map(
          (curve, i) =>
            curve.weight && (
              <Card key={curve.force} title={curve.force} about={curve.about}>
                <Chart
                  description={`The weight of ${curve.force} against distance`}
                  x={{ label: curve.weight.against, min: 0, max: curve.weight.range }}
                  y={{ label: "weight", log: true }}
                  layers={[
                    ...(flock.maxForce ? [referenceLine("y", flock.maxForce, "cap")] : []),
                    line("champion", pointsOf(curve), colourOf(props)),
                    line(
                      "hand-tuned",
                      pointsOf(byHand[i]),
                      handTunedLabel(run.experiment, side.flock).colour,
                      1,
                    ),
                  ]}
                  {...link}
                />
              </Card>
            ),
        )}
        {felt.map(
          ({ force, against, points }, i) =>
            points.length > 0 && (
              <Card
                key={force}
                title={force}
                about="This curve was measured in one test match. It shows the mean size of the whole force on a boid, from all that it senses, so a pull and a push look alike."
              >
                <Chart
                  description={`The size of ${force} against ${against}`}
                  x={{ label: against, min: 0 }}
                  y={{ label: "size of the force", min: 0 }}
                  layers={[
                    line("champion", points, colourOf(props)),
                    line(
                      "hand-tuned",
                      feltByHand[i].points,
                      handTunedLabel(run.experiment, side.flock).colour,
                      1,
                    ),
                  ]}
                  {...link}
                />
              </Card>
            ),
        )}
        {formulas.length > 0 && (
          <Card title="The experiment’s formulas">
            {formulas.map(([name, text], i) => (
              <p key={i}>
                <strong>{name}</strong>
                <code class="gloss">{text}</code>
              </p>
            ))}
          </Card>
        )}
      </div>
      <Card
        title="The champion’s traits"
        about="These are the values of one genome, the champion. Alleles gives the mean of a whole generation, which can be quite different."
      >
        <Table
          heading={["Trait", "Champion", "Hand-tuned", "Change"]}
          rows={rows}
          glosses={chromosome.traits.map(({ about }) => about)}
        />
      </Card>
    </>
  );
}
