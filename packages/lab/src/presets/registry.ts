import { contest } from "./contest.ts";
import { hunter2019 } from "./hunter-2019.ts";
import type { Preset } from "./preset.ts";

export const presets: readonly Preset[] = [contest, hunter2019];

export const presetNames: string[] = presets.map((preset) => preset.name);

export function presetNamed(name: string): Preset | undefined {
  return presets.find((preset) => preset.name === name);
}
