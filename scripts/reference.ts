// What `pnpm reference` writes: two pages that are made from the commands and the schema, and the links to the glossary
// in every page. A test keeps them up to date.

import { readdirSync, readFileSync } from "node:fs";
import { createProgram } from "@flockwork/cli/program";
import { forces, measures } from "@flockwork/core";
import { allowedBy, type DataShape, experimentShape, presets } from "@flockwork/lab";
import { withTermsLinked } from "./glossary.ts";
import { markdownTable } from "./markdown.ts";

const GENERATED = "`npx pnpm@12 reference` writes this page.";

function commandPage(): string[] {
  const commands = createProgram("").commands.flatMap((command) => {
    let help = "";
    command
      .configureOutput({
        getOutHelpWidth: () => 100,
        writeOut: (text) => {
          help += text;
        },
      })
      .outputHelp();
    return [`## ${command.name()}`, `\`\`\`text\n${help}\`\`\``];
  });
  return [
    "# Commands",
    GENERATED,
    "Results go to stdout, and progress goes to stderr. The exit code is 0 when done, 2 for bad input, 1 for any\nother failure and 130 when interrupted. `NO_COLOR` turns colour off. Generations count from 0.\nBy default there is one thread for each core or, in a container, for each core of its CPU quota.\n\nWith `--json`, a command prints these fields:",
    markdownTable(
      ["`--json` of", "has"],
      [
        [
          "`evolve`, `resume`, `show`",
          "`run`, `name`, `seed`, `status`, `stoppedBy`, `generations`, `tiedGenerations`, `matches`, `seconds`, `engine`, `digest`, `ownFitness`, `basis`, `optimised`, `champion` (`generation`, `slot`, `genes`, `traits`, `validation`, `lastChallenge`, `lastProgress`), `champions` (the same for each flock that evolves, with its `test`), `redChampion` if red evolves, `races` as for `race`, `atlas` (`cells`, `filled`, `held`, `outside`, `best`) if it draws one, and `test` as for `compare`, which is null until the run has finished",
        ],
        [
          "`fit`",
          "the same as `evolve`. Its `test` also has `skill` (`mean`, `low`, `high`), the number of held-out `blocks`, and `fit`, with `alone` (the `skill` and `genes` with no social force), `socialSkill`, `genes` (`name`, `value`, `tried`, `worse`, `tradesWith`) and `flight`. For fits, `compare` adds `skill` and `secondSkill`, and `explain` adds `forces` (`name`, `loss`, `verdict`)",
        ],
        [
          "`measure`",
          "`recordings`, `frames`, `fps`, `seconds`, `dimensions`, `unit`, `extent`, `notes`, and `flocks`, each with `count`, `speed` and its measures",
        ],
        [
          "`compare`",
          "`matches`, `seeds`, `basis`, `verdict`, `margin` (`mean`, `low`, `high`), `winRate`, `winRateInterval`, `measures`; `byFitness`, with the verdict, margin and win rate in fitness; and `optimised`, which says [which to go by](statistics.md#two-margins). Where the flocks differ in more than genes, also [`unequal` and `asBlue`](../comparing.md#unequal-flocks). `flock` names the flock if it is not blue, and `companions` those that flew their champions",
        ],
        [
          "`explain`",
          "`unit`, `seeds`, `margin`, and `traits`, each with `name`, `value`, `handTuned`, `loss` (`mean`, `low`, `high`) and `verdict`",
        ],
        [
          "`simulate`",
          "`matches`, each with `seed`, `steps`, `boidSteps`, `hash`, the measures of `flocks` and of any `predators`, and `caught`. With `--vary`, `cells` instead, each with its `values` and every measure of `flocks` as `mean`, `low` and `high`. `--measure` leaves out the other measures",
        ],
        [
          "`race`",
          "`races`, each with `generations`, `seeds` and two `sides` (`flock`, `against`, `scores`, and a `verdict` and `lead` for the `whole` run and `lately`)",
        ],
        ["`replay --verify`", "`verified`, `matches`, `mismatches`"],
        [
          "`sweep`",
          "`finished`, `cells` (`values`, `runs`, `margin`, `byFitness`, `convergence`, and the margins of any `others` that evolve), `differences`, and `byFitness` (`differences`)",
        ],
        ["`tournament`", "`flocks`, `matrix`, `ranking`, and `byFitness` (`matrix`, `ranking`)"],
      ],
    ),
    "`simulate --trace` writes a CSV file with the columns `step,kind,flock,id,x,y,vx,vy,health`. At step 0 and after every step, it has a row\nfor each living boid, and for each patch that has food. The `kind` is `boid`, `predator` for the section `predators`, or `food`. A patch has its\nstock under `health`.\nIn [three dimensions](../space.md), `z` and `vz` follow as the last columns.",
    ...commands,
  ];
}

/** The row for the names that a section takes beside its own keys. */
function furtherRows({ additionalProperties: further }: DataShape, name: string): string[][] {
  return further ? [[`\`${name}.NAME\``, "", "as `flocks.red`", further.description ?? ""]] : [];
}

/** The keys of the predators that a flock does not have with the same default. */
function predatorRows(shape: DataShape): string[][] {
  const red = experimentShape.properties?.flocks.properties?.red ?? {};
  const shared = keyRows(red, "predators.").map(
    ([key, fallback]) => key.replace(".hunts.", ".") + fallback,
  );
  return keyRows(shape, "predators.").filter(([key, fallback]) => !shared.includes(key + fallback));
}

function keyRows(shape: DataShape, path: string): string[][] {
  return Object.entries(shape.properties ?? {}).flatMap(([key, child]) => {
    const name = path + key;
    const about = child.description ?? "";
    if (name === "flocks.red")
      return [["`flocks.red`", "", "as `flocks.blue`, with `evolve: false`", about]];
    if (name === "predators")
      return [
        [
          "**`predators`**",
          "",
          "as `flocks.blue` but for `size` and `hunts`",
          `${about} Write the keys of \`hunts\` directly in this section, as in \`predators.reach\`. These keys have other defaults than a flock's:`,
        ],
        ...predatorRows(child),
      ];
    if (child.properties)
      return [
        [`**\`${name}\`**`, "", "", about],
        ...keyRows(child, `${name}.`),
        ...furtherRows(child, name),
      ];
    const fallback =
      child.default === undefined
        ? ""
        : `\`${JSON.stringify(child.default).replaceAll('"', "").replaceAll(",", ", ")}\``;
    return [
      [`\`${name}\``, fallback, allowedBy(child).replaceAll(" | ", ", "), about],
      ...keyRows(child.items ?? {}, `${name}[].`),
      // A section that may be null has its keys in its first option.
      ...keyRows(child.anyOf?.[0] ?? {}, `${name}.`),
    ];
  });
}

function experimentPage(): string[] {
  const declared = (group: Record<string, { value: number }> = {}): string =>
    Object.entries(group)
      .map(([name, { value }]) => `\`${name}\` = ${value}`)
      .join(", ");
  return [
    "# Experiment files",
    GENERATED,
    "This page lists every preset, key, force and measure. [Changing the experiment](../changing-the-experiment.md) shows how to use them.\n\nAn experiment is YAML or JSON, in UTF-8 or UTF-16. Every key is optional. A key in your file replaces that of its preset, and\n`--set path=value` replaces that of your file. Sections are merged key by key, but a list is replaced as a whole.\n`flockwork init PRESET` prints a preset in full, with a first line that points editors to the JSON Schema, `flockwork/experiment.schema.json`.",
    "## Presets",
    markdownTable(
      ["preset", "what it is"],
      presets.map(({ name, about }) => [`\`${name}\``, about]),
    ),
    "## Keys",
    markdownTable(["key", "default", "allowed", "meaning"], keyRows(experimentShape, "")),
    "## Forces",
    "These are the built-in forces, and you can also [write your own](../own-model.md). Genes evolve, and settings do not unless you give them a range.\nBoth are named after their force, as in `food.near`. The values below are the defaults, and a preset may give others.",
    markdownTable(
      ["force", "what it does", "genes", "settings"],
      forces.map((force) => [
        `\`${force.name}\``,
        force.about,
        declared(force.genes),
        declared(force.settings),
      ]),
    ),
    "## Measures",
    "You can [reward any of these](../changing-the-experiment.md#changing-what-is-rewarded) under `fitness`. That section also takes three more keys.\n`flock` and `rival` are the `health` of each flock, and `self` is the mean final health of a genome's own boids. `self` differs from `flock` only\nif several genomes share a flock. An averaged measure is taken on every tenth step while the flock lives.",
    markdownTable(
      ["measure", "taken", "meaning"],
      measures.map(({ name, taken, about }) => [
        `\`${name}\``,
        taken === "end" ? "at the end" : "averaged",
        about,
      ]),
    ),
  ];
}

/** Every page of the manual as it should be, by its path from the root of the project. */
export function manualPages(): Record<string, string> {
  const root = new URL("../", import.meta.url);
  const written = readdirSync(new URL("docs", root), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(".md"))
    .map((name) => `docs/${name.replaceAll("\\", "/")}`);
  const pages = {
    ...Object.fromEntries(
      ["README.md", ...written].map((path) => [path, readFileSync(new URL(path, root), "utf8")]),
    ),
    "docs/reference/commands.md": `${commandPage().join("\n\n")}\n`,
    "docs/reference/experiments.md": `${experimentPage().join("\n\n")}\n`,
  };
  return Object.fromEntries(
    Object.entries(pages).map(([path, text]) => [path, withTermsLinked(path, text)]),
  );
}
