import { type FlockConfig, type Scenario, stepsOf } from "@flockwork/core";
import type { Path, Problem } from "../input/document.ts";
import { LIMITS } from "../input/limits.ts";
import { checkGenes } from "./check-genes.ts";

/** A problem at a dotted path, unless the rule holds. */
export function rule(holds: boolean, path: string, found: unknown, allowed: string): Problem[] {
  return holds ? [] : [{ path: path.split("."), message: `found ${found}; allowed: ${allowed}.` }];
}

function checkFlock(flock: FlockConfig, path: Path): Problem[] {
  const at = path.join(".");
  const { min, max } = flock.speed;
  const repeated = flock.forces.find((name, i) => flock.forces.indexOf(name) !== i);
  return [
    ...checkGenes(flock.genes, flock, [...path, "genes"]),
    ...rule(!repeated, `${at}.forces`, `${repeated} twice`, "each force once"),
    ...rule(min <= max, `${at}.speed`, `min ${min} and max ${max}`, "a min of at most the max"),
  ];
}

export function checkScenario({ world, flocks }: Scenario): Problem[] {
  const steps = stepsOf(world);
  const most = `at most ${LIMITS.steps.toLocaleString("en-US")} steps`;
  return [
    ...rule(
      steps <= LIMITS.steps,
      "world.duration",
      `${world.duration}, which at dt ${world.dt} is ${steps} steps`,
      most,
    ),
    ...Object.entries(flocks).flatMap(([name, flock]) => checkFlock(flock, ["flocks", name])),
  ];
}
