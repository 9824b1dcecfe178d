// What a later source outdates in those under it, beyond the keys that it sets itself.

import { chromosomeOf, pathOf, type Scenario, valueAt } from "@flockwork/core";
import { MOST_AXES, NO_PRESET } from "@flockwork/ga";
import { isSection, type Source } from "../input/source.ts";
import { merged, tidy } from "../input/tidy.ts";
import { presetNamed } from "../presets/registry.ts";
import { experimentShape } from "./shape.ts";

/** What some sources say together. Their mistakes are reported elsewhere. */
function saidBy(sources: Source[]): unknown {
  return sources
    .map(({ data }) => tidy(data, experimentShape, []))
    .filter(isSection)
    .reduce(merged, {});
}

/** Where the user lists other forces, what a preset or a run has for those left out goes too. */
function dropUnusedTuning(preset: unknown, given: unknown): void {
  if (!isSection(preset) || !isSection(given)) return;
  const dropped = (force: string): boolean =>
    [preset.forces ?? force].flat().includes(force) && ![given.forces].flat().includes(force);
  if (Array.isArray(given.forces) && Array.isArray(preset.frozen))
    preset.frozen = preset.frozen.filter((name) => !dropped(name.split(".")[0]));
  for (const key of Object.keys(preset)) {
    const tuning = preset[key];
    dropUnusedTuning(tuning, given[key]);
    if (
      !["genes", "settings", "ranges"].includes(key) ||
      !isSection(tuning) ||
      !Array.isArray(given.forces)
    )
      continue;
    for (const name of Object.keys(tuning)) if (dropped(name.split(".")[0])) delete tuning[name];
  }
}

/** The measures of a preset's or a run's atlas give way where the user's would make too many. */
function dropOutdatedAxes(preset: unknown, given: unknown): void {
  if (!isSection(preset) || !isSection(given) || !isSection(given.atlas)) return;
  if (Object.values({ ...Object(preset.atlas), ...given.atlas }).filter(Boolean).length > MOST_AXES)
    delete preset.atlas;
}

/** Takes out of a preset's or a run's data what the user's sources leave no place for. */
export function dropOutdated(preset: unknown, sources: Source[]): void {
  const given = saidBy(sources);
  dropUnusedTuning(preset, given);
  dropOutdatedAxes(preset, given);
}

/** A score takes the place of the weights in the sources under it, and weights take the place of a score. */
export function withOneFitness(sources: Source[]): Source[] {
  const tidied = sources.map((source) => Object(saidBy([source])));
  const scored = tidied.findLastIndex(({ score }) => typeof score === "string");
  const weighed = tidied.findLastIndex(({ fitness }) => Object.values(fitness ?? {}).some(Boolean));
  const [last, outdated] = scored >= weighed ? [scored, /^fitness(\.|$)/] : [weighed, /^score$/];
  return sources.map((source, i) =>
    i < last && isSection(source.data)
      ? {
          ...source,
          data: Object.fromEntries(
            Object.entries(source.data).filter(([key]) => !outdated.test(key)),
          ),
        }
      : source,
  );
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

/** The genes of blue that some sources give a value, as a gene or as the number behind one. */
export function genesSetBy(sources: Source[], scenario: Scenario): string[] {
  const blue = valueAt(saidBy(sources), ["flocks", "blue"]);
  return chromosomeOf(scenario, "blue")
    .genes.filter(
      ({ name, key }) =>
        (valueAt(blue, ["genes", name]) ?? (key && valueAt(blue, pathOf(key)))) !== undefined,
    )
    .map(({ name }) => name);
}

/** The preset that some sources extend, as a source to lay under them. */
export function presetSources(sources: Source[]): Source[] {
  const name = String(Object(saidBy(sources)).extends ?? "contest");
  if (name === NO_PRESET) return [];
  // An unknown name is reported with the other mistakes, and the contest stands in until then.
  // Through JSON, so that flocks that share their tuning get a copy each.
  const data: unknown = JSON.parse(
    JSON.stringify((presetNamed(name) ?? presetNamed("contest"))?.data),
  );
  dropOutdated(data, sources);
  return [{ name: `preset ${name}`, data }];
}
