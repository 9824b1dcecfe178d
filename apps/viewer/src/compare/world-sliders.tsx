import {
  clamp,
  flockNames,
  type Genes,
  hasRival,
  pathOf,
  valueAt,
  withNumbers,
} from "@flockwork/core";
import { type Experiment, experimentData } from "@flockwork/ga";
import type { JSX } from "preact";
import { setQuery } from "../route.ts";
import { downloadJson } from "../ui/download.ts";
import { Card } from "../ui/parts.tsx";
import { Slider } from "./slider.tsx";

/** A slider's key in the experiment is also its key in the URL. */
interface Knob {
  key: string;
  name: string;
  range: { min: number; max: number; step: number };
}

function knobsOf(experiment: Experiment): Knob[] {
  const { flocks, food, predators, ga } = experiment;
  const counted = (min: number, own: number, least: number): Knob["range"] => ({
    min,
    max: Math.max(least, 4 * own),
    step: 1,
  });
  const ofFlocks = flockNames(experiment).flatMap((name, i): Knob[] => {
    const whose = hasRival(experiment) ? `${["first", "second"][i]} flock’s ` : "";
    const { size, sight, ranges } = flocks[name];
    const fewest = ga.arena === "shared" ? Math.min(size, ga.sharing) : 1;
    const step = sight / 20;
    return [
      { key: `flocks.${name}.size`, name: `${whose}size`, range: counted(fewest, size, 200) },
      // A sight that evolves has its slider among the genes.
      ...("sight" in ranges || sight === 0
        ? []
        : [
            {
              key: `flocks.${name}.sight`,
              name: `${whose}sight`,
              range: { min: step, max: 4 * sight, step },
            },
          ]),
    ];
  });
  return [
    ...ofFlocks,
    { key: "food.patches", name: "food patches", range: counted(0, food.patches, 20) },
    { key: "predators.count", name: "predators", range: counted(0, predators.count, 10) },
  ];
}

/** The experiment with the sliders' numbers from the URL. A number that is set is no longer drawn. */
export function worldIn(query: URLSearchParams, given: Experiment): Experiment {
  const numbers = knobsOf(given).flatMap(
    ({ key, range: { min, max, step } }): [string, number][] => {
      const value = Number(query.get(key) || Number.NaN);
      return Number.isNaN(value)
        ? []
        : [[key, Number((step * Math.round(clamp(value, min, max) / step)).toPrecision(6))]];
    },
  );
  const drawn = Object.entries(given.randomise).filter(
    ([name]) => !numbers.some(([key]) => key === name),
  );
  return { ...withNumbers(given, numbers), randomise: Object.fromEntries(drawn) };
}

/** `tuned` genes become the hand-tuned ones of the file's blue. */
export function WorldSliders(props: {
  given: Experiment;
  experiment: Experiment;
  tuned: Genes | null;
}): JSX.Element {
  const { given, experiment, tuned } = props;
  const knobs = knobsOf(given);
  const save = (): void => {
    const { blue, red } = experiment.flocks;
    const flocks = { blue: { ...blue, genes: tuned ?? blue.genes }, red };
    // With no seed and no name, a run of the file draws the one and takes the other from the file.
    downloadJson("experiment.json", {
      ...experimentData({ ...experiment, flocks }),
      seed: undefined,
      name: undefined,
    });
  };
  return (
    <Card title="Change the world">
      {knobs.map(({ key, name, range }) => {
        const value = Number(valueAt(experiment, pathOf(key)));
        const about =
          key in experiment.randomise ? `${key} is drawn for each match until you set it.` : key;
        return (
          <Slider
            key={key}
            {...{ name, about, value, range }}
            at={value}
            onInput={(at) => setQuery({ [key]: at }, "replace")}
          />
        );
      })}
      <div class="toolbar">
        <button type="button" onClick={save}>
          Download experiment
        </button>
        <button
          type="button"
          onClick={() =>
            setQuery(Object.fromEntries(knobs.map(({ key }) => [key, null])), "replace")
          }
        >
          Reset world
        </button>
      </div>
    </Card>
  );
}
