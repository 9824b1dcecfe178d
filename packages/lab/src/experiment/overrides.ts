// What a later source outdates in those under it, beyond the keys that it sets itself.

import { chromosomeOf, type FlockName, pathOf, type Scenario, valueAt } from "@flockwork/core";
import { MOST_AXES, NO_PRESET } from "@flockwork/ga";
import { isSection, type Section, type Source } from "../input/source.ts";
import { merged, tidy } from "../input/normalise.ts";
import { furtherFlocks } from "../presets/added-flocks.ts";
import { presetData, presetNames } from "../presets/registry.ts";
import { pathIn } from "../checks/problem.ts";
import { experimentShape } from "../schema/experiment.ts";
import { shortNamesIn } from "./short-names.ts";

/** What some sources say together. Their mistakes are reported elsewhere. */
export function saidBy(sources: Source[]): unknown {
  return sources
    .map(({ data }) => tidy(data, experimentShape, []))
    .filter(isSection)
    .reduce(merged, {});
}

/** A name as it is compared, since a built-in force may be listed in any letter case. */
const folded = (name: unknown): string => String(name).trim().toLowerCase();

/** Where the user lists other forces, or hides one with their own, what a preset or a run has for those that are gone goes too. */
function dropUnusedTuning(preset: unknown, given: unknown, hidden: string[]): void {
  if (!isSection(preset)) return;
  const listed = valueAt(given, ["forces"]);
  const stays = (name: string): boolean => {
    const [force] = name.split(".");
    if (![preset.forces ?? force].flat().includes(force)) return true;
    const kept = !Array.isArray(listed) || listed.map(folded).includes(folded(force));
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

/** Takes out of a preset's or a run's data what the user's sources leave no place for. */
function dropOutdated(preset: unknown, sources: Source[]): void {
  const given = saidBy(sources);
  const defined = (data: unknown): string[] =>
    Object.keys(Object(valueAt(data, ["define", "forces"])));
  const hidden = defined(given).filter((name) => !defined(preset).includes(name));
  dropUnusedTuning(preset, given, hidden);
  // A match of another length settles for the same share of it.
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

/** A preset or a run as the sources to lay under the user's: itself, and what each new flock takes from its blue. It changes the data. */
export function underlay(base: Source, sources: Source[]): Source[] {
  const [flocks, define] = [
    furtherFlocks(base.data, saidBy(sources)),
    valueAt(base.data, ["define"]),
  ];
  dropOutdated(base.data, sources);
  dropOutdated({ flocks, define }, sources);
  return [base, { name: base.name, data: { flocks }, implied: true }];
}

/** The sources before one, without the keys that it has outdated. */
function withoutBefore(sources: Source[], last: number, outdated: RegExp): Source[] {
  return sources.map((source, i) => {
    if (i >= last || !isSection(source.data)) return source;
    const kept = Object.entries(source.data).filter(([key]) => !outdated.test(key));
    return { ...source, data: Object.fromEntries(kept) };
  });
}

/**
 * An atlas that is written whole takes the place of those under it. A dotted key or a null changes only its own
 * measure, but the measures under it give way where they would be too many, or are all named anew.
 */
export function withOneAtlas(sources: Source[]): Source[] {
  const atlasOf = (some: Source[]): Section => Object(valueAt(saidBy(some), ["atlas"]));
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

/** A score takes the place of the weights in the sources under it, and weights take the place of a score. */
export function withOneFitness(sources: Source[]): Source[] {
  const tidied = sources.map((source) => Object(saidBy([source])));
  const scored = tidied.findLastIndex(({ score }) => typeof score === "string");
  const weighed = tidied.findLastIndex(({ fitness }) => Object.values(fitness ?? {}).some(Boolean));
  const [last, outdated] = scored >= weighed ? [scored, /^fitness(\.|$)/] : [weighed, /^score$/];
  return withoutBefore(sources, last, outdated);
}

/** A number that a later source sets is no longer drawn. */
export function withSetNumbersFixed(sources: Source[]): Source[] {
  return sources.flatMap((source, i) => {
    const later = saidBy(sources.slice(i + 1));
    const fixed = Object.keys(Object(valueAt(saidBy([source]), ["randomise"]))).filter(
      (key) => valueAt(later, pathOf(key)) !== undefined,
    );
    const data = { randomise: Object.fromEntries(fixed.map((key) => [key, null])) };
    return fixed.length > 0 ? [source, { name: source.name, data }] : source;
  });
}

/** The genes of a flock that some sources give a value: by its short name, as a gene, in a force's definition, or as the number behind one. */
export function genesSetBy(
  sources: Source[],
  scenario: Scenario,
  flock: FlockName = "blue",
): string[] {
  const [said, shortNames] = [saidBy(sources), shortNamesIn(scenario)];
  return chromosomeOf(scenario, flock)
    .genes.filter(({ name, key }) => {
      const [force, part] = name.split(".");
      const declared = valueAt(said, ["define", "forces", force, "genes", part]);
      return [
        ...sources
          .flatMap(({ data }) => Object.keys(Object(data)))
          .filter((given) => shortNames.get(given)?.gene === `${flock}.${name}`),
        valueAt(said, pathIn(flock, "genes", name)),
        key && valueAt(said, pathIn(flock, ...pathOf(key))),
        isSection(declared) ? declared.value : declared,
        valueAt(said, ["define", "forces", force, "senses", part, "range"]),
      ].some((value) => value !== undefined);
    })
    .map(({ name }) => name);
}

/** The preset that some sources extend, as a source to lay under them. */
export function presetSources(sources: Source[]): Source[] {
  const name = String(Object(saidBy(sources)).extends ?? "contest");
  if (name === NO_PRESET) return [];
  // An unknown name is reported with the other mistakes, and the contest stands in until then.
  // Through JSON, so that flocks that share their tuning get a copy each.
  const data: unknown = JSON.parse(
    JSON.stringify(presetData(presetNames.includes(name) ? name : "contest")),
  );
  return underlay({ name: `preset ${name}`, data }, sources);
}
