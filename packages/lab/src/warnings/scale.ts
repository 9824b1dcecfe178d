// Warns of scenarios whose scale makes them slow or imprecise: a very dense flock, or a very large world.

import { atItsMost, keyOf, rosterOf, type Scenario, startAreas, terrainOf } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";

/** With this many flockmates in sight, a boid costs tens of times what it does in the contest. */
const CROWDED = 1000;
/**
 * In a world that a boid needs this many steps to cross, up to 1 % of moves along an axis are lost to 32-bit rounding.
 */
const MOST_STRIDES = 250_000;

function formatted(value: number): string {
  return value.toLocaleString("en-US", { maximumSignificantDigits: 7 });
}

/** A warning for each flock that starts so dense that the cost of a step is quadratic in its size. */
function crowdingIn(scenario: Scenario): string[] {
  const roles = rosterOf(scenario);
  return roles.flatMap(({ name: flock, config: { size, sight } }) => {
    const area = size >= CROWDED && startAreas(roles, terrainOf(scenario, 0)).get(flock);
    if (!area) return [];
    const { width, height, depth } = area;
    const sides = depth === undefined ? [width, height] : [width, height, depth];
    // The side of a square or cube with the area or volume that a boid sees. It is then clipped to the start area.
    const side = (depth === undefined ? Math.sqrt(Math.PI) : Math.cbrt((4 * Math.PI) / 3)) * sight;
    const inSight = Math.round(
      sides.reduce((seen, extent) => (side < extent ? (seen * side) / extent : seen), size),
    );
    if (inSight < CROWDED) return [];
    return `The ${formatted(size)} boids of ${flock} start in ${sides.join(" × ")}, where each has about ${formatted(inSight)} flockmates in sight. The cost of a step is then quadratic in their number, so a match will be slow. Widen ${keyOf(flock)}.start and the world, or shorten the sight.`;
  });
}

function stallingIn(given: Scenario): string[] {
  const scenario = atItsMost(given);
  const { width, height, depth, dt } = scenario.world;
  const speeds = rosterOf(scenario).map(({ config }) => config.speed.max);
  const stride = dt * Math.min(...speeds.filter((speed) => speed > 0));
  const size = Math.max(width, height, depth ?? 0);
  return size > MOST_STRIDES * stride
    ? [
        `The world is ${formatted(size)} across, and a boid moves at most ${formatted(stride)} in a step. Positions have 32 bits, so beyond ${formatted(MOST_STRIDES * stride)} some steps are too small to count, and boids stall. Make the world smaller, or the step longer.`,
      ]
    : [];
}

/** Warnings about a scenario that is valid, but will be slow or imprecise. */
export function warningsAbout(scenario: Scenario): string[] {
  return [...crowdingIn(scenario), ...stallingIn(scenario)];
}

/** Wraps an evaluator so that it gives each of those warnings once, before it plays the scenario. */
export function withWarnings(evaluator: Evaluator, warn: (text: string) => void): Evaluator {
  const given = new Set<string>();
  return {
    play(batch, urgent) {
      for (const text of warningsAbout(batch.scenario)) {
        if (!given.has(text)) warn(text);
        given.add(text);
      }
      return evaluator.play(batch, urgent);
    },
  };
}
