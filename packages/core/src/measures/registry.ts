import type { Scenario } from "../scenario.ts";
import { collisions } from "./collisions.ts";
import { eaten } from "./eaten.ts";
import { groups } from "./groups.ts";
import { health } from "./health.ts";
import { localPolarisation } from "./local-polarisation.ts";
import type { Measure } from "./measure.ts";
import { polarisation } from "./polarisation.ts";
import { spacing } from "./spacing.ts";
import { survivors } from "./survivors.ts";

/** Every measure, in the order of reports. */
export const measures: readonly Measure[] = [
  health,
  survivors,
  eaten,
  polarisation,
  localPolarisation,
  spacing,
  groups,
  collisions,
];

/** The measures worth reporting for a scenario. */
export function relevantMeasures(scenario: Scenario): Measure[] {
  return measures.filter((measure) => measure.relevant?.(scenario) ?? true);
}
