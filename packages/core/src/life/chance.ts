// The formula for a hunter's chance of catching its victim.

import { checkFormula } from "../formula/check.ts";
import { evaluate, type Formula, plainArithmetic } from "../formula/formula.ts";
import { length } from "../math/portable-math.ts";
import type { HuntConfig } from "../scenario/scenario.ts";
import type { Space } from "../space/space.ts";
import type { Flock } from "../state/flock.ts";

/** One boid of a flock. */
export interface Boid {
  flock: Flock;
  row: number;
}

export interface Attempt {
  hunter: Boid;
  victim: Boid;
  crowd: number;
}

function speedOf({ flock, row }: Boid): number {
  return length(flock.vx[row], flock.vy[row], flock.vz[row]);
}

export const CHANCE_WORDS: Record<string, (attempt: Attempt) => number> = {
  "victim.crowd": ({ crowd }) => crowd,
  "victim.speed": ({ victim }) => speedOf(victim),
  "victim.health": ({ victim }) => victim.flock.health[victim.row],
  "victim.age": ({ victim }) => victim.flock.age[victim.row],
  speed: ({ hunter }) => speedOf(hunter),
};

let last: { text: string; formula: Formula } | undefined;

export function chanceFormula(text: string): Formula {
  if (last?.text !== text) {
    const words = new Map(Object.keys(CHANCE_WORDS).map((word) => [word, "number" as const]));
    last = { text, formula: checkFormula(text, words, "number") };
  }
  return last.formula;
}

export function chanceOf({ chance }: HuntConfig, attempt: Attempt): number {
  return evaluate(chanceFormula(chance).term, plainArithmetic, (word) => [
    CHANCE_WORDS[word](attempt),
  ])[0];
}

/** Counting a crowd takes a loop over the victim's whole flock, so it is done only for a hunt that asks for it. */
export function countsCrowds({ crowd, chance }: HuntConfig): boolean {
  return crowd !== null || chanceFormula(chance).names.has("victim.crowd");
}

/** Counts a boid and its flockmates that are closer than `range`. */
export function crowdRound(
  { flock: { x, y, z, count }, row }: Boid,
  space: Space,
  range: number,
): number {
  let crowd = 1;
  for (let other = 0; other < count; other++) {
    const distance = length(
      space.offsetX(x[row], x[other]),
      space.offsetY(y[row], y[other]),
      space.offsetZ(z[row], z[other]),
    );
    if (other !== row && distance < range) crowd++;
  }
  return crowd;
}
