// The scale that a gene is searched and charted on: logarithmic, or linear if its range reaches 0 or below. The
// search moves in *steps* of that scale, so that it can treat all genes alike.

import { exp, log } from "../math/portable-math.ts";
import type { Range } from "../scenario/scenario.ts";

/** With no range, an allele stays within `BOUND_FACTOR` of its hand-tuned value, and starts within `START_FACTOR`. */
const [BOUND_FACTOR, START_FACTOR] = [100, 10];

/** A random start is drawn within this many steps of the middle. */
export const START_STEPS = log(START_FACTOR);

export interface Scale {
  min: number;
  max: number;
  linear: boolean;
  middle: number;
  /** What one step adds to an allele or, on a log scale, to its natural logarithm. */
  stride: number;
}

/** A gene or a trait. */
export interface Locus extends Scale {
  name: string;
  about: string;
  handTuned: number;
  frozen: boolean;
}

export function scaleAround(value: number): Scale {
  return {
    min: value / BOUND_FACTOR,
    max: value * BOUND_FACTOR,
    linear: false,
    middle: value,
    stride: 1,
  };
}

/** A random start fills the whole range. */
export function scaleOver([min, max]: Range): Scale {
  const linear = min <= 0;
  const width = linear ? max - min : log(max / min);
  return {
    min,
    max,
    linear,
    middle: linear ? (min + max) / 2 : Math.sqrt(min * max),
    stride: width / (2 * START_STEPS),
  };
}

export function stepped({ linear, stride }: Scale, from: number, steps: number): number {
  return linear ? from + steps * stride : from * exp(steps * stride);
}

export function stepsBetween({ linear, stride }: Scale, from: number, to: number): number {
  return (linear ? to - from : log(to / from)) / stride;
}
