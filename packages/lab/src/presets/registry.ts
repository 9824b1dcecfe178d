// A preset is an experiment file in presets/.

import { NO_PRESET } from "@flockwork/ga";
import { merged } from "../input/normalise.ts";
import { defaultsForAddedFlocks } from "./added-flocks.ts";
import { DATA } from "./files.generated.ts";

export const GALLERY = "The gallery of published models";

export const GROUPS = {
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
    "couzin-zones",
    "evoflock",
  ],
  "A model of your own": ["blank"],
};

/** The data of a preset's file, merged over that of the preset that it extends. */
export function presetData(name: string): unknown {
  const { extends: base, ...own } = DATA[name];
  if (base === NO_PRESET) return own;
  const under = presetData(String(base));
  return [{ flocks: defaultsForAddedFlocks(under, own) }, own].reduce(merged, under);
}

export const presetNames: string[] = Object.values(GROUPS).flat();
