// A flag may name a gene or a setting by the short name that reports print: align.w for flocks.blue.genes.align.w. That
// means the first flock that has the gene. To choose a flock, put its name in front, as in hawks.align.w.

import {
  chromosomeOf,
  flockNames,
  keyOf,
  pathOf,
  type Scenario,
  sectionOf,
  settingNames,
} from "@flockwork/core";
import { nearMiss } from "../errors/suggest.ts";
import { shapeAt } from "../input/shape.ts";
import { isSection, type Source } from "../input/source.ts";
import { experimentShape } from "../schema/experiment.ts";

/** The key that a flag sets, if it sets just one and the schema does not know its first two parts. */
function unknownKeyOf({ data }: Source): string | undefined {
  const [key, ...more] = isSection(data) ? Object.keys(data) : [];
  return key && more.length === 0 && !shapeAt(experimentShape, key.split(".").slice(0, 2))
    ? key
    : undefined;
}

/** Maps each short name to its full key, and to its name with the flock in front, such as `blue.align.w`. */
export function shortNamesIn(scenario: Scenario): Map<string, { key: string; gene: string }> {
  const names = flockNames(scenario);
  const entries = names.flatMap((flock) => {
    const settings = settingNames(sectionOf(scenario, flock), scenario.define).map((name) => [
      name,
      `settings.${name}`,
    ]);
    const genes = chromosomeOf(scenario, flock).genes.map(({ name, key }) => [
      name,
      key ?? `genes.${name}`,
    ]);
    return [...genes, ...settings].map(([name, key]) => ({
      name,
      key: `${keyOf(flock)}.${key}`,
      gene: `${flock}.${name}`,
    }));
  });
  // Of two entries with one name, the map keeps the later.
  return new Map([
    ...entries.map((one) => [one.gene, one] as const),
    ...entries.toReversed().map((one) => [one.name, one] as const),
  ]);
}

/** The flags, with each short name written out. `scenarioWith` resolves the experiment under some of them. */
export function withFullKeys(
  flags: Source[],
  scenarioWith: (flags: Source[]) => Scenario,
): Source[] {
  if (!flags.some(unknownKeyOf)) return flags;
  const scenario = scenarioWith(flags.filter((flag) => !unknownKeyOf(flag)));
  const known = shortNamesIn(scenario);
  const plain = [...known].flatMap(([name, { gene }]) => (name === gene ? [] : name)).reverse();
  return flags.map((flag) => {
    const key = unknownKeyOf(flag);
    if (key === undefined) return flag;
    const full =
      known.get(key)?.key ??
      (Object.hasOwn(scenario.flocks, key.split(".")[0]) &&
        shapeAt(experimentShape, pathOf(`flocks.${key}`)) &&
        `flocks.${key}`);
    if (full) return { ...flag, data: { [full]: Object(flag.data)[key] } };
    const [head] = key.split(".");
    const section = Object.keys(shapeAt(experimentShape, [head])?.properties ?? {});
    const owned = plain.find((name) => name.endsWith(`.${key}`));
    const meant =
      owned ??
      nearMiss(key, [...section.map((name) => `${head}.${name}`), ...plain, ...known.keys()]);
    const message = `no flock has such a gene or setting. Did you mean "${meant}"?`;
    if (known.has(meant ?? "")) return { ...flag, data: {}, problems: [{ path: [key], message }] };
    // Any other unknown key is reported with those of files.
    const ofFlock =
      section.length === 0 && key !== head && nearMiss(head, Object.keys(scenario.flocks));
    return ofFlock ? { ...flag, data: { [`flocks.${key}`]: Object(flag.data)[key] } } : flag;
  });
}
