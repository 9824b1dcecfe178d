import {
  clamp,
  configOf,
  type FlockName,
  flockNames,
  type Genes,
  hasRival,
  keyOf,
  pathOf,
  sectionNames,
  sizeKeyOf,
  valueAt,
  withNumbers,
  withSection,
} from "@flockwork/core";
import { duelFlocks, type Experiment, experimentData } from "@flockwork/ga";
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

function counted(min: number, own: number, least: number): Knob["range"] {
  return { min, max: Math.max(least, 4 * own), step: 1 };
}

/** The size and the sight of one flock, on a page that compares two genomes of the flock `shown`. */
function flockKnobs(experiment: Experiment, shown: FlockName, name: FlockName): Knob[] {
  const [{ ga }, present, pair] = [
    experiment,
    flockNames(experiment),
    duelFlocks(experiment, shown),
  ];
  const { size, sight, ranges, evolve, hunts } = configOf(experiment, name);
  const whose =
    pair[0] !== pair[1] && pair.includes(name)
      ? `${["first", "second"][pair.indexOf(name)]} flock’s `
      : present.join() === name
        ? ""
        : `${name}: `;
  const needed = evolve || ["blue", "red", shown].includes(name);
  const fewest = !needed || size === 0 ? 0 : ga.arena === "shared" ? Math.min(size, ga.sharing) : 1;
  const step = sight / 20;
  // A sight that evolves has its slider among the genes.
  const hasSight = present.includes(name) && sight > 0 && !("sight" in ranges);
  return [
    { key: sizeKeyOf(name), name: `${whose}size`, range: counted(fewest, size, hunts ? 10 : 200) },
    ...(hasSight
      ? [
          {
            key: `${keyOf(name)}.sight`,
            name: `${whose}sight`,
            range: { min: step, max: 4 * sight, step },
          },
        ]
      : []),
  ];
}

/** A flock with no boids can be given some. Red cannot, since that would change how the two genomes meet. */
function knobsOf(experiment: Experiment, shown: FlockName): Knob[] {
  const flocks = sectionNames(experiment).filter((name) => name !== "red" || hasRival(experiment));
  const knobs = flocks.flatMap((name) => flockKnobs(experiment, shown, name));
  // In a fit, the tracks say who is there.
  if (experiment.tracks?.data) return knobs.filter(({ key }) => key === `${keyOf(shown)}.sight`);
  return [
    ...knobs,
    { key: "food.patches", name: "food patches", range: counted(0, experiment.food.patches, 20) },
  ];
}

/** The experiment with the sliders' numbers from the URL. A number that is set is no longer drawn. */
export function worldIn(query: URLSearchParams, given: Experiment, flock: FlockName): Experiment {
  const numbers = knobsOf(given, flock).flatMap(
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

/** `tuned` genes become the hand-tuned ones of that flock in the file. */
export function WorldSliders(props: {
  given: Experiment;
  experiment: Experiment;
  flock: FlockName;
  tuned: Genes | null;
}): JSX.Element {
  const { given, experiment, flock, tuned } = props;
  const knobs = knobsOf(given, flock);
  const save = (): void => {
    // With no seed and no name, a run of the file draws the one and takes the other from the file.
    downloadJson("experiment.json", {
      ...experimentData(tuned ? withSection(experiment, flock, { genes: tuned }) : experiment),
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
            onType={(at) => setQuery({ [key]: at }, "replace")}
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
