import {
  clamp,
  configOf,
  type FlockName,
  flockNames,
  type Genes,
  hasRival,
  keyOf,
  PREDATORS,
  pathOf,
  sectionNames,
  sizeKeyOf,
  valueAt,
  withNumbers,
  withSection,
} from "@flockwork/core";
import { duelFlocks, type Experiment, experimentData } from "@flockwork/ga";
import type { JSX } from "preact";
import { downloadJson } from "../browser/download.ts";
import { setQuery } from "../browser/route.ts";
import { Card } from "../ui/parts.tsx";
import { Slider } from "../ui/slider.tsx";

/**
 * A number of the experiment that has a slider. `key` is its dotted key in the experiment, and also its key in the URL.
 */
interface WorldSetting {
  key: string;
  name: string;
  range: { min: number; max: number; step: number };
}

function counted(min: number, own: number, least: number): WorldSetting["range"] {
  return { min, max: Math.max(least, 4 * own), step: 1 };
}

/** The sliders for the size and sight of the flock `name`, on a page that compares two genomes of the flock `shown`. */
function flockSettings(experiment: Experiment, shown: FlockName, name: FlockName): WorldSetting[] {
  const [{ ga }, present, pair] = [
    experiment,
    flockNames(experiment),
    duelFlocks(experiment, shown),
  ];
  const { size, sight, ranges, evolve, hunts } = configOf(experiment, name);
  const whose =
    pair[0] !== pair[1] && pair.includes(name)
      ? `the ${["first", "second"][pair.indexOf(name)]} flock`
      : present.join() === name
        ? "the flock"
        : name;
  const needed = evolve || ["blue", "red", shown].includes(name);
  const fewest = !needed || size === 0 ? 0 : ga.arena === "shared" ? Math.min(size, ga.sharing) : 1;
  const step = sight / 20;
  // A sight that evolves has its slider among the genes.
  const hasSight = present.includes(name) && sight > 0 && !("sight" in ranges);
  return [
    {
      key: sizeKeyOf(name),
      name: name === PREDATORS ? "number of predators" : `boids in ${whose}`,
      range: counted(fewest, size, hunts ? 10 : 200),
    },
    ...(hasSight
      ? [
          {
            key: `${keyOf(name)}.sight`,
            name: `sight of ${whose}`,
            range: { min: step, max: 4 * sight, step },
          },
        ]
      : []),
  ];
}

/**
 * A flock with no boids has a slider too, so that it can be given some. The exception is an empty red: giving it boids
 * would turn two separate matches into one head-to-head match.
 */
function settingsOf(experiment: Experiment, shown: FlockName): WorldSetting[] {
  const flocks = sectionNames(experiment).filter((name) => name !== "red" || hasRival(experiment));
  const settings = flocks.flatMap((name) => flockSettings(experiment, shown, name));
  // In a fit, the tracks decide which animals are there, so only the sight can be changed.
  if (experiment.tracks?.data) return settings.filter(({ key }) => key === `${keyOf(shown)}.sight`);
  return [
    ...settings,
    { key: "food.patches", name: "food patches", range: counted(0, experiment.food.patches, 20) },
  ];
}

/** The experiment with the sliders' values from the URL. A key that a slider has set is taken out of `randomise`. */
export function worldIn(query: URLSearchParams, given: Experiment, flock: FlockName): Experiment {
  const numbers = settingsOf(given, flock).flatMap(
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

/** In the downloaded experiment, any `tuned` genes become the flock's hand-tuned genes. */
export function WorldSliders(props: {
  given: Experiment;
  experiment: Experiment;
  flock: FlockName;
  tuned: Genes | null;
}): JSX.Element {
  const { given, experiment, flock, tuned } = props;
  const settings = settingsOf(given, flock);
  const save = (): void => {
    // The seed and the name are left out, so that a run of this file gets a random seed and is named after the file.
    downloadJson("experiment.json", {
      ...experimentData(tuned ? withSection(experiment, flock, { genes: tuned }) : experiment),
      seed: undefined,
      name: undefined,
    });
  };
  return (
    <Card title="Change the world">
      {settings.map(({ key, name, range }) => {
        const value = Number(valueAt(experiment, pathOf(key)));
        const about =
          key in experiment.randomise
            ? `${key} gets a random value in each match until you set it.`
            : key;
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
            setQuery(Object.fromEntries(settings.map(({ key }) => [key, null])), "replace")
          }
        >
          Reset world
        </button>
      </div>
    </Card>
  );
}
