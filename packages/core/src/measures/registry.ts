import { genesOf, withEvolvedNumbers } from "../forces/genes.ts";
import type { Bounds } from "../formula/bounds.ts";
import { termsIn } from "../formula/formula.ts";
import { atItsMost } from "../scenario/keys.ts";
import { configOf, rosterOf, sectionOf, withSection } from "../scenario/roster.ts";
import type { FlockName, Scenario } from "../scenario/scenario.ts";
import { dimensionsOf } from "../scenario/scenario.ts";
import { boundsOfMeasureFormula, measureOrCueFormula } from "../senses/scope.ts";
import { alone } from "./alone.ts";
import { arrived } from "./arrived.ts";
import { attacks } from "./attacks.ts";
import { bumps } from "./bumps.ts";
import { catches } from "./catches.ts";
import { caught } from "./caught.ts";
import { circling } from "./circling.ts";
import { clearance } from "./clearance.ts";
import { collisions } from "./collisions.ts";
import { eaten } from "./eaten.ts";
import { forecastErrors } from "./forecast-errors.ts";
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
import { victimCrowd } from "./victim-crowd.ts";

export { forecastErrors };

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
  circling,
  catches,
  attacks,
  victimCrowd,
];

/** The built-in measures, and then those that the scenario defines, which replace any built-in one of the same name. */
export function measuresOf({ define, tracks }: Pick<Scenario, "define" | "tracks">): Measure[] {
  const defined = Object.entries(define.measures).map(
    ([name, about]): Measure => ({
      name,
      about: `Formula: ${about}`,
      taken: "average",
      bounds: (_flock, { world }) => boundsOfMeasureFormula(define, about, dimensionsOf(world)),
      // A flock has only zeros for the memory of a force that it lacks.
      relevant: (_scenario, { config }) =>
        termsIn(measureOrCueFormula(define, "", about).term).every(
          (term) =>
            !("name" in term && term.name.startsWith("memory ")) ||
            config.forces.includes(term.name.split(" ")[1]),
        ),
      of: (flock, world) => total(world.read(flock, name), 0, flock.count) / flock.count,
    }),
  );
  const builtIn = tracks?.data ? [...forecastErrors, ...measures] : measures;
  return [...builtIn.filter(({ name }) => !Object.hasOwn(define.measures, name)), ...defined];
}

/** The least and the most of a measure for some flocks, whatever their genes and the seed. */
export function measureBounds(scenario: Scenario, name: string, flocks: FlockName[]): Bounds {
  const most = atItsMost(scenario);
  const { bounds } = measuresOf(scenario).find((measure) => measure.name === name) ?? {};
  const ends = flocks.flatMap((flock) => {
    const section = sectionOf(most, flock);
    const largest = genesOf(section, most.define).map(({ playable }) => playable[1]);
    const config = configOf(
      withSection(most, flock, withEvolvedNumbers(section, most.define, largest)),
      flock,
    );
    return bounds?.(config, most) ?? [0, Infinity];
  });
  return [Math.min(...ends), Math.max(...ends)];
}

/** The measures that are worth reporting for any of some flocks. */
export function relevantMeasures(scenario: Scenario, flocks: FlockName[]): Measure[] {
  const most = atItsMost(scenario);
  const roles = rosterOf(most).filter(({ name }) => flocks.includes(name));
  return measuresOf(scenario).filter(({ relevant }) =>
    roles.some((role) => relevant?.(most, role) ?? true),
  );
}
