import type { Scenario, World } from "@flockwork/core";
import { type Fixture, type Flock, type MatchResult, PREDATORS, playMatch } from "@flockwork/core";
import type { StepProgress } from "./display/progress.ts";
import { writeOutput } from "./output-file.ts";

const HEADER = "step,kind,flock,id,x,y,vx,vy,health";

function boidRows(
  step: number,
  { name, count, id, x, y, z, vx, vy, vz, health }: Flock,
  deep: boolean,
): string {
  let rows = "";
  for (let i = 0; i < count; i++) {
    const state = `${id[i]},${x[i]},${y[i]},${vx[i]},${vy[i]}`;
    rows +=
      name === PREDATORS
        ? `${step},predator,,${state},`
        : `${step},boid,${name},${state},${health[i]}`;
    rows += deep ? `,${z[i]},${vz[i]}\n` : "\n";
  }
  return rows;
}

/** A flock's name needs no quoting, and JavaScript prints the shortest number that reads back exactly. */
function rowsOf({ step, flocks, food, scenario }: World): string {
  const deep = scenario.world.depth !== null;
  const rows = flocks.map((flock) => boidRows(step, flock, deep));
  const patches = food.patches
    .filter(({ stock }) => stock > 0)
    .map(
      ({ id, x, y, z, stock }) =>
        `${step},food,,${id},${x},${y},0,0,${stock}${deep ? `,${z},0` : ""}\n`,
    );
  // The food comes after the flocks, and before the predators.
  return rows
    .toSpliced(flocks.filter(({ name }) => name !== PREDATORS).length, 0, patches.join(""))
    .join("");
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
      append(`${HEADER}${scenario.world.depth === null ? "" : ",z,vz"}\n`);
      return playMatch(scenario, fixture, { watch });
    } finally {
      progress.stop();
    }
  });
}
