// The counts that the player shows for a flock, such as boids alive or caught, and when each of them applies.

import { hasGoal, type Role, rivalOf, rosterOf, type Scenario } from "@flockwork/core";
import type { Frame } from "./replay.ts";

export interface Tally {
  key: keyof Frame["totals"][number];
  /** `title` labels a chart's axis, and `words` writes a value for the scoreboard. */
  title: string;
  words(value: string): string;
  applies(role: Role, scenario: Scenario): boolean;
}

export function losesHealth({ config: { health } }: Role): boolean {
  return health.drain + health.collisionDrain > 0;
}

export function hunts({ config }: Role): boolean {
  return config.hunts !== null;
}

export function isHunted({ predators }: Role): boolean {
  return predators.length > 0;
}

export function canDie(role: Role): boolean {
  return losesHealth(role) || isHunted(role);
}

/** A goal that is too far to reach in a match only gives a direction. */
function canArrive({ name, config: { start, speed } }: Role, scenario: Scenario): boolean {
  const { goal, world } = scenario;
  if (goal.x === null || goal.y === null || start.x === null || start.y === null)
    return hasGoal(scenario);
  const distance =
    Math.hypot(goal.x - start.x, goal.y - start.y) - goal.radius - start.width - start.height;
  return rivalOf(scenario, name) !== undefined || distance < speed.max * world.duration;
}

/** Hunters are after their prey, so the goal is a place to reach only for the other flocks. */
function seeksGoal(role: Role, scenario: Scenario): boolean {
  return !hunts(role) && canArrive(role, scenario);
}

export function goalInReach(scenario: Scenario): boolean {
  return rosterOf(scenario).some((role) => seeksGoal(role, scenario));
}

/** The most informative tally comes first, since the player charts the first that applies. */
export const TALLIES: Tally[] = [
  { key: "arrived", title: "boids arrived", words: (n) => `${n} arrived`, applies: seeksGoal },
  { key: "health", title: "mean health", words: (n) => `health ${n}`, applies: losesHealth },
  { key: "living", title: "boids alive", words: (n) => `${n} alive`, applies: canDie },
  { key: "caught", title: "boids caught", words: (n) => `${n} caught`, applies: isHunted },
  {
    key: "catches",
    title: "catches",
    words: (n) => `${n} ${n === "1" ? "catch" : "catches"}`,
    applies: hunts,
  },
];
