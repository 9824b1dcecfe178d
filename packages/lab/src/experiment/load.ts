import { existsSync, statSync } from "node:fs";
import { dirname, parse, resolve } from "node:path";
import { chromosomeOf, namedGenes } from "@flockwork/core";
import type { Experiment } from "@flockwork/ga";
import { InputError } from "../errors.ts";
import { type FlockSource, genomeFor, HAND_TUNED, readFlock } from "../flock-source.ts";
import { isSection, parseSource, type Source } from "../input/document.ts";
import { quoted, suggest } from "../input/suggest.ts";
import { readText } from "../input/text-file.ts";
import { merged, tidy } from "../input/tidy.ts";
import { NO_PRESET, presetNamed, presetNames } from "../presets/registry.ts";
import { isRunPath } from "../runs/database.ts";
import { experimentShape, resolveExperiment } from "./resolve.ts";
import type { ExperimentData } from "./schema.ts";

export interface LoadOptions {
  /** Laid over the experiment, in order. */
  overrides?: Source[];
  /** Laid over the preset, under all that the user gave. */
  defaults?: Source[];
  /** Also check what a search needs. */
  evolving?: boolean;
}

/** One `--set path=value`. The value is YAML, so it can be a list or a section. */
export function assignment(text: string, flag = "--set"): Source {
  const [, path, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (!path) {
    throw new InputError(`${flag} ${quoted(text)}: write path=value, such as ga.population=64.`);
  }
  // Plain words go in as they are, so that a name may hold a colon or a hash.
  const yaml = /^\s*([[{"']|(null|~)\s*$)/.test(value) ? value : JSON.stringify(value);
  const { data, problems } = parseSource(`${JSON.stringify(path.trim())}: ${yaml}`, flag);
  return { name: flag, data, problems };
}

/** A preset's name or a file, as a source, and the name that the experiment takes from it. */
function sourceOf(reference: string): { source: Source; name?: string } {
  if (isRunPath(reference)) {
    throw new InputError(
      `${reference} is named like a run, but an experiment is needed here. To go on with that run: flockwork resume ${reference}. To get its experiment as a file: flockwork export ${reference} --table experiment. A new run is named with --out.`,
    );
  }
  const isFile = existsSync(reference) && !statSync(reference).isDirectory();
  if (!isFile && presetNamed(reference.toLowerCase())) {
    return { source: { name: "the experiment", data: { extends: reference } } };
  }
  if (!isFile && !/[./\\]/.test(reference)) {
    throw new InputError(
      `${quoted(reference)} is neither a file nor a preset. ${suggest(reference, presetNames)}`,
    );
  }
  return { source: parseSource(readText(reference), reference), name: parse(reference).name };
}

/** Where the user lists other forces, the preset's genes and settings for those left out go too. */
function dropUnusedTuning(preset: unknown, given: unknown): void {
  if (!isSection(preset) || !isSection(given)) return;
  for (const key of Object.keys(preset)) {
    const tuning = preset[key];
    dropUnusedTuning(tuning, given[key]);
    if (!["genes", "settings"].includes(key) || !isSection(tuning) || !Array.isArray(given.forces))
      continue;
    for (const name of Object.keys(tuning))
      if (!given.forces.includes(name.split(".")[0])) delete tuning[name];
  }
}

function presetSources(sources: Source[]): Source[] {
  const named = sources.map(({ data }) => tidy(data, experimentShape, [])).filter(isSection);
  const name = String(named.findLast((data) => "extends" in data)?.extends ?? "contest");
  if (name === NO_PRESET) return [];
  // An unknown name is reported with the other mistakes, and the contest stands in until then.
  // Through JSON, so that flocks that share their tuning get a copy each.
  const data: unknown = JSON.parse(
    JSON.stringify((presetNamed(name) ?? presetNamed("contest"))?.data),
  );
  dropUnusedTuning(data, named.reduce(merged, {}));
  return [{ name: `preset ${name}`, data }];
}

function rivalFrom(reference: string, { flocks: { red } }: ExperimentData): Experiment["rival"] {
  const flock = readFlock(reference);
  return {
    name: flock.label.slice(0, 200),
    genes: namedGenes(chromosomeOf(red), genomeFor(flock, red)),
  };
}

/** An experiment from a preset's name, a file, or data in the form of a file. */
export function loadExperiment(
  reference: string | object = "contest",
  options: LoadOptions = {},
): Experiment {
  const { overrides = [], defaults = [], evolving } = options;
  const { source, name } =
    typeof reference === "string"
      ? sourceOf(reference)
      : { source: { name: "the experiment", data: reference }, name: undefined };
  // A file's rival lies relative to the file.
  if (name !== undefined && isSection(source.data) && typeof source.data.rival === "string") {
    const { rival } = source.data;
    if (rival && rival.toLowerCase() !== HAND_TUNED)
      source.data.rival = resolve(dirname(source.name), rival);
  }
  const given = [source, ...overrides];
  return resolveExperiment([...presetSources(given), ...defaults, ...given], {
    evolving,
    fallbackName: name,
    readRival: rivalFrom,
  });
}

/** The experiment that was named; or else that of the first run among the flocks; or the contest. */
export function experimentFor(
  reference: string | object | undefined,
  flocks: FlockSource[],
  overrides: Source[],
): Experiment {
  const own = flocks.find((flock) => flock.experiment);
  if (reference !== undefined || !own) return loadExperiment(reference, { overrides });
  if (overrides.some(({ data }) => isSection(data) && "extends" in data)) {
    throw new InputError(
      `${own.label} brings its own experiment, which extends nothing. Name the preset as the experiment instead.`,
    );
  }
  return resolveExperiment([{ name: own.label, data: own.experiment }, ...overrides], {
    readRival: rivalFrom,
  });
}
