// Loads an experiment from a preset, a file or a run, with the user's flags merged over it.

import { existsSync, statSync } from "node:fs";
import { dirname, parse, resolve } from "node:path";
import {
  chromosomeOf,
  type FlockName,
  type Genes,
  handTunedGenome,
  hasRival,
  namedGenes,
  sectionOf,
  valueAt,
} from "@flockwork/core";
import { type Experiment, rivalFlock, withGeneLayout } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { quoted, suggest } from "../errors/suggest.ts";
import { withFlockNamesChecked } from "../experiment/misspelt-flocks.ts";
import { baseSources, genesSetBy, mergedData, presetSources } from "../experiment/overrides.ts";
import { resolveExperiment } from "../experiment/resolve.ts";
import { withFullKeys } from "../experiment/short-names.ts";
import { parseSource } from "../input/document.ts";
import { isSection, type Source } from "../input/source.ts";
import { readText } from "../input/text-file.ts";
import { presetNames } from "../presets/registry.ts";
import { isRunPath } from "../runs/database.ts";
import { notesOn } from "../warnings/notes.ts";
import { checkPresent, geneLayoutIn, warnOfClashes, warnOfLostSettings } from "./assign-flocks.ts";
import { type FlockSource, genomeFor, HAND_TUNED_AS, readFlock } from "./flock-source.ts";
import { asNewExperiment, startingGenes, startsIn } from "./warm-start.ts";

export interface LoadOptions {
  /** Merged over the experiment, in order. */
  overrides?: Source[];
  /** Merged over the preset, and overridden by everything that the user gave. */
  defaults?: Source[];
  /** Also check what a search needs. */
  evolving?: boolean;
  /** Receives warnings about what is allowed but probably not meant. */
  warn?(text: string): void;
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
      `${reference} is named like a run, but an experiment is needed here. To go on with that run: flockwork resume ${reference}. To start from its champion: --from ${reference}. To get its experiment as a file: flockwork export ${reference} --table experiment. A new run is named with --out.`,
    );
  }
  const isFile = existsSync(reference) && !statSync(reference).isDirectory();
  if (!isFile && presetNames.includes(reference.toLowerCase())) {
    return { source: { name: "the experiment", data: { extends: reference } } };
  }
  if (!isFile && !/[./\\]/.test(reference)) {
    throw new InputError(
      `${quoted(reference)} is neither a file nor a preset. ${suggest(reference, presetNames)}`,
    );
  }
  return { source: parseSource(readText(reference), reference), name: parse(reference).name };
}

function withRival(reference: string, given: Experiment, warn: (text: string) => void): Experiment {
  const source = readFlock(reference);
  const own = source.flock ?? "red";
  const flock = own === "blue" && hasRival(given) ? "red" : own;
  checkPresent(source, given, flock);
  warnOfClashes(source, given, warn);
  warnOfLostSettings(source, given, flock, warn);
  // A flock that evolves does not take the rival's ranges and cues, since the search would then evolve those genes too.
  const layout = sectionOf(given, flock).evolve ? undefined : geneLayoutIn(source);
  const experiment = layout ? withGeneLayout(given, flock, layout) : given;
  const genes = namedGenes(chromosomeOf(experiment, flock), genomeFor(source, experiment, flock));
  return {
    ...experiment,
    rival: { name: source.label.slice(0, 200), genes, ...(flock !== "red" && { flock }) },
  };
}

function resolved(
  sources: Source[],
  { evolving, overrides: flags = [], warn = () => {} }: LoadOptions,
  fallbackName?: string,
): Experiment {
  const overrides = withFullKeys(flags, (some) => resolved(sources, { overrides: some }));
  const experiment = resolveExperiment(withFlockNamesChecked(sources, overrides), {
    evolving,
    fallbackName,
    readSources: (reference, scenario) =>
      startsIn(reference, scenario, warn).map(([flock, source]) =>
        startingGenes(source, scenario, flock, genesSetBy(overrides, scenario, flock), warn),
      ),
    readRival: (reference, given) => withRival(reference, given, warn),
  });
  for (const text of notesOn(experiment, evolving)) warn(text);
  const { rival } = experiment;
  if (!rival) return experiment;
  // A gene that a flag sets takes the place of the rival's own allele.
  const chromosome = chromosomeOf(experiment, rivalFlock(rival));
  const tuned = namedGenes(chromosome, handTunedGenome(chromosome));
  const set = genesSetBy(overrides, experiment, rivalFlock(rival)).map((name) => [
    name,
    tuned[name],
  ]);
  return {
    ...experiment,
    rival: { ...rival, genes: { ...rival.genes, ...Object.fromEntries(set) } },
  };
}

/** Makes the paths under `rival` and `ga.from` relative to the experiment's file, and not to the working folder. */
function resolveFlockPaths({ name, data }: Source): void {
  const anchored = (flock: unknown): unknown => {
    if (Array.isArray(flock)) return flock.map(anchored);
    return typeof flock === "string" && flock && !HAND_TUNED_AS.test(flock)
      ? resolve(dirname(name), flock)
      : flock;
  };
  if (!isSection(data)) return;
  for (const [section, key] of [
    [data, "rival"],
    [data, "ga.from"],
    [data.ga, "from"],
  ] as const)
    if (isSection(section) && key in section) section[key] = anchored(section[key]);
}

/** A preset's name, a file, or data in the form of a file, as a source. */
export function ownSource(reference: string | object): { source: Source; name?: string } {
  if (typeof reference !== "string") return { source: { name: "the experiment", data: reference } };
  const own = sourceOf(reference);
  if (own.name !== undefined) resolveFlockPaths(own.source);
  return own;
}

/** An experiment from a preset's name, a file, or data in the form of a file. */
export function loadExperiment(
  reference: string | object = "contest",
  options: LoadOptions = {},
): Experiment {
  return loadSource(ownSource(reference), options);
}

export function loadSource(
  { source, name }: ReturnType<typeof ownSource>,
  options: LoadOptions,
): Experiment {
  const { overrides = [], defaults = [] } = options;
  return resolved([...presetSources([source, ...overrides]), ...defaults, source], options, name);
}

/** The experiment that was named; or else that of the first run among the flocks; or the contest. */
export function experimentFor(
  reference: string | object | undefined,
  flocks: FlockSource[],
  options: LoadOptions,
): Experiment {
  const { overrides = [], defaults = [], evolving } = options;
  const own = flocks.find((flock) => flock.experiment);
  if (reference !== undefined || !own?.experiment) return loadExperiment(reference, options);
  if (overrides.some(({ data }) => isSection(data) && "extends" in data)) {
    throw new InputError(
      `${own.label} brings its own complete experiment, so extends cannot be set. To use a preset, name it as the experiment instead.`,
    );
  }
  const changed = Object.keys(Object(valueAt(mergedData(overrides), ["tracks"]))).find(
    (key) => key !== "alone",
  );
  if (changed && own.experiment.tracks?.data)
    throw new InputError(
      `${own.label} stores its tracks already read and cut into windows, so tracks.${changed} cannot change. To change it, run "flockwork fit" again.`,
    );
  const data = structuredClone(evolving ? asNewExperiment(own.experiment) : own.experiment);
  return resolved([...baseSources({ name: own.label, data }, overrides), ...defaults], options);
}

/**
 * The experiment of a new run whose search starts from the flocks in `from`, if there are any. `scored` says whether
 * the user has given a fitness file or function.
 */
export function experimentFrom(
  reference: string | object | undefined,
  from: (string | { genes: Genes; flock?: FlockName })[],
  { overrides = [], scored, ...options }: LoadOptions & { scored: boolean },
): Experiment {
  const flocks = from.flatMap((flock) =>
    typeof flock === "string" && reference === undefined ? readFlock(flock) : [],
  );
  const own = flocks.find((flock) => flock.experiment);
  if (own?.fitness && !scored)
    throw new InputError(
      `${own.label} was evolved with the fitness in ${own.fitness}. Give it with --fitness, or name an experiment to score by.`,
    );
  const sources = from.map((flock) =>
    typeof flock === "string" ? flock : { genes: flock?.genes, flock: flock?.flock },
  );
  const start = from.length > 0 ? [{ name: "--from", data: { "ga.from": sources } }] : [];
  return experimentFor(reference, flocks, {
    ...options,
    evolving: true,
    overrides: [...overrides, ...start],
  });
}
