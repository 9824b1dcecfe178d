import {
  type Atlas,
  againstHandTuned,
  atlasSentence,
  type Cell,
  type Champion,
  caveats,
  count,
  figure,
  lessonSentences,
  lessonsOf,
  NO_LESSON,
  type RunSummary,
  type StopReason,
  selectedNothing,
  testedNames,
  validationMargins,
  withInterval,
} from "@flockwork/analysis";
import { chromosomeOf, genomeFrom } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { atlasIn, printable, withRun } from "@flockwork/lab";
import prettyMs from "pretty-ms";
import { atlasText } from "./atlas.ts";
import { comparisonText } from "./comparison.ts";
import { colours, command, print, table, wrapped } from "./print.ts";

const REASONS: Record<StopReason, string> = {
  generations: "",
  time: " (its time was up)",
  margin: " (it reached the target margin)",
  stagnation: " (it had stopped improving)",
};

function headline(path: string, { ga: { from } }: Experiment, run: RunSummary): string {
  const status = run.status + (run.stoppedBy ? REASONS[run.stoppedBy] : "");
  const work = `${count(run.generations, "generation")}, ${count(run.matches, "match", "matches")}, ${prettyMs(1000 * run.seconds)}`;
  const start =
    from.length > 0 ? `, from ${printable(from.map(({ name }) => name).join(" and "))}` : "";
  return `${colours.bold(printable(path))}: ${status}\n  ${run.name}, seed ${run.seed}${start}: ${work}`;
}

function traitsText(experiment: Experiment, champion: Champion): string {
  const { genes, traits } = chromosomeOf(experiment, "blue");
  const rows = traits.map((trait) => {
    const value = champion.traits[trait.name];
    return [trait.name, figure(value), figure(trait.handTuned), againstHandTuned(value, trait)];
  });
  const only = traits.length < genes.length ? `only these ${traits.length} traits` : "these traits";
  const amount = genes.length === 1 ? "is" : `amount to ${only}`;
  return [
    `The champion is from generation ${champion.generation}. Its ${count(genes.length, "gene")} ${amount}:`,
    table(["trait", "champion", "hand-tuned", "change"], rows),
  ].join("\n");
}

function lessonsText(experiment: Experiment, { genes }: Champion): string {
  const lessons = lessonsOf(
    experiment,
    "blue",
    genomeFrom(chromosomeOf(experiment, "blue"), genes),
  );
  if (lessons.length === 0) return "";
  const sentences = lessonSentences(lessons);
  const cues = lessons
    .filter(({ cue, against }) => cue === against)
    .map(({ cue }) => colours.dim(`  ${cue} is ${printable(experiment.define.cues[cue])}`));
  return sentences.length === 0
    ? NO_LESSON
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
    [cell !== undefined, "One cell:", command("compare", `${path}@${cell?.name}`, ...again)],
    [
      run.status === "finished" && !selectedNothing(run),
      "Go on:",
      command("resume", path, "--generations", String(2 * run.generations), ...again),
    ],
  ];
  return steps
    .filter(([applies]) => applies)
    .map(([, purpose, line]) => `${purpose.padEnd(10)}${colours.cyan(line)}`)
    .join("\n");
}

function validationText(run: RunSummary, champion: Champion): string {
  return validationMargins(run, champion)
    .map(({ unit, value }) => `${withInterval(value)} in ${unit}`)
    .join(", and ");
}

function resultText(experiment: Experiment, run: RunSummary, atlas: Atlas | null): string[] {
  const { champion, redChampion, test } = run;
  if (!champion) return [];
  return [
    ...(test
      ? comparisonText(test, experiment, testedNames(experiment))
      : [`Not tested yet. The champion's validation margin is ${validationText(run, champion)}.`]),
    traitsText(experiment, champion),
    lessonsText(experiment, champion),
    ...(atlas && run.atlas
      ? [colours.bold(atlasSentence(run.atlas)), ...atlasText(atlas, run)]
      : []),
    redChampion
      ? `Red evolved too. Its champion's validation margin over hand-tuned is ${validationText(run, redChampion)}.`
      : "",
    caveats(experiment, run)
      .map((note) => wrapped(note, "  - "))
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
      ...resultText(experiment, run, atlas),
      nextSteps(argument, run, best ?? held[held.length >> 1], fitness),
    ];
  });
}
