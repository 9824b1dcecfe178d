import { atItsMost } from "../scenario/keys.ts";
import type { Scenario } from "../scenario/scenario.ts";
import { alone } from "./alone.ts";
import { arrived } from "./arrived.ts";
import { bumps } from "./bumps.ts";
import { caught } from "./caught.ts";
import { clearance } from "./clearance.ts";
import { collisions } from "./collisions.ts";
import { eaten } from "./eaten.ts";
import { groups } from "./groups.ts";
import { health } from "./health.ts";
import { journeyTime } from "./journey-time.ts";
import { localPolarisation } from "./local-polarisation.ts";
import { type Measure, total } from "./measure.ts";
import { milling } from "./milling.ts";
import { nearMisses } from "./near-misses.ts";
import { polarisation } from "./polarisation.ts";
import { roundness } from "./roundness.ts";
import { spacing } from "./spacing.ts";
import { stragglers } from "./stragglers.ts";
import { survivalTime } from "./survival-time.ts";
import { survivors } from "./survivors.ts";

/** Every built-in measure, in the order of reports. */
export const measures: readonly Measure[] = [
  health,
  survivors,
  eaten,
  survivalTime,
  caught,
  arrived,
  journeyTime,
  polarisation,
  localPolarisation,
  milling,
  roundness,
  spacing,
  groups,
  alone,
  stragglers,
  collisions,
  clearance,
  nearMisses,
  bumps,
];

/** The built-in measures, and then those that the scenario defines. */
export function measuresOf({ define }: Pick<Scenario, "define">): Measure[] {
  const defined = Object.entries(define.measures).map(
    ([name, about]): Measure => ({
      name,
      about,
      taken: "average",
      of: (flock, world) =>
        total(world.flightOf(flock).readers[name](), 0, flock.count) / flock.count,
    }),
  );
  return [...measures, ...defined];
}

/** The measures worth reporting for a scenario. */
export function relevantMeasures(scenario: Scenario): Measure[] {
  const most = atItsMost(scenario);
  return measuresOf(scenario).filter((measure) => measure.relevant?.(most) ?? true);
}
