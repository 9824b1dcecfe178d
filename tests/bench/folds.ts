// What folds cost: beside a plain loop, as a flock grows, and as a formula grows.

import { type Scenario, stream } from "@flockwork/core";
import { assignment, loadExperiment } from "@flockwork/lab";
import { WORKER } from "./command.ts";
import { engineAt, matchesOf } from "./presets.ts";
import { race, ratio, report } from "./timing.ts";

function model(name: string, ...sets: string[]): Scenario {
  return loadExperiment(name, {
    overrides: sets.map((set) => assignment(set)),
  });
}

/** The preset morse as one would write it by hand, in a world with no edge. `halved` visits each pair once for both. */
function plainMorse(seed: number, size: number, steps: number, halved: boolean): number {
  const random = stream(seed, "morse");
  const [x, y, vx, vy] = [6, 6, 1, 1].map((scale) =>
    Float64Array.from({ length: size }, () => scale * (random() - 0.5)),
  );
  const [ax, ay] = [new Float64Array(size), new Float64Array(size)];
  for (let step = 0; step < steps; step++) {
    for (let i = 0; i < size; i++) {
      let [fx, fy] = [0, 0];
      for (let j = halved ? i + 1 : 0; j < size; j++) {
        if (j === i) continue;
        const dx = x[j] - x[i];
        const dy = y[j] - y[i];
        const d = Math.sqrt(dx * dx + dy * dy);
        const pull = (0.25 * Math.exp(-d / 2) - 2 * Math.exp(-d / 0.5)) / d;
        fx += pull * dx;
        fy += pull * dy;
        if (!halved) continue;
        ax[j] -= pull * dx;
        ay[j] -= pull * dy;
      }
      ax[i] += fx;
      ay[i] += fy;
    }
    for (let i = 0; i < size; i++) {
      const drive = 1.6 - 0.5 * (vx[i] * vx[i] + vy[i] * vy[i]);
      vx[i] += 0.02 * (drive * vx[i] + ax[i]);
      vy[i] += 0.02 * (drive * vy[i] + ay[i]);
      x[i] += 0.02 * vx[i];
      y[i] += 0.02 * vy[i];
      ax[i] = 0;
      ay[i] = 0;
    }
  }
  return Number.isFinite(x[0]) ? size * steps : Number.NaN;
}

/** Terms that add nothing to a force, but have to be worked out. */
const IDLE_TERMS = [
  "neighbours.velocity",
  "neighbours.nearest",
  "neighbours.push",
  "sum(neighbours, other.heading)",
];

export async function folds(): Promise<void> {
  const play = await engineAt(WORKER);
  const morse = await race(
    {
      fold: matchesOf(play, model("morse", "flocks.blue.size=200", "world.duration=4"), {
        matches: 1,
      }),
      plain: (round) => plainMorse(round, 200, 200, false),
      halved: (round) => plainMorse(round, 200, 200, true),
    },
    15,
  );
  report("morse, 200 boids: a fold ÷ a plain loop", ratio(morse.fold, morse.plain), "at least 3");
  report("  ÷ a plain loop that visits each pair once", ratio(morse.fold, morse.halved));

  const [few, many] = [2000, 20_000].map((size) => {
    const side = 20 * Math.sqrt(size);
    const area = `{width: ${side}, height: ${side}}`;
    const sets = [
      `flocks.blue.size=${size}`,
      `world=${area}`,
      `flocks.blue.start=${area}`,
      "heed.near=10000",
      "world.duration=2",
    ];
    return matchesOf(play, model("topological", ...sets), { matches: 20_000 / size });
  });
  const kept = await race({ few, many }, 9);
  report("keep: 7, cost a boid-step, 20,000 ÷ 2,000", ratio(kept.few, kept.many), "at most 2");

  const forces = ["", ...IDLE_TERMS.map((term) => ` + 0 * ${term}`)].map((more) => {
    const sets = [
      `define.forces.own.force=unit(neighbours.centre)${more}`,
      "flocks.blue.forces=[own]",
      "world.duration=30",
    ];
    return [more, matchesOf(play, model("blank", ...sets))];
  });
  const speeds = await race(Object.fromEntries(forces), 31);
  for (const term of IDLE_TERMS)
    report(`speed with 0 * ${term}`, ratio(speeds[` + 0 * ${term}`], speeds[""]), "at most 1");
}
