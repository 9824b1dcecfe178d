// An experiment is a stack of sources: a preset, then a file, then flags. Mostly a later source just overrides the keys
// that it sets. This file has the cases in which it also makes other keys of earlier sources obsolete.

import { chromosomeOf, type FlockName, pathOf, type Scenario, valueAt } from "@flockwork/core";
import { MOST_AXES, NO_PRESET } from "@flockwork/ga";
import { pathIn } from "../checks/problem.ts";
import { merged, normalise } from "../input/normalise.ts";
import { isSection, type Section, type Source } from "../input/source.ts";
import { defaultsForAddedFlocks } from "../presets/added-flocks.ts";
import { presetData, presetNames } from "../presets/registry.ts";
import { experimentShape } from "../schema/experiment.ts";
import { shortNamesIn } from "./short-names.ts";

/** The merged data of some sources. Their mistakes are ignored here, since `validate` reports them. */
export function mergedData(sources: Source[]): unknown {
  return sources
    .map(({ data }) => normalise(data, experimentShape, []))
    .filter(isSection)
    .reduce(merged, {});
}

/** The form in which the names of forces are compared, since a built-in force may be listed in any letter case. */
const canonical = (name: unknown): string => String(name).trim().toLowerCase();

/**
 * Deletes the genes, settings, ranges and `frozen` entries that a preset or a run has for forces that are gone. A force
 * is gone if the user's list of forces leaves it out, or if it is `hidden` by the user's own force of the same name.
 */
function dropUnusedTuning(preset: unknown, given: unknown, hidden: string[]): void {
  if (!isSection(preset)) return;
  const listed = valueAt(given, ["forces"]);
  const stays = (name: string): boolean => {
    const [force] = name.split(".");
    if (![preset.forces ?? force].flat().includes(force)) return true;
    const kept = !Array.isArray(listed) || listed.map(canonical).includes(canonical(force));
    return kept && !hidden.includes(force);
  };
  if (Array.isArray(preset.frozen)) preset.frozen = preset.frozen.filter(stays);
  for (const [key, tuning] of Object.entries(preset)) {
    if (key === "define") continue;
    dropUnusedTuning(tuning, valueAt(given, [key]), hidden);
    if (["genes", "settings", "ranges"].includes(key) && isSection(tuning))
      for (const name of Object.keys(tuning)) if (!stays(name)) delete tuning[name];
  }
}

/** Changes the data of a preset or a run in place, to remove what the user's sources have made obsolete. */
function dropOutdated(preset: unknown, sources: Source[]): void {
  const given = mergedData(sources);
  const defined = (data: unknown): string[] =>
    Object.keys(Object(valueAt(data, ["define", "forces"])));
  const hidden = defined(given).filter((name) => !defined(preset).includes(name));
  dropUnusedTuning(preset, given, hidden);
  // If the user changes the duration, `settle` stays the same share of it.
  const [world, duration] = [valueAt(preset, ["world"]), valueAt(given, ["world", "duration"])];
  if (
    isSection(world) &&
    world.settle &&
    world.duration &&
    typeof duration === "number" &&
    duration > 0
  )
    world.settle = Math.min(duration, (Number(world.settle) * duration) / Number(world.duration));
}

/**
 * The sources that go under the user's: the preset or run itself, and the defaults of each flock that the user adds. It
 * changes `base.data` in place.
 */
export function baseSources(base: Source, sources: Source[]): Source[] {
  const [flocks, define] = [
    defaultsForAddedFlocks(base.data, mergedData(sources)),
    valueAt(base.data, ["define"]),
  ];
  dropOutdated(base.data, sources);
  dropOutdated({ flocks, define }, sources);
  return [base, { name: base.name, data: { flocks }, implied: true }];
}

/** Removes the keys that match `outdated` from every source before the index `last`. */
function withoutBefore(sources: Source[], last: number, outdated: RegExp): Source[] {
  return sources.map((source, i) => {
    if (i >= last || !isSection(source.data)) return source;
    const kept = Object.entries(source.data).filter(([key]) => !outdated.test(key));
    return { ...source, data: Object.fromEntries(kept) };
  });
}

/**
 * A source that writes out the section `atlas` replaces the atlas of earlier sources. A dotted key such as
 * `atlas.spacing`, or a null, changes only that one measure. Even then the earlier atlas is dropped if the result would
 * have too many measures, or if every measure has been set again.
 */
export function withOneAtlas(sources: Source[]): Source[] {
  const atlasOf = (some: Source[]): Section => Object(valueAt(mergedData(some), ["atlas"]));
  const sides = (atlas: Section): number => Object.values(atlas).filter(Boolean).length;
  const whole = sources.findLastIndex(({ data }) => {
    const atlas = valueAt(data, ["atlas"]);
    return isSection(atlas) && sides(atlas) > 0 && Object.values(atlas).every(Boolean);
  });
  const later = atlasOf(sources.slice(whole + 1));
  const all = sides({ ...atlasOf(sources.slice(whole, whole + 1)), ...later });
  const givesWay = sides(later) > 0 && (all > MOST_AXES || all === sides(later));
  return withoutBefore(sources, whole + Number(givesWay), /^atlas(\.|$)/);
}

/** A `score` replaces the `fitness` weights of earlier sources, and weights replace an earlier `score`. */
export function withOneFitness(sources: Source[]): Source[] {
  const normalised = sources.map((source) => Object(mergedData([source])));
  const scored = normalised.findLastIndex(({ score }) => typeof score === "string");
  const weighed = normalised.findLastIndex(({ fitness }) =>
    Object.values(fitness ?? {}).some(Boolean),
  );
  const [last, outdated] = scored >= weighed ? [scored, /^fitness(\.|$)/] : [weighed, /^score$/];
  return withoutBefore(sources, last, outdated);
}

/** Removes a number from `randomise` if a later source gives it a fixed value. */
export function withSetNumbersFixed(sources: Source[]): Source[] {
  return sources.flatMap((source, i) => {
    const later = mergedData(sources.slice(i + 1));
    const fixed = Object.keys(Object(valueAt(mergedData([source]), ["randomise"]))).filter(
      (key) => valueAt(later, pathOf(key)) !== undefined,
    );
    const data = { randomise: Object.fromEntries(fixed.map((key) => [key, null])) };
    return fixed.length > 0 ? [source, { name: source.name, data }] : source;
  });
}

/**
 * The names of the genes of one flock to which some sources give a value. They can do so by a short name, under the
 * flock's `genes`, in a force's definition, or by setting the key that a range has made a gene.
 */
export function genesSetBy(
  sources: Source[],
  scenario: Scenario,
  flock: FlockName = "blue",
): string[] {
  const [all, shortNames] = [mergedData(sources), shortNamesIn(scenario)];
  return chromosomeOf(scenario, flock)
    .genes.filter(({ name, key }) => {
      const [force, part] = name.split(".");
      const declared = valueAt(all, ["define", "forces", force, "genes", part]);
      return [
        ...sources
          .flatMap(({ data }) => Object.keys(Object(data)))
          .filter((given) => shortNames.get(given)?.gene === `${flock}.${name}`),
        valueAt(all, pathIn(flock, "genes", name)),
        key && valueAt(all, pathIn(flock, ...pathOf(key))),
        isSection(declared) ? declared.value : declared,
        valueAt(all, ["define", "forces", force, "senses", part, "range"]),
      ].some((value) => value !== undefined);
    })
    .map(({ name }) => name);
}

/** The preset that some sources extend, as the sources that go under them. */
export function presetSources(sources: Source[]): Source[] {
  const name = String(Object(mergedData(sources)).extends ?? "contest");
  if (name === NO_PRESET) return [];
  // An unknown name is reported later with the other mistakes, and until then the contest is used. The data is copied
  // through JSON, so that flocks which share an object through a YAML alias each get their own.
  const data: unknown = JSON.parse(
    JSON.stringify(presetData(presetNames.includes(name) ? name : "contest")),
  );
  return baseSources({ name: `preset ${name}`, data }, sources);
}
