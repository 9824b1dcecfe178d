import {
  chromosomeOf,
  handTunedGenome,
  namedGenes,
  sectionNames,
  sectionOf,
} from "@flockwork/core";
import { stringify } from "yaml";
import { InputError } from "../errors/errors.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import type { DataShape } from "../input/shape.ts";
import type { Section } from "../input/source.ts";
import { presets } from "../presets/catalogue.ts";
import { GALLERY, presetNames } from "../presets/registry.ts";
import { experimentShape } from "../schema/experiment.ts";
import { experimentInText } from "./from-text.ts";

/** These keys are printed as comments, since setting them would override the random seed, the file's name or --for. */
const UNSET = new Set(["name", "seed", "ga.generations"]);
const COMMENT_COLUMN = 34;
const WIDTH = 100;

function inline(value: unknown): string {
  return stringify(value, { collectionStyle: "flow", lineWidth: 0 }).trim();
}

/** A line with its key's description as a comment: beside it if that fits, and otherwise wrapped above it. */
function commented(text: string, { description = "", enum: choices }: DataShape): string {
  const note = `${choices ? `${choices.join(" | ")}. ` : ""}${description.replaceAll("`", "")}`;
  const beside = note ? `${text.padEnd(COMMENT_COLUMN - 1)} # ${note}` : text;
  if (!note || beside.length <= WIDTH) return beside;
  const start = `${" ".repeat(text.search(/\S/))}# `;
  const lines = note.match(new RegExp(`\\S.{0,${WIDTH - start.length - 1}}(?= |$)`, "g")) ?? [];
  return [...lines.map((line) => start + line), text].join("\n");
}

function linesOf(section: Section, shape: DataShape, path: string[]): string[] {
  const indent = "  ".repeat(path.length);
  return Object.entries(section).flatMap(([key, value]) => {
    const child = shape.properties?.[key] ?? {};
    const at = [...path, key];
    const filled = typeof value === "object" && value !== null && Object.keys(value).length > 0;
    if (filled && child.type === "object") {
      const head = commented(`${indent}${key}:`, child);
      return [...(path.length ? [] : [""]), head, ...linesOf(value as Section, child, at)];
    }
    if (filled && child.type === "array" && inline(value).length > 70) {
      const items = (value as unknown[]).map((item) => `${indent}  - ${inline(item)}`);
      return [commented(`${indent}${key}:`, child), ...items];
    }
    const prefix = UNSET.has(at.join(".")) ? "# " : "";
    return [commented(`${indent}${prefix}${key}: ${inline(value)}`, child)];
  });
}

/** A commented experiment file that spells out a preset. A model of the gallery is printed as it is written. */
export function experimentTemplate(reference: string): string {
  const name = reference.toLowerCase();
  const preset = presets.find((one) => one.name === name);
  if (!preset)
    throw new InputError(`There is no preset ${quoted(reference)}. ${suggest(name, presetNames)}`);
  if (preset.group === GALLERY) return preset.text;
  const { quirks, ...keys } = experimentInText(`extends: ${name}`, name, false).experiment;
  const experiment = { ...keys, quirks };
  const { blue, red } = experiment.flocks;
  const flocks = { blue, red: red.size > 0 ? red : { size: 0 } };
  const predators = experiment.predators.count > 0 ? experiment.predators : { count: 0 };
  for (const name of sectionNames(experiment)) {
    const chromosome = chromosomeOf(experiment, name);
    sectionOf(experiment, name).genes = namedGenes(chromosome, handTunedGenome(chromosome));
  }
  return [
    `# ${preset.about}`,
    "# Every key is optional: delete what you do not change.",
    ...linesOf({ extends: name, ...keys, flocks, predators }, experimentShape, []),
    "",
  ].join("\n");
}

/** The template of the preset whose own text this is, if that template says more than the text does. */
export function spelledOut(text: string): string | undefined {
  const preset = presets.find((one) => one.text === text && one.group !== GALLERY);
  return preset && experimentTemplate(preset.name);
}
