// Each flock's colour. It depends on the scenario alone, and so is the same on every page.

import { configOf, type FlockName, type Scenario, sectionNames } from "@flockwork/core";
import { type Colour, HUES } from "../browser/theme.ts";

/** A flock with one of these names gets that colour. `text` is black in the light theme and white in the dark one. */
const ASKED = new Map<string, Colour>([
  ...HUES.map((hue): [string, Colour] => [hue, hue]),
  ["yellow", "gold"],
  ["teal", "cyan"],
  ["gray", "grey"],
  ["black", "text"],
  ["white", "text"],
]);

/** Flocks with no boids get a colour too, so that giving them boids does not change any other flock's colour. */
function coloursIn(scenario: Scenario): Map<FlockName, Colour> {
  const colours = new Map<FlockName, Colour>();
  const offer = (name: FlockName, colour?: Colour): void => {
    if (colour && !colours.has(name) && ![...colours.values()].includes(colour))
      colours.set(name, colour);
  };
  const names = sectionNames(scenario);
  for (const name of names) offer(name, ASKED.get(name.toLowerCase()));
  for (const name of names) if (configOf(scenario, name).hunts) offer(name, "text");
  for (const name of names) for (const hue of HUES) offer(name, hue);
  return colours;
}

/**
 * A flock that is named after a colour gets that colour. The first flock of hunters gets the colour of the text, and
 * the other flocks take the remaining hues in order.
 */
export function flockColour(scenario: Scenario, flock: FlockName): Colour {
  return coloursIn(scenario).get(flock) ?? "muted";
}

/**
 * A colour that no flock has. It is the wanted one if that is free, and otherwise one of the last hues that a flock
 * would be given.
 */
export function spareColour(scenario: Scenario, wanted: "gold" | "purple"): Colour {
  const taken = [...coloursIn(scenario).values()];
  const free = HUES.filter((hue) => !taken.includes(hue));
  const others = free.filter((hue) => hue !== "gold" && hue !== "purple");
  return free.includes(wanted) ? wanted : (others.at(wanted === "gold" ? -1 : -2) ?? "muted");
}
