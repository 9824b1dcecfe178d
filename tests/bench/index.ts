// `pnpm bench` runs the quick benchmarks; `pnpm bench NAME...` runs those named.

import { availableParallelism, cpus } from "node:os";
import { edits, frames } from "./dashboard.ts";
import { defaultRun } from "./default-run.ts";
import { workers } from "./engine.ts";
import { flocks } from "./flocks.ts";
import { folds } from "./folds.ts";
import { game } from "./game.ts";
import { abm, scale } from "./large.ts";
import { longRun } from "./long-run.ts";
import { peers } from "./peers.ts";
import { formulas, obstacles, presets } from "./presets.ts";
import { feeding, redis } from "./redis.ts";
import { space } from "./space.ts";
import { startUp } from "./start-up.ts";

const quick: Record<string, () => Promise<void>> = {
  presets,
  obstacles,
  formulas,
  folds,
  flocks,
  peers,
  abm,
  scale,
  space,
  game,
  workers,
  "start-up": startUp,
  "default-run": defaultRun,
};
const all: typeof quick = { ...quick, redis, feeding, frames, edits, "long-run": longRun };

const names = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(quick);
if (names.some((name) => !Object.hasOwn(all, name))) {
  console.error(`The benchmarks are: ${Object.keys(all).join(", ")}.`);
  process.exit(2);
}
console.log(`${cpus()[0].model}, ${availableParallelism()} cores, Node ${process.versions.node}`);
for (const name of names) {
  console.log(`\n${name}`);
  await all[name]();
}
