// Twelve flocks of 50 that all sense each other, beside one flock of 600 under the same rule.

import type { Scenario } from "@flockwork/core";
import { loadExperiment } from "@flockwork/lab";
import { WORKER } from "./command.ts";
import { engineAt, matchesOf } from "./presets.ts";
import { race, ratio, report } from "./timing.ts";

/** Each is a force that reads the sense `near`. */
const RULES = {
  "a fold":
    "sum(near, (other.velocity - velocity) / (1 + other.distance) - 4 * unit(other.offset) * ramp(other.distance, 3, 0))",
  "the parts of a sense":
    "0.02 * near.centre + 0.5 * (near.velocity - velocity) - unit(near.nearest)",
};

/** One flock senses its `neighbours`, and several sense `all`. */
function worldOf(force: string, flocks: number, start: object): Scenario {
  const flock = { size: 600 / flocks, forces: ["own"], speed: { min: 2, max: 4 }, start };
  const names = ["blue", ...Array.from({ length: flocks - 1 }, (_, i) => `kind${i + 2}`)];
  const near = { of: flocks > 1 ? "all" : "neighbours", range: 12 };
  return loadExperiment({
    extends: "blank",
    world: { width: 240, height: 240, duration: 30 },
    define: { forces: { own: { force, senses: { near } } } },
    flocks: Object.fromEntries(names.map((name) => [name, flock])),
  });
}

export async function flocks(): Promise<void> {
  const play = await engineAt(WORKER);
  const mixed = { x: 120, y: 120, width: 240, height: 240 };
  for (const [name, force] of Object.entries(RULES)) {
    const [one, twelve] = [1, 12].map((count) =>
      matchesOf(play, worldOf(force, count, mixed), { matches: 2 }),
    );
    const speeds = await race({ one, twelve }, 21);
    report(`cost of 12 × 50 ÷ 1 × 600, ${name}`, ratio(speeds.one, speeds.twelve), "at most 1.5");
  }
}
