// The short runs whose digests fixtures/engine-1.json pins. Cases may be added, but never changed.

import { PRESETS, released } from "./matches.testing.ts";

const short = { "world.duration": 12, "ga.population": 6, "ga.generations": 4, "test.matches": 4 };
const small = {
  ...short,
  "ga.generations": 12,
  "flocks.blue.size": 12,
  "flocks.red.size": 12,
  "flocks.blue.health.drain": 9,
  "validation.share": 0.5,
};
const contest = (set) => ({ experiment: "contest", set: { ...small, ...set } });
const spread = { size: 120, start: { width: 160, height: 100 }, sight: 6 };

/** Options for the library's `evolve`, by the name of the case. Each has the seed 1. */
export const RUNS = Object.fromEntries([
  ...PRESETS.map((preset) => [
    preset,
    { experiment: { extends: preset, ...released(preset) }, set: short },
  ]),
  ...["ga", "cma-es", "random"].flatMap((strategy) => [
    ...["random", "heuristic"].map((init) => [
      `${strategy}, ${init} start`,
      contest({ ga: { strategy, init } }),
    ]),
    [`${strategy}, racing and restarts`, contest({ ga: { strategy, racing: true, patience: 1 } })],
    [`${strategy}, co-evolution`, contest({ ga: { strategy }, "flocks.red.evolve": true })],
  ]),
  ...["wrap", "bounce"].map((edges) => [edges, contest({ "world.edges": edges })]),
  ["tournament and blend", contest({ ga: { selection: "tournament", crossover: "blend" } })],
  ["roulette and uniform", contest({ ga: { selection: "roulette", crossover: "uniform" } })],
  ["a shared arena", contest({ ga: { arena: "shared", sharing: 4 } })],
  [
    "a shared arena with priorities",
    { experiment: "open-field", set: { ...short, ga: { arena: "shared", sharing: 3 } } },
  ],
  ["a rival", contest({ rival: { genes: { "food.near": 900 } } })],
  ["terms in another order", contest({ fitness: { spacing: -0.7, rival: -0.3, self: 0.37 } })],
  [
    "every averaged measure",
    {
      experiment: "survival",
      set: { ...short, fitness: { localPolarisation: 9, groups: -1, alone: -9, clearance: 1 } },
    },
  ],
  ["the grid", { experiment: "contest", set: { ...short, flocks: { blue: spread, red: spread } } }],
]);
