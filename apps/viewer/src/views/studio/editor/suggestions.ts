// The words that may be written at the cursor. The editor lists them as completions, and shows a word's description
// when the pointer rests on it.

import { DRAWS, FOLDS, forces, measuresOf, sectionNames } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import {
  allowedBy,
  type DataShape,
  experimentShape,
  optionOfType,
  optionsOf,
  shapeAt,
} from "@flockwork/lab/studio";
import type { CursorPath } from "./cursor-path.ts";
import {
  AHEAD_HELP,
  BOID_HELP,
  FUNCTION_HELP,
  OTHER_HELP,
  PART_HELP,
  SENSE_HELP,
} from "./word-help.ts";

/** In the form of CodeMirror's completions. */
export interface Suggestion {
  label: string;
  type: string;
  info: string;
  detail?: string;
  apply?: string;
}

function listed(help: Record<string, string>, type: string): Suggestion[] {
  return Object.entries(help).map(([label, info]) => ({ label, info, type }));
}

function named(names: string[], info: string, type: string): Suggestion[] {
  return names.map((label) => ({ label, info, type }));
}

const FUNCTIONS = Object.entries(FUNCTION_HELP).map(([call, info]): Suggestion => {
  const [label] = call.split("(");
  return { label, info, type: "function", detail: call.slice(label.length) };
});

function keysOf(shape: DataShape): Suggestion[] {
  return Object.entries(optionOfType(shape, "object")?.properties ?? {}).map(([label, own]) => {
    const usual =
      own.default !== undefined && (typeof own.default !== "object" || own.default === null)
        ? ` By default it is ${own.default}.`
        : "";
    const allowed = optionOfType(own, "object") ? "" : ` Allowed: ${allowedBy(own)}.`;
    return {
      label,
      type: "property",
      apply: `${label}: `,
      info: `${own.description?.replaceAll("`", "") ?? ""}${allowed}${usual}`.trim(),
    };
  });
}

function scoreWords(owner: string | undefined, experiment: Experiment): Suggestion[] {
  if (owner)
    return measuresOf(experiment).map(({ name, about }) => ({
      label: name,
      info: about,
      type: "variable",
    }));
  const ofBoids: string[] = [...FOLDS, ...Object.keys(DRAWS)];
  return [
    ...listed(
      {
        flock: "The flock that is scored. Follow it with a measure, as in flock.spacing.",
        rival: "Its rivals, as in rival.health.",
      },
      "class",
    ),
    ...named(sectionNames(experiment), "A flock. Follow it with a measure.", "class"),
    ...FUNCTIONS.filter(({ label }) => !ofBoids.includes(label)),
  ];
}

function boidWords(
  owner: string | undefined,
  [, section, name]: CursorPath["path"],
  { define }: Experiment,
): Suggestion[] {
  const own =
    section === "forces" && Object.hasOwn(define.forces, name) ? define.forces[name] : undefined;
  const namesIn = (part?: object): string[] => Object.keys(part ?? {});
  const memories = named(namesIn(own?.memory), "A memory of this force.", "variable");
  if (owner === "other") return [...listed(OTHER_HELP, "variable"), ...memories];
  if (owner === "ahead") return listed(AHEAD_HELP, "variable");
  if (owner && [...namesIn(SENSE_HELP), ...namesIn(own?.senses)].includes(owner))
    return listed(PART_HELP, "variable");
  if (owner) return named(["x", "y", "z"], "One part of a vector.", "variable");
  return [
    ...named(namesIn(own?.genes), "A gene of this force.", "constant"),
    ...named(namesIn(own?.senses), "A sense of this force.", "class"),
    ...named(namesIn(own?.let), "A named part of this force.", "variable"),
    ...memories,
    ...listed(BOID_HELP, "variable"),
    ...listed(
      {
        ...SENSE_HELP,
        other: "Inside sum, mean, least or most: each of those that are sensed, in turn.",
      },
      "class",
    ),
    ...FUNCTIONS,
  ];
}

/** `owner` is the word before the dot, if the cursor follows a dot. `experiment` is the latest that had no mistake. */
export function suggestionsAt(
  { path, inValue }: CursorPath,
  owner: string | undefined,
  experiment?: Experiment,
): Suggestion[] {
  if (!inValue) {
    const shape = shapeAt(experimentShape, [...path, ...(owner?.split(".") ?? [])]);
    return shape ? keysOf(shape) : [];
  }
  const options = optionsOf(shapeAt(experimentShape, path) ?? {});
  const last = owner?.split(".").at(-1);
  if (experiment && options.some(({ title }) => title === "formula"))
    return path.at(-1) === "score"
      ? scoreWords(last, experiment)
      : boidWords(last, path, experiment);
  if (path.at(-2) === "forces" && path[0] !== "define")
    return [
      ...named(
        Object.keys(experiment?.define.forces ?? {}),
        "A force of this experiment.",
        "constant",
      ),
      ...forces.map(({ name, about }) => ({ label: name, info: about, type: "function" })),
    ];
  if (path.at(-1) === "of")
    return listed(SENSE_HELP, "class").filter(({ label }) => label !== "ahead");
  return options.flatMap((option) =>
    named(option.enum ?? (option.type === "boolean" ? ["true", "false"] : []), "", "enum"),
  );
}
