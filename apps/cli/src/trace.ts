import type { Scenario, World } from "@flockwork/core";
import { type Fixture, flockNames, type MatchResult, playMatch } from "@flockwork/core";
import type { StepProgress } from "./display/progress.ts";
import { writeOutput } from "./output-file.ts";

const HEADER = "step,kind,flock,id,x,y,vx,vy,health\n";

/** No cell holds a user's text, and JavaScript prints the shortest number that reads back exactly. */
function rowsOf({ step, flocks, food, predators, scenario }: World): string {
  const names = flockNames(scenario);
  let rows = "";
  for (const [index, { count, id, x, y, vx, vy, health }] of flocks.entries()) {
    for (let i = 0; i < count; i++) {
      rows += `${step},boid,${names[index]},${id[i]},${x[i]},${y[i]},${vx[i]},${vy[i]},${health[i]}\n`;
    }
  }
  for (const { id, x, y, stock } of food.patches) {
    if (stock > 0) rows += `${step},food,,${id},${x},${y},0,0,${stock}\n`;
  }
  for (let i = 0; predators && i < predators.count; i++) {
    const { x, y, vx, vy } = predators;
    rows += `${step},predator,,${i},${x[i]},${y[i]},${vx[i]},${vy[i]},\n`;
  }
  return rows;
}

/** Plays a match and writes everything in it, at step 0 and after every step, as CSV. */
export function traceMatch(
  path: string,
  scenario: Scenario,
  fixture: Fixture,
  progress: StepProgress,
): MatchResult {
  return writeOutput(path, (append) => {
    const watch = (world: World): void => {
      append(rowsOf(world));
      progress.update(world.step);
    };
    try {
      append(HEADER);
      return playMatch(scenario, fixture, { watch });
    } finally {
      progress.stop();
    }
  });
}
