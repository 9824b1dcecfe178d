import { cosTurns } from "../math/portable-math.ts";
import type { FlockConfig } from "../scenario/scenario.ts";
import type { Flock } from "../state/flock.ts";

/** A value of `cone` that lets every direction pass, even after rounding. */
const ALL_ROUND = -2;

/** The `cone` of a view that reaches so many degrees to either side of the heading. */
function coneOf(degrees: number): number {
  const cosine = cosTurns(Math.max(0, degrees) / 360);
  return degrees >= 180 ? ALL_ROUND : cosine * Math.abs(cosine);
}

/** Brüschke and Golks 2022, Eq. 7 to 9: a boid is at its best at age 0.5. */
function aged(best: number, penalty: number, age: number): number {
  return Math.max(0, best - penalty * (age - 0.5) * (age - 0.5));
}

export function restedSpeed({ speed, age: { speedPenalty } }: FlockConfig, age: number): number {
  return aged(speed.max, speedPenalty, age);
}

/** Gives a boid an age from 0 to 1, and the sight, view and speed that go with it. */
export function giveAge(flock: Flock, row: number, age: number): void {
  const { config } = flock;
  flock.age[row] = age;
  flock.sight[row] = aged(config.sight, config.age.sightPenalty, flock.age[row]);
  flock.cone[row] = coneOf(aged(config.view, config.age.viewPenalty, flock.age[row]));
  flock.topSpeed[row] = restedSpeed(config, flock.age[row]);
}
