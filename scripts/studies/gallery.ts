// `pnpm study:gallery` runs the command of each published model, evolves it once, and writes docs/gallery.md.

import { execFileSync } from "node:child_process";
import { figure, type Spread, spreadText, withInterval } from "@flockwork/analysis";
import { type Flock, mean } from "@flockwork/core";
import { markdownTable } from "../markdown.ts";
import { drawn, type Picture } from "./picture.ts";
import { questions } from "./questions.ts";
import { cachedRun, variant, writePage } from "./study.ts";

interface Model {
  name: string;
  title: string;
  about: string;
  picture: Omit<Picture, "scenario"> & { shows: string };
  /** The key that the command varies, and what is expected at each of its values. */
  vary: string;
  expected: [value: string, words: string][];
  measures: string[];
  matches: number;
  remark: string;
  /** What its score asks for. */
  aim: string;
}

function turnsLeft({ x, y, vx, vy, count }: Flock, row: number): boolean {
  const [cx, cy] = [x, y].map((column) => mean([...column.subarray(0, count)]));
  return (x[row] - cx) * vy[row] < (y[row] - cy) * vx[row];
}

const MODELS: Model[] = [
  {
    name: "vicsek",
    title: "Noise undoes order",
    about:
      "In the model of Vicsek and others (1995), each particle takes the mean heading of those around it, plus noise.\nThe order parameter is `polarisation`, which is 1 if all head the same way.",
    picture: { tail: 10, shows: "A hundred particles that nearly all head the same way" },
    vary: "vicsek.noise",
    expected: [
      ["0.1", "near 1"],
      ["2", "falling"],
      ["4", "falling"],
      ["6.2832", "0.0886"],
    ],
    measures: ["polarisation"],
    matches: 20,
    remark:
      "At a noise of 2π the headings are wholly random, and N = 100 random headings have an order of √(π / 4N).",
    aim: "a flock that is half ordered",
  },
  {
    name: "couzin-leaders",
    title: "A few lead the many",
    about:
      "After Couzin and others (2005). Only some boids know where the goal is, and nobody can tell which. `progress` is\nthe flock's speed towards the goal, out of 1.",
    picture: {
      tail: 10,
      marked: ({ informed }, row) => informed[row] > 0,
      shows: "A flock heading east, with its five informed boids in orange",
    },
    vary: "flocks.blue.informed",
    expected: [
      ["0", "0"],
      ["0.05", "0.79"],
      ["0.1", "0.87"],
      ["0.3", "0.90"],
    ],
    measures: ["progress"],
    matches: 80,
    remark:
      "The expected values are from a small trial of the same rules in another program. With five leaders that trial was\nlucky, since some flocks lose their leaders: a second program gave 0.65 to 0.71 over 80 matches, with a median of 0.76.",
    aim: "the fastest progress with five leaders",
  },
  {
    name: "cucker-smale",
    title: "When a flock must come to agree",
    about:
      "Cucker and Smale (2007) weigh each neighbour by 1 / (1 + d²)^β at the distance d. `discord` is how far a boid's\nvelocity is from the mean of the others', at the end of a match.",
    picture: { tail: 1200, shows: "Paths that fan out from one place and then run side by side" },
    vary: "agree.beta",
    expected: [
      ["0.25", "0"],
      ["0.4", "tending to 0"],
      ["1", "above 0"],
      ["2", "above 0"],
    ],
    measures: ["discord"],
    matches: 20,
    remark:
      "Their theorem says that every flock agrees in the end if β is below 1/2. The tests also hold the model to two exact\nresults: the mean velocity never changes, and at β = 1 two boids that part at the speed u₀ slow to u₀ − K · atan(distance).",
    aim: "the loosest flock that still agrees",
  },
  {
    name: "morse",
    title: "A double mill",
    about:
      "In the model of D'Orsogna and others (2006), self-driven particles attract from afar and repel up close. They circle\ntheir centre in both directions at once. `circling` sees that, while in `milling` the two directions cancel.",
    picture: {
      tail: 15,
      marked: turnsLeft,
      shows: "A ring in which blue particles circle one way and orange ones the other",
    },
    vary: "morse.drive",
    expected: [["1.6", "a pace near 1.79, circling 0.92, milling near 0.25"]],
    measures: ["pace", "circling", "milling"],
    matches: 20,
    remark:
      "A lone particle's pace is √(drive / drag). The other two expected values are from a small trial in another program,\nwhose pace was 1.68. `milling` depends on how many happen to turn each way, so it differs widely between matches.",
    aim: "a single mill",
  },
  {
    name: "topological",
    title: "The seven nearest",
    about:
      "After Ballerini and others (2008). Fifty boids start scattered over 200 × 200, and each heeds its seven nearest. With\na range of 10 for that sense, it is a flock with a fixed range, since a boid then seldom has more than seven in reach.",
    picture: { seed: 2, tail: 10, shows: "One flock that heads one way" },
    vary: "heed.near",
    expected: [
      ["1000", "ordered and whole"],
      ["10", "neither"],
    ],
    measures: ["polarisation", "groups"],
    matches: 20,
    remark:
      "A fixed range does as well as the seven nearest if the flock starts in 20 × 20. The tests check that too.\nThe flock split in 3 of these 20 matches, among them that of seed 1. The picture is of seed 2.",
    aim: "a flock that is ordered, whole and close",
  },
];

async function sectionOf(model: Model): Promise<string[]> {
  const { name, title, about, picture, vary, expected, measures, matches, remark, aim } = model;
  const command = [
    `simulate ${name} --vary ${vary}=${expected.map(([value]) => value)} --matches ${matches} --seed 1`,
    ...measures.map((measure) => `--measure ${measure}`),
  ].join(" ");
  const printed = execFileSync(process.execPath, [
    "dist/flockwork.js",
    ...command.split(" "),
    "--json",
  ]);
  const cells: { flocks: { blue: Record<string, Spread> } }[] = JSON.parse(String(printed)).cells;
  const rows = expected.map(([value, words], i) => [
    value,
    ...measures.map((measure) => spreadText(cells[i].flocks.blue[measure])),
    words,
  ]);
  const { test, champion } = await cachedRun(`gallery-${name}`, variant(name));
  const genes = Object.entries(champion?.genes ?? {}).map(
    ([gene, allele]) => `\`${gene}\` ${figure(allele)}`,
  );
  return [
    `## ${name}: ${title[0].toLowerCase()}${title.slice(1)}`,
    `${about} The file is [\`${name}.yaml\`](../presets/${name}.yaml).`,
    drawn(name, picture.shows, { ...picture, scenario: variant(name) }),
    `\`\`\`sh\nflockwork ${command}\n\`\`\``,
    markdownTable([`\`${vary}\``, ...measures, "expected"], rows),
    remark,
    `Its score asks for ${aim}. With seed 1, \`flockwork evolve ${name}\` changed it by ${test && withInterval(test.margin)},\nwith ${genes.join(", ")}.`,
  ];
}

const sections = [];
for (const model of MODELS) sections.push(...(await sectionOf(model)));
await writePage("docs/gallery.md", [
  "# The gallery",
  "Each of these published models is a preset: one short file of [formulas](formulas.md) that you can read beside the paper.\n`flockwork init NAME > mine.yaml` gives you a copy to change, and `flockwork view` shows it moving. A model that is only\n*after* its paper keeps the paper's idea, but not all of its constants. A test holds every model to its equations, step by step.",
  "`npx pnpm@12 study:gallery` writes this page by running the commands on it. Brackets are 95 % intervals.",
  ...sections,
  ...(await questions()),
]);
