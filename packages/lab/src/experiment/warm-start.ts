import { chromosomeOf, clamp, isPlayable, type Scenario } from "@flockwork/core";
import type { Experiment, NamedFlock } from "@flockwork/ga";
import { InputError } from "../errors.ts";
import { type FlockSource, genesIn, warnOfClashes } from "../flock-source.ts";
import { printable } from "../input/suggest.ts";

/** The genes of a source that blue's search can start from, but for those that a flag has `overridden`. `warn` is told of each that does not fit. */
export function sourceFor(
  flock: FlockSource,
  scenario: Scenario,
  overridden: string[],
  warn: (text: string) => void,
): NamedFlock {
  const { label } = flock;
  const { genes: own } = chromosomeOf(scenario, "blue");
  const given = Object.entries(genesIn(flock, () => []));
  const foreign = given
    .map(([name]) => name)
    .filter((name) => !own.some((gene) => gene.name === name));
  const names = printable(foreign.join(", "));
  if (foreign.length > 0 && foreign.length === given.length)
    throw new InputError(
      `No gene of ${label} fits blue. It has ${names}, and blue has ${own.map(({ name }) => name).join(", ")}.`,
    );
  if (foreign.length > 0)
    warn(`These genes of ${label} are left out, since blue does not have them: ${names}.`);
  warnOfClashes(flock, scenario, warn);
  const genes = given.flatMap(([name, allele]) => {
    const gene = own.find((known) => known.name === name);
    if (!gene || overridden.includes(name)) return [];
    const start =
      gene.frozen && isPlayable(gene, allele) ? allele : clamp(allele, gene.min, gene.max);
    // Less than this is the rounding of an allele that lay on its bound.
    if (Math.abs(start - allele) > 1e-5 * Math.abs(allele))
      warn(
        `${name} is ${allele} in ${label}, which is outside its range, so it starts at ${start}.`,
      );
    return [[name, start]];
  });
  return { name: label.slice(0, 200), genes: Object.fromEntries(genes) };
}

/**
 * A run's experiment as the data of a new run. That draws a seed, so that it is not tested on the matches
 * that its source was. It has an end, which a run that stopped by the clock did not store. And it has no quirks.
 */
export function anew({ seed, quirks, ga, ...rest }: Experiment): object {
  return { ...rest, ga: { ...ga, generations: ga.generations ?? undefined } };
}
