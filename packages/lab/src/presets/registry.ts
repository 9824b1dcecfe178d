// A preset is an experiment file in presets/, whose first line says what it is.

import { NO_PRESET } from "@flockwork/ga";
import { merged } from "../input/tidy.ts";
import { FILES } from "./files.generated.ts";
import { furtherFlocks } from "./further-flocks.ts";

export const GALLERY = "The gallery of published models";

const GROUPS = {
  "Two flocks compete for food": [
    "contest",
    "overnight",
    "adaptive",
    "atlas",
    "grand-atlas",
    "contest-flocking",
    "hunter-2019",
    "survival",
  ],
  "One flock with built-in forces": ["predators", "open-field", "maze", "classic"],
  [GALLERY]: [
    "vicsek",
    "couzin-leaders",
    "cucker-smale",
    "morse",
    "topological",
    "sheepdog",
    "particle-life",
    "confusion",
  ],
  "A model of your own": ["blank"],
};

export interface Preset {
  name: string;
  group: string;
  about: string;
  /** Its file. */
  text: string;
  /** What the file says, laid over the preset that it extends. */
  data: unknown;
}

function dataOf(name: string): unknown {
  const { extends: base, ...own } = FILES[name].data;
  if (base === NO_PRESET) return own;
  const under = dataOf(String(base));
  return [{ flocks: furtherFlocks(under, own) }, own].reduce(merged, under);
}

export const presets: readonly Preset[] = Object.entries(GROUPS).flatMap(([group, names]) =>
  names.map((name) => {
    const { text } = FILES[name];
    return {
      name,
      group,
      about: text.slice(2, text.indexOf("\n")).trim(),
      text,
      data: dataOf(name),
    };
  }),
);

export const presetNames: string[] = presets.map((preset) => preset.name);

export function presetNamed(name: string): Preset | undefined {
  return presets.find((preset) => preset.name === name);
}
