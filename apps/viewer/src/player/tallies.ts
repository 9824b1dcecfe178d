// What is worth counting in a match of one scenario.

import { flockNames, hasGoal, hasRival, type Scenario } from "@flockwork/core";
import type { Frame } from "./recording.ts";

export interface Tally {
  key: keyof Frame["totals"][number];
  /** For a chart, and in a line of scores. */
  title: string;
  words(value: string): string;
}

export function losesHealth(scenario: Scenario): boolean {
  return flockNames(scenario)
    .map((name) => scenario.flocks[name].health)
    .some(({ drain, collisionDrain }) => drain + collisionDrain > 0);
}

/** A goal that is too far to reach in a match only gives a direction. */
function canArrive(scenario: Scenario): boolean {
  const { goal, world, flocks } = scenario;
  const { start, speed } = flocks.blue;
  if (goal.x === null || goal.y === null || start.x === null || start.y === null)
    return hasGoal(scenario);
  const distance =
    Math.hypot(goal.x - start.x, goal.y - start.y) - goal.radius - start.width - start.height;
  return hasRival(scenario) || distance < speed.max * world.duration;
}

/** The one that says most comes first. There may be none. */
export function talliesOf(scenario: Scenario): Tally[] {
  const hunted = scenario.predators.count > 0;
  const all: [boolean, Tally][] = [
    [canArrive(scenario), { key: "arrived", title: "boids arrived", words: (n) => `${n} arrived` }],
    [losesHealth(scenario), { key: "health", title: "mean health", words: (n) => `health ${n}` }],
    [
      losesHealth(scenario) || hunted,
      { key: "living", title: "boids alive", words: (n) => `${n} alive` },
    ],
    [hunted, { key: "caught", title: "boids caught", words: (n) => `${n} caught` }],
  ];
  return all.filter(([applies]) => applies).map(([, tally]) => tally);
}
