import { againstHandTuned, figure } from "@flockwork/analysis";
import { type Curve, chromosomeOf, curvesOf, handTunedGenome, traitValue } from "@flockwork/core";
import type { JSX } from "preact";
import { Plot, type Point } from "../charts/chart.tsx";
import { line, rule } from "../charts/marks.ts";
import { usePalette } from "../theme.ts";
import { Card, Table } from "../ui/parts.tsx";
import type { RunViewProps } from "./run-view.ts";

const SAMPLES = 80;

function pointsOf({ weight }: Curve): Point[] {
  if (!weight) return [];
  const distances = Array.from({ length: SAMPLES }, (_, i) => ((i + 1) / SAMPLES) * weight.range);
  return distances
    .map((x) => ({ x, y: Math.log10(weight.at(x)) }))
    .filter(({ y }) => Number.isFinite(y));
}

export function Phenotype({ run, side }: RunViewProps): JSX.Element {
  const palette = usePalette();
  const flock = run.experiment.flocks[side.flock];
  const chromosome = chromosomeOf(run.experiment, side.flock);
  const champion = side.champion ?? [];
  const [evolved, handTuned] = [champion, handTunedGenome(chromosome)].map((genome) =>
    curvesOf(run.experiment, side.flock, genome),
  );
  const rows = chromosome.traits.map((trait) => {
    const value = traitValue(trait, champion);
    return [
      <>
        {trait.name}
        <small class="gloss">{trait.about}</small>
      </>,
      figure(value),
      figure(trait.handTuned),
      againstHandTuned(value, trait),
    ];
  });
  const uncharted = evolved.filter(({ weight }) => !weight).map(({ force }) => force);
  const { define, score } = run.experiment;
  const formulas = [
    ...Object.entries(define.forces)
      .filter(([name]) => flock.forces.includes(name))
      .map(([name, { force }]) => [`The force ${name}`, force]),
    ...flock.cues.map((name) => [`The cue ${name}`, define.cues[name]]),
    ...Object.entries(define.measures).map(([name, text]) => [`The measure ${name}`, text]),
    ...(score === null || run.summary.ownFitness ? [] : [["The score", score]]),
  ];
  return (
    <>
      <p class="lead">
        The phenotype is what the genes do: how hard each force pulls at each distance.
        {flock.maxForce !== null &&
          " The combined force is capped, so one far above the cap drowns out the rest."}
        {flock.cues.length > 0 && " The curves are for a boid whose cues are all 0."}
        {uncharted.length > 0 &&
          ` These may depend on more than a distance, and so have no curve: ${uncharted.join(", ")}.`}
      </p>
      <div class="grid">
        {evolved.map(
          (curve, i) =>
            curve.weight && (
              <Card key={curve.force} title={curve.force} about={curve.about}>
                <Plot
                  description={`The weight of ${curve.force} against distance`}
                  x={{ label: curve.weight.against, min: 0, max: curve.weight.range }}
                  y={{ label: "weight", log: true }}
                  series={[
                    line("champion", pointsOf(curve), palette[side.flock]),
                    line("hand-tuned", pointsOf(handTuned[i]), palette.gold, 1),
                  ]}
                  paint={(chart) =>
                    flock.maxForce &&
                    rule(chart, "y", Math.log10(flock.maxForce), palette.muted, "cap")
                  }
                />
              </Card>
            ),
        )}
        {formulas.length > 0 && (
          <Card title="The experiment’s formulas">
            {formulas.map(([name, text]) => (
              <p key={name}>
                <strong>{name}</strong>
                <code class="gloss">{text}</code>
              </p>
            ))}
          </Card>
        )}
        <Card title="The champion’s traits">
          <Table heading={["Trait", "Champion", "Hand-tuned", "Change"]} rows={rows} />
        </Card>
      </div>
    </>
  );
}
