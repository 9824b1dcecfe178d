// The model that `fit` uses when it is given none. Every force starts switched off, and may turn out to pull or to push.

import type { Measured } from "../tracks/measure.ts";

/** `others` are the flocks that follow their tracks, and `horizon` is in seconds. */
export function generalModel(
  { speed, usual }: Measured,
  others: string[],
  horizon: number,
): object {
  const round = (value: number): number => Number(value.toPrecision(2));
  const gene = (unit: number, min: number, max: number, value = 0): object => ({
    value: round(value * unit),
    min: round(min * unit),
    max: round(max * unit),
  });
  const pace = speed || 1;
  const spacing = usual.spacing || pace * horizon;
  // An acceleration that would change the usual speed by itself within one horizon.
  const push = pace / horizon;
  const social = usual.spacing !== null && {
    alignment: {
      genes: { gain: gene(1 / horizon, -1, 4) },
      force: "gain * mean(neighbours, other.velocity - velocity)",
    },
    cohesion: {
      genes: { gain: gene(push / spacing, -0.5, 1) },
      force: "gain * mean(neighbours, other.offset)",
    },
    separation: {
      genes: { gain: gene(push, -1, 4), reach: gene(spacing, 0.1, 3, 0.5) },
      force: "-gain * sum(neighbours, unit(other.offset) * exp(-other.distance / reach))",
    },
  };
  const otherFlocks = others.length > 0 && {
    others: {
      genes: { gain: gene(push, -2, 2) },
      senses: { near: { of: others, range: round(10 * spacing) } },
      force: "-gain * sum(near, unit(other.offset) * ramp(other.distance, near.range, 0))",
    },
  };
  const forces = {
    drag: { genes: { rate: gene(1 / horizon, -1, 3) }, force: "-rate * velocity" },
    drive: { genes: { gain: gene(push, -1, 3) }, force: "gain * heading" },
    ...social,
    ...otherFlocks,
  };
  const ranges = {
    ...(social && { sight: [round(spacing), round(30 * spacing)] }),
    ...(otherFlocks && { "others.near": [round(spacing), round(50 * spacing)] }),
  };
  return {
    extends: "blank",
    define: { forces },
    flocks: {
      blue: {
        forces: Object.keys(forces),
        sight: round(6 * spacing),
        ranges,
        speed: { start: 0, max: round(10 * Math.max(usual.fast, pace)) },
        health: { collisionDistance: 0 },
      },
    },
  };
}
