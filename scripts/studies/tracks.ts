// `pnpm study:tracks FOLDER` measures how well `fit` finds known genes, and fits the real tracks in a folder.

import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { type Comparison, figure, LOSS_WORDS, percent, withInterval } from "@flockwork/analysis";
import { mean } from "@flockwork/core";
import {
  assignment,
  compareUnder,
  explainFlock,
  fitExperiment,
  readFlock,
  refereeFor,
} from "@flockwork/lab";
import { markdownTable } from "../markdown.ts";
import { MODEL, madeTracks, TRUTH } from "./made-tracks.ts";
import { CACHE, type CachedRun, cachedRun, evaluator, writePage } from "./study.ts";

const [folder] = process.argv.slice(2);
const FILES = ["sheep.csv", "hundred.npy", "bottleneck.txt"];
if (!folder || !FILES.every((name) => existsSync(join(folder, name)))) {
  console.error(
    `Give the folder that holds ${FILES.join(", ")}. docs/results/tracks.md says where they come from.`,
  );
  process.exit(2);
}

const NOISES = [0, 0.01, 0.03, 0.1, 0.3];
const SEEDS = [1, 2, 3];
const SHEEP = "examples/sheep.yaml";
const quiet = { overrides: [], tell() {}, warn: console.error };

type Fit = CachedRun & { test: Required<Comparison> };

function fit(
  name: string,
  model: string | object | undefined,
  path: string,
  ...sets: string[]
): Promise<Fit> {
  const overrides = ["seed=1", ...sets].map((set) => assignment(set));
  return cachedRun(name, fitExperiment(model, [path], { ...quiet, overrides })) as Promise<Fit>;
}

async function madeFits(name: string, options: Parameters<typeof madeTracks>[0]): Promise<Fit[]> {
  mkdirSync(CACHE, { recursive: true });
  const fits = [];
  for (const seed of SEEDS) {
    const path = join(CACHE, `${name}-${seed}.csv`);
    writeFileSync(path, madeTracks({ ...options, seed }));
    fits.push(await fit(`${name}-${seed}`, MODEL, path));
  }
  return fits;
}

function skills({ test }: Fit): string[] {
  return [test.skill, test.fit.alone.skill, test.fit.socialSkill].map((skill) =>
    withInterval(skill),
  );
}

/** The result is cached, since it takes several fits. */
async function forcesOf({ path }: Fit): Promise<string> {
  const [flock, kept] = [readFlock(path), `${path}.forces.md`];
  if (!existsSync(kept)) {
    const { forces = [] } = await explainFlock(refereeFor([flock], quiet, evaluator), flock);
    const rows = forces.map(({ name, loss, verdict }) => [
      `\`${name}\``,
      withInterval(loss),
      LOSS_WORDS[verdict],
    ]);
    writeFileSync(kept, markdownTable(["force", "skill lost without it", ""], rows));
  }
  return readFileSync(kept, "utf8");
}

function flightOf({ test }: Fit): string {
  const { seconds, quantities } = test.fit.flight;
  const pairs = quantities.map(
    ({ name, model, recorded }) => `${name} ${figure(model.mean)} against ${figure(recorded.mean)}`,
  );
  return `Flying freely for ${figure(seconds)} s, the model differs from the recording like this: ${pairs.join(", ")}.`;
}

const recovery = [];
for (const noise of NOISES) {
  const fits = await madeFits(`made-${noise}`, { noise });
  const errors = Object.entries(TRUTH).map(([gene, truth]) =>
    fits.map(({ champion }) => Number(champion?.genes[gene]) / truth - 1),
  );
  const worst = (all: number[]): string =>
    percent(all.reduce((a, b) => (Math.abs(b) > Math.abs(a) ? b : a)));
  recovery.push([
    noise,
    ...errors.map(worst),
    figure(mean(fits.map(({ test }) => test.skill.mean))),
  ]);
}
const asocial = await madeFits("asocial", { social: false, noise: 0.01 });

const [sheep, hundred, bottleneck] = FILES.map((name) => join(folder, name));
const plain = await fit("sheep", SHEEP, sheep);
const nearest = (few: number): string[] => [
  `define.forces.align.senses={near: {of: neighbours, range: 20, keep: ${few}}}`,
  "define.forces.align.force=gain * mean(near, other.velocity - velocity)",
];
const remembering = [
  "define.forces.align.genes.rate=3",
  'define.forces.align.memory={seen: {start: velocity, next: "seen + (1 - exp(-rate * dt)) * (neighbours.velocity - seen)"}}',
  "define.forces.align.force=gain * (seen - velocity)",
];
const richer: [string, Fit][] = [
  ["aligning with only the nearest 3", await fit("sheep-3", SHEEP, sheep, ...nearest(3))],
  ["aligning with only the nearest 7", await fit("sheep-7", SHEEP, sheep, ...nearest(7))],
  [
    "aligning with a fading memory of the flock's velocity",
    await fit("sheep-memory", SHEEP, sheep, ...remembering),
  ],
  ["the general model", await fit("sheep-general", undefined, sheep)],
];
const rivals = [];
for (const [label, one] of richer) {
  const { comparison } = await compareUnder(
    [one.path, plain.path].map(readFlock),
    quiet,
    evaluator,
  );
  const verdict = { first: "better", second: "worse", unclear: "no clear difference" }[
    comparison.verdict
  ];
  rivals.push([label, withInterval(one.test.skill), withInterval(comparison.margin), verdict]);
}

const fish = await fit("hundred", undefined, hundred, "tracks.fps=30");
const crowd = await fit("bottleneck", undefined, bottleneck);
const leaving = await fit(
  "bottleneck-exit",
  undefined,
  bottleneck,
  "goal={x: 0, y: -1}",
  "flocks.blue.forces=[drag, drive, alignment, cohesion, separation, seek]",
);
const SKILLS = ["skill", "with no social force", "difference"];

await writePage("docs/results/tracks.md", [
  "# What a fit finds",
  "`npx pnpm@12 study:tracks FOLDER` writes this page, from the three real files named below, which are not part of Flockwork.\n[Fitting real tracks](../tracks.md) defines skill. Every skill is that on held-out tracks, with its 95 % interval.",
  "## Known genes",
  `[A separate simulation](../../scripts/studies/made-tracks.ts) makes 32 recordings of 10 animals, each 4 s long at 25 frames a second. The animals slow down, align and\ngather, and are jostled at random. They stand about 1.3 apart and move at about 1.3 a second. Noise is the standard deviation of an error that is added to\nevery recorded coordinate. Each cell has the worst of ${SEEDS.length} sets of tracks, as the error of the fitted gene.`,
  markdownTable(
    [
      "noise",
      ...Object.entries(TRUTH).map(([gene, truth]) => `\`${gene}\`, truly ${truth}`),
      "mean skill",
    ],
    recovery,
  ),
  "Even with no noise, the genes come out a few per cent too low. The animals move smoothly, while a forecast takes one step for each frame, and in such steps a smaller rate has the same effect.",
  "Noise makes the first velocity of a window wrong, and a model can lessen that error by trusting its neighbours' velocities more than its own. So\nnoisy tracks bias the genes, and more of them would not help.",
  "The same model was fitted to tracks of animals that only slow down, with a noise of 0.01.",
  markdownTable(
    ["tracks", ...SKILLS],
    asocial.map((one, i) => [i + 1, ...skills(one)]),
  ),
  "## Sheep",
  "`sheep.csv` has 14 sheep that a dog drives, in 29 recordings (Jadhav and others 2024, Communications Biology 7:1543). The dog follows its track, and\nthe horizon is 1 s. This is the fit of [`sheep.yaml`](../../examples/sheep.yaml):",
  markdownTable(SKILLS, [skills(plain)]),
  await forcesOf(plain),
  flightOf(plain),
  "`compare` sets each of these richer models against that one, on the same windows.",
  markdownTable(["model", "skill", "metres less error", ""], rivals),
  "## A hundred animals",
  `\`hundred.npy\` is from the examples of trajectorytools (fjhheras/trajectorytools). It has 300 frames and stores no frame rate, so 30 a second is assumed.\nThe skill does not depend on that. This is the general model, with a horizon of 10 frames.`,
  markdownTable(SKILLS, [skills(fish)]),
  await forcesOf(fish),
  flightOf(fish),
  "## People at a bottleneck",
  "`bottleneck.txt` has 75 people who leave through a narrow gate (Forschungszentrum Jülich, from PedestrianDynamics/PedPy). The horizon is 1 s. Neither model knows the walls.",
  markdownTable(
    ["model", ...SKILLS],
    [
      ["the general model", ...skills(crowd)],
      ["the same, with the force `seek` towards the gate", ...skills(leaving)],
    ],
  ),
  await forcesOf(leaving),
  flightOf(leaving),
]);
