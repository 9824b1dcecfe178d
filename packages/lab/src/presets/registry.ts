import { adaptive } from "./adaptive.ts";
import { atlas, grandAtlas } from "./atlas.ts";
import { blank } from "./blank.ts";
import { classic } from "./classic.ts";
import { contest } from "./contest.ts";
import { contestFlocking } from "./contest-flocking.ts";
import { hunter2019 } from "./hunter-2019.ts";
import { overnight } from "./overnight.ts";
import { predators } from "./predators.ts";
import type { Preset } from "./preset.ts";
import { survival } from "./survival.ts";
import { maze, openField } from "./swarm.ts";

export const presets: readonly Preset[] = [
  contest,
  overnight,
  adaptive,
  atlas,
  grandAtlas,
  contestFlocking,
  hunter2019,
  predators,
  openField,
  maze,
  classic,
  survival,
  blank,
];

export const presetNames: string[] = presets.map((preset) => preset.name);

export function presetNamed(name: string): Preset | undefined {
  return presets.find((preset) => preset.name === name);
}
