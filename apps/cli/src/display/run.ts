import {
  type Atlas,
  adviceOn,
  againstHandTuned,
  atlasSentence,
  type Cell,
  type Champion,
  championName,
  count,
  cueEffectSentences,
  cueEffectsOf,
  figure,
  hasFewBlocks,
  NO_CUE_EFFECT,
  RUN,
  type RunSummary,
  type StopReason,
  selectedNothing,
  testedNames,
  validationMargins,
  withInterval,
} from "@flockwork/analysis";
import { chromosomeOf, type FlockName, genomeFrom } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { type Scoring, scoringOf } from "@flockwork/ga";
import { atlasIn, printable, withRun } from "@flockwork/lab";
import prettyMs from "pretty-ms";
import { atlasText } from "./atlas.ts";
import { comparisonText } from "./comparison.ts";
import { fitText } from "./fit.ts";
import { colours, command, print, table, wrapped } from "./print.ts";
import { racesOutline, racesText } from "./race.ts";

const REASONS: Record<StopReason, string> = {
  generations: "",
  time: " (its time was up)",
  margin: " (it reached the target margin)",
  stagnation: " (it had stopped improving)",
};

function headline(path: string, { ga: { from }, tracks }: Experiment, run: RunSummary): string {
  const status = run.status + (run.stoppedBy ? REASONS[run.stoppedBy] : "");
  const work = `${count(run.generations, "generation")}, ${tracks?.data ? count(run.matches, "forecast") : count(run.matches, "match", "matches")}, ${prettyMs(1000 * run.seconds)}`;
  const start =
    from.length > 0
      ? `, from ${printable([...new Set(from.map(({ name }) => name))].join(" and "))}`
      : "";
  return `${colours.bold(printable(path))}: ${status}\n  ${run.name}, seed ${run.seed}${start}: ${work}`;
}

function traitsText(experiment: Experiment, flock: FlockName, champion: Champion): string {
  const { genes, traits } = chromosomeOf(experiment, flock);
  const rows = traits.map((trait) => {
    const value = champion.traits[trait.name];
    return [trait.name, figure(value), figure(trait.handTuned), againstHandTuned(value, trait)];
  });
  const plainly = genes.length === 1 ? "is" : "are";
  const amount =
    traits.length < genes.length ? `amount to only these ${traits.length} traits` : plainly;
  return [
    `T${championName(experiment, flock).slice(1)} is from generation ${champion.generation}. Its ${count(genes.length, "gene")} ${amount}:`,
    table(
      [traits.length < genes.length ? "trait" : "gene", "champion", "hand-tuned", "change"],
      rows,
    ),
  ].join("\n");
}

function lessonsText(experiment: Experiment, flock: FlockName, { genes }: Champion): string {
  const lessons = cueEffectsOf(
    experiment,
    flock,
    genomeFrom(chromosomeOf(experiment, flock), genes),
  );
  if (lessons.length === 0) return "";
  const sentences = cueEffectSentences(lessons);
  const cues = lessons
    .filter(({ cue, against }) => cue === against)
    .map(({ cue }) => colours.dim(`  ${cue} is ${printable(experiment.define.cues[cue])}`));
  return sentences.length === 0
    ? NO_CUE_EFFECT
    : [
        "What it has learnt to do with its cues:",
        ...sentences.map((text) => wrapped(text, "  - ")),
        ...cues,
      ].join("\n");
}

function nextSteps(path: string, run: RunSummary, cell?: Cell, fitness?: string): string {
  const again = fitness === undefined ? [] : ["--fitness", fitness];
  const stopped = run.status !== "running" && run.status !== "finished";
  const steps: [boolean, string, string][] = [
    [stopped, "Continue:", command("resume", path, ...again)],
    [run.champion !== null && !run.test, "Test it:", command("compare", path, ...again)],
    [run.champion !== null, "See it:", command("view", path)],
    [run.test !== null && !selectedNothing(run), "Ask why:", command("explain", path, ...again)],
    ...Object.keys(run.champions)
      .slice(1)
      .map((flock): [boolean, string, string] => [
        run.test !== null,
        "",
        command("explain", `${path}@${flock}`, ...again),
      ]),
    [
      Object.keys(run.champions).length > 1 && run.races?.length !== 1 && run.generations > 1,
      "The race:",
      command("race", path, ...again),
    ],
    [cell !== undefined, "One cell:", command("compare", `${path}@${cell?.name}`, ...again)],
    [
      run.status === "finished" &&
        !(run.test && hasFewBlocks(run.test)) &&
        Object.values(run.champions).some(
          ({ tiedGenerations }) => tiedGenerations < run.generations,
        ),
      "Go on:",
      command("resume", path, "--generations", String(2 * run.generations), ...again),
    ],
  ];
  return steps
    .filter(([applies]) => applies)
    .map(([, purpose, line]) => `${purpose.padEnd(10)}${colours.cyan(line)}`)
    .join("\n");
}

function validationText(run: Scoring, champion: Champion): string {
  return validationMargins(run, champion)
    .map(({ unit, value }) => `${withInterval(value)} in ${unit}`)
    .join(", and ");
}

function resultText(
  path: string,
  experiment: Experiment,
  run: RunSummary,
  atlas: Atlas | null,
): string[] {
  const champions = Object.entries(run.champions).flatMap(([flock, champion]) => {
    const validated = validationText(
      scoringOf(experiment, run.ownFitness !== null, flock),
      champion,
    );
    if (champion.test?.fit)
      return [
        Object.keys(run.champions).length > 1 ? `The flock ${flock}:` : "",
        ...fitText(champion.test, champion.test.fit, experiment),
      ];
    return [
      ...(champion.test
        ? comparisonText(
            champion.test,
            experiment,
            testedNames(experiment, flock),
            run.ownFitness !== null,
          )
        : [
            `Not tested yet. T${championName(experiment, flock).slice(1)}'s validation margin is ${validated}.`,
          ]),
      traitsText(experiment, flock, champion),
      lessonsText(experiment, flock, champion),
    ];
  });
  if (!run.champion) return [];
  const { races = [] } = run;
  return [
    ...champions,
    ...(atlas && run.atlas
      ? [colours.bold(atlasSentence(run.atlas)), ...atlasText(atlas, run)]
      : []),
    ...(races.length > 1 ? [racesOutline(races)] : racesText(races)),
    adviceOn(experiment, run)
      .flatMap(({ text, commands = [] }) => [
        wrapped(text, "  - "),
        ...commands.map(
          (words) =>
            `      ${colours.cyan(command(...words.map((word) => word.replace(RUN, () => path))))}`,
        ),
      ])
      .join("\n"),
  ];
}

export function printRun(
  path: string,
  experiment: Experiment,
  run: RunSummary,
  json?: boolean,
  fitness?: string,
): void {
  // A name that starts with a dash would be read as a flag.
  const argument = path.startsWith("-") ? `./${path}` : path;
  print(json, { run: path, ...run }, () => {
    const atlas = run.atlas ? withRun(path, atlasIn) : null;
    const held = atlas?.cells.filter(({ test }) => test?.holds ?? true) ?? [];
    const best = atlas?.cells.find(({ name }) => name === run.atlas?.best?.cell);
    return [
      headline(path, experiment, run),
      ...resultText(argument, experiment, run, atlas),
      nextSteps(argument, run, best ?? held[held.length >> 1], fitness),
    ];
  });
}
