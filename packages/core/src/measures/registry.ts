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
import type { Measure } from "./measure.ts";
import { milling } from "./milling.ts";
import { nearMisses } from "./near-misses.ts";
import { polarisation } from "./polarisation.ts";
import { roundness } from "./roundness.ts";
import { spacing } from "./spacing.ts";
import { stragglers } from "./stragglers.ts";
import { survivalTime } from "./survival-time.ts";
import { survivors } from "./survivors.ts";

/** Every measure, in the order of reports. */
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

/** The measures worth reporting for a scenario. */
export function relevantMeasures(scenario: Scenario): Measure[] {
  return measures.filter((measure) => measure.relevant?.(scenario) ?? true);
}
