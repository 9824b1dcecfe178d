// The two reference pages, made from the commands and the schema. A test keeps them up to date.

import { createProgram } from "@flockwork/cli/program";
import { forces, measures } from "@flockwork/core";
import { allowedBy, type DataShape, experimentShape, LIMITS, presets } from "@flockwork/lab";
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
    "Results go to stdout and progress to stderr. The exit code is 0 when done, 2 for bad input, 1 for any\nother failure and 130 when interrupted. `NO_COLOR` turns colour off. Generations count from 0.\nThe default number of threads is that of the cores, or a container's CPU quota rounded up.",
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
          "`matches`, `seeds`, `basis`, `verdict`, `margin` (`mean`, `low`, `high`), `winRate`, `winRateInterval`, `measures`; `byFitness`, with the verdict, margin and win rate in fitness; and `optimised`, which says [which to go by](statistics.md#two-margins). Where the flocks differ in more than genes, also [`unequal` and `asBlue`](statistics.md#unequal-flocks). `flock` names the flock if it is not blue, and `companions` those that flew their champions",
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
    "A trace has the columns `step,kind,flock,id,x,y,vx,vy,health`, with a row for each living `boid`, stocked\n`food` patch (its stock under `health`) and boid of the section `predators` (as `predator`), at step 0 and after every step.\nIn [three dimensions](space.md), `z` and `vz` follow as the last columns.",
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
          `${about} The keys of \`hunts\` stand directly in it. These have other defaults:`,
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
      ...(key === "hunts" ? keyRows(child.anyOf?.[0] ?? {}, `${name}.`) : []),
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
    "An experiment is YAML or JSON, in UTF-8 or UTF-16. Every key is optional. The file is laid over its preset,\nand `--set path=value` over the file: sections merge, and lists are replaced. `flockwork init PRESET` prints a\npreset in full, and points editors to the JSON Schema, `flockwork/experiment.schema.json`.",
    `A file may have ${LIMITS.fileBytes / 1024} KB, ${LIMITS.nesting} levels of nesting and ${LIMITS.aliases} aliases, and a match ${LIMITS.steps.toLocaleString("en-US")} steps.`,
    "## Presets",
    markdownTable(
      ["preset", "what it is"],
      presets.map(({ name, about }) => [`\`${name}\``, about]),
    ),
    "## Keys",
    markdownTable(["key", "default", "allowed", "meaning"], keyRows(experimentShape, "")),
    "## Forces",
    'To write your own, or to freeze and bound genes, see [Genes and formulas](formulas.md).\nA gene or setting is named after its force, as in `food.near`. A genome file is `{"genes": {"food.near": 36}}`;\ngenes that it leaves out stay hand-tuned. Presets of another scale give other hand-tuned values.',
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
    "Under `fitness`, a number weighs a measure, and `{ min, max, weight }` costs `weight` for each unit outside a\nrange. `self` is the mean final health of a genome's own boids, and `flock` and `rival` are each flock's `health`.\nAn averaged measure is sampled every tenth step while the flock lives.",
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

export function referencePages(): Record<string, string> {
  return {
    "docs/commands.md": `${commandPage().join("\n\n")}\n`,
    "docs/experiments.md": `${experimentPage().join("\n\n")}\n`,
  };
}
