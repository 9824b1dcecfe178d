// A flag may name one of blue's genes or settings as our tables print it: align.w for flocks.blue.genes.align.w.

import { chromosomeOf, type Scenario, settingNames } from "@flockwork/core";
import { shapeAt } from "../input/shape.ts";
import { isSection, type Source } from "../input/source.ts";
import { nearMiss } from "../input/suggest.ts";
import { experimentShape } from "./schema.ts";

/** The key that a flag sets, if it sets just one and that does not begin as a key of an experiment does. */
function strayKeyOf({ data }: Source): string | undefined {
  const [key, ...more] = isSection(data) ? Object.keys(data) : [];
  return key && more.length === 0 && !shapeAt(experimentShape, key.split(".").slice(0, 2))
    ? key
    : undefined;
}

function fullKeys(scenario: Scenario): Map<string, string> {
  const settings = settingNames(scenario.flocks.blue, scenario.define).map((name) => [
    name,
    `settings.${name}`,
  ]);
  const genes = chromosomeOf(scenario, "blue").genes.map(({ name, key }) => [
    name,
    key ?? `genes.${name}`,
  ]);
  return new Map([...settings, ...genes].map(([name, key]) => [name, `flocks.blue.${key}`]));
}

/** The flags, with each short name written out. `scenarioWith` resolves the experiment under some of them. */
export function withFullKeys(
  flags: Source[],
  scenarioWith: (flags: Source[]) => Scenario,
): Source[] {
  if (!flags.some(strayKeyOf)) return flags;
  const known = fullKeys(scenarioWith(flags.filter((flag) => !strayKeyOf(flag))));
  return flags.map((flag) => {
    const key = strayKeyOf(flag);
    if (key === undefined) return flag;
    const full = known.get(key);
    if (full) return { ...flag, data: { [full]: Object(flag.data)[key] } };
    const [head] = key.split(".");
    const section = Object.keys(shapeAt(experimentShape, [head])?.properties ?? {});
    const owned = [...known.keys()].find((name) => name.endsWith(`.${key}`));
    const meant =
      owned ?? nearMiss(key, [...section.map((name) => `${head}.${name}`), ...known.keys()]);
    const message = `blue has no such gene or setting. Did you mean "${meant}"?`;
    // Any other unknown key is reported with those of files.
    return known.has(meant ?? "")
      ? { ...flag, data: {}, problems: [{ path: [key], message }] }
      : flag;
  });
}
