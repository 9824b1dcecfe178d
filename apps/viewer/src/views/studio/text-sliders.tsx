import { alleleAt, figure, position, type RunSummary } from "@flockwork/analysis";
import {
  chromosomeOf,
  clamp,
  type FlockName,
  flockNames,
  type Gene,
  type Genes,
} from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import type { JSX } from "preact";
import { useRef } from "preact/hooks";
import { Card } from "../../ui/parts.tsx";
import { Slider } from "../../ui/slider.tsx";

/** A slider for each gene. They show the values of the text, and write to it. */
export function TextSliders(props: {
  experiment: Experiment;
  /** The champions, while they fly in place of the text's genes. */
  champions?: RunSummary["champions"];
  onChange(flock: FlockName, genes: Genes): void;
}): JSX.Element {
  const { experiment, champions, onChange } = props;
  // A gene with no range of its own gets a range centred on its value. That range would move as the slider is dragged,
  // so the slider keeps the first range that it had.
  const scales = useRef(new Map<string, Gene>()).current;
  const scaleOf = (flock: FlockName, gene: Gene): Gene => {
    const last = scales.get(`${flock} ${gene.name}`);
    const ratio = (one: Gene): string => (one.max / one.handTuned).toPrecision(4);
    const slides =
      last &&
      !gene.linear &&
      !last.linear &&
      ratio(last) === ratio(gene) &&
      gene.handTuned >= last.min &&
      gene.handTuned <= last.max;
    if (!slides) scales.set(`${flock} ${gene.name}`, gene);
    return slides ? last : gene;
  };
  const flocks = flockNames(experiment).filter(
    (flock) => chromosomeOf(experiment, flock).genes.length > 0,
  );
  return (
    <>
      {flocks.map((flock, i) => (
        <Card
          key={flock}
          title={flocks.length > 1 ? `The genes of ${flock}` : "The genes"}
          about={
            i === 0 &&
            `A gene is a number in a rule. Moving one rewrites the text.${champions ? " The flock now flies with the champion’s values, not the sliders’." : ""}`
          }
        >
          <div class="sliders">
            {chromosomeOf(experiment, flock).genes.map((gene) => {
              const scale = scaleOf(flock, gene);
              const write = (value: number): void => onChange(flock, { [gene.name]: value });
              const evolved = champions?.[flock]?.genes[gene.name];
              return (
                <Slider
                  key={gene.name}
                  name={gene.name}
                  label={flocks.length > 1 ? `${gene.name} of ${flock}` : undefined}
                  about={gene.about}
                  note={evolved === undefined ? undefined : `champion: ${figure(evolved)}`}
                  value={gene.handTuned}
                  at={position(gene.handTuned, scale) || 0}
                  range={{ min: 0, max: 1, step: 0.005 }}
                  onInput={(at) =>
                    write(clamp(Number(alleleAt(at, scale).toPrecision(3)), scale.min, scale.max))
                  }
                  onType={write}
                />
              );
            })}
          </div>
        </Card>
      ))}
    </>
  );
}
