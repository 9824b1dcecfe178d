// `pnpm study:gallery` runs the command of each published model, evolves it once, and writes docs/results/gallery.md.

import { execFileSync } from "node:child_process";
import { figure, type SampleMean, sampleMeanText, withInterval } from "@flockwork/analysis";
import { markdownTable } from "../markdown.ts";
import { MODELS, type Model } from "./gallery-models.ts";
import { drawn } from "./picture.ts";
import { randomised } from "./randomised.ts";
import { cachedRun, variant, writePage } from "./study.ts";

async function sectionOf(model: Model): Promise<string[]> {
  const { name, title, about, pictures, vary, expected, measures, matches, remark, aim } = model;
  const { sets = [], flock = "blue" } = model;
  const command = [
    `simulate ${name}`,
    ...vary.map((values) => `--vary ${values}`),
    ...sets.map((set) => `--set ${set}`),
    `--matches ${matches} --seed 1`,
    ...measures.map((measure) => `--measure ${measure}`),
  ].join(" ");
  const printed = execFileSync(process.execPath, [
    "dist/flockwork.js",
    ...command.split(" "),
    "--json",
  ]);
  const cells: { values: object; flocks: Record<string, Record<string, SampleMean>> }[] =
    JSON.parse(String(printed)).cells;
  const rows = cells.map(({ values, flocks }, i) => [
    ...Object.values(values),
    ...measures.map((measure) => sampleMeanText(flocks[flock][measure])),
    expected[i],
  ]);
  const { test, champion } = await cachedRun(`gallery-${name}`, variant(name));
  const genes = Object.entries(champion?.genes ?? {}).map(
    ([gene, allele]) => `\`${gene}\` ${figure(allele)}`,
  );
  return [
    `## ${name}: ${title[0].toLowerCase()}${title.slice(1)}`,
    `${about} The file is [\`${name}.yaml\`](../../presets/${name}.yaml).`,
    pictures
      .map(({ file = name, shows, sets = [], ...picture }) =>
        drawn(file, shows, { ...picture, scenario: variant(name, ...sets) }),
      )
      .join("\n"),
    `\`\`\`sh\nflockwork ${command}\n\`\`\``,
    markdownTable(
      [...Object.keys(cells[0].values).map((key) => `\`${key}\``), ...measures, "expected"],
      rows,
    ),
    remark,
    `Its score asks for ${aim}. With seed 1, \`flockwork evolve ${name}\` changed it by ${test && withInterval(test.margin)},\nwith ${genes.join(", ")}.`,
  ];
}

const sections = [];
for (const model of MODELS) sections.push(...(await sectionOf(model)));
await writePage("docs/results/gallery.md", [
  "# The gallery",
  "Each of these published models is a preset: one short file of [formulas](../reference/formulas.md) that you can read beside the paper.\n`flockwork init NAME > mine.yaml` gives you a copy to change, and `flockwork view` shows it moving. A model that is only\n*after* its paper keeps the paper's idea, but not all of its constants. A test checks every model against its equations, step by step.",
  "`npx pnpm@12 study:gallery` writes this page by running the commands on it. Brackets are 95 % intervals.",
  ...sections,
  "## evoflock: flocking that nothing asks for\n\nIn Reynolds's EvoFlock (2026), boids in three dimensions are rewarded only for their spacing, their speed and hitting nothing, and come to fly\nas a flock. The file is [`evoflock.yaml`](../../presets/evoflock.yaml). [Three dimensions](../space.md#evoflock) has its picture, and [a page of its own](evoflock.md) has its results.",
  ...(await randomised()),
]);
