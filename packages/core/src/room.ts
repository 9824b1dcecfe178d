import { Flock } from "./flock.ts";
import { padded, type Room } from "./kernel/kernel.ts";
import { Survey } from "./measures/survey.ts";
import type { FlockConfig, Scenario } from "./scenario.ts";
import { Points } from "./senses/points.ts";
import { Scan } from "./senses/scan.ts";

export interface Tenant {
  config: FlockConfig;
  scans: number;
  strains: number;
}

/** The kernel memory for a world with these flocks, the predators being one. */
export function roomFor({ food, flocks, obstacles, predators }: Scenario, tenants: Tenant[]): Room {
  const prey = predators.count > 0 ? flocks.blue.size + flocks.red.size : 0;
  const sets = [food.patches, obstacles.count + obstacles.circles.length, prey, 0];
  // The first column is the food's list of diners.
  const room = {
    cells: padded(flocks.blue.size + flocks.red.size + 2),
    requests: 0,
    rows: Math.max(...sets),
  };
  for (const rows of sets) room.cells += padded(rows) * Points.columns;
  for (const { config, scans, strains } of tenants) {
    // The predators' reach takes the place of a survey.
    room.cells += padded(config.size) * (Flock.columns + scans * Scan.columns + Survey.columns);
    room.requests += scans + 3 + strains * config.forces.length;
    room.rows = Math.max(room.rows, config.size);
  }
  return room;
}
