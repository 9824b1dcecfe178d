import { count } from "@flockwork/analysis";
import { flockNames, type Scenario, startArea, terrainOf } from "@flockwork/core";
import type { Evaluator } from "@flockwork/ga";

/** With this many flockmates in sight, a boid costs tens of times what it does in the contest. */
const CROWDED = 1000;

/** A warning for each flock that starts so dense that the cost of a step is quadratic in its size. */
export function crowdingIn(scenario: Scenario): string[] {
  return flockNames(scenario).flatMap((flock) => {
    const { size, sight } = scenario.flocks[flock];
    if (size < CROWDED) return [];
    const { width, height } = startArea(scenario, terrainOf(scenario, 0), flock);
    // A square of the area of the circle of sight, cut to the rectangle.
    const side = Math.sqrt(Math.PI) * sight;
    const inSight = Math.round(
      size * (side < width ? side / width : 1) * (side < height ? side / height : 1),
    );
    if (inSight < CROWDED) return [];
    return `The ${count(size, "boid")} of ${flock} start in ${width} × ${height}, where each has about ${count(inSight, "flockmate")} in sight. The cost of a step is then quadratic in their number, so a match will be slow. Widen flocks.${flock}.start and the world, or shorten the sight.`;
  });
}

/** An evaluator that gives each such warning once, before it plays. */
export function warningOfCrowds(evaluator: Evaluator, warn: (text: string) => void): Evaluator {
  const given = new Set<string>();
  return {
    play(batch, urgent) {
      for (const text of crowdingIn(batch.scenario)) {
        if (!given.has(text)) warn(text);
        given.add(text);
      }
      return evaluator.play(batch, urgent);
    },
  };
}
