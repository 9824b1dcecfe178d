import {
  chromosomeOf,
  clamp,
  type FlockName,
  flockNames,
  isPlayable,
  keyOf,
  type Scenario,
} from "@flockwork/core";
import type { Experiment, NamedFlock } from "@flockwork/ga";
import { evolvingFlocks, leadOf } from "@flockwork/ga";
import { flownBy, warnOfClashes } from "./assign-flocks.ts";
import { InputError } from "../errors/errors.ts";
import { type FlockSource, genesIn, readFlock } from "./flock-source.ts";
import { printable } from "../errors/suggest.ts";
import { isRunPath } from "../runs/database.ts";

/** The flocks that a FLOCK gives a start to. A whole run gives one to each that evolves both there and here. */
export function startsIn(
  reference: string,
  scenario: Scenario,
  warn: (text: string) => void,
): [FlockName, FlockSource][] {
  const source = readFlock(reference);
  const [evolving, flock] = [evolvingFlocks(scenario), flownBy(source, scenario)];
  const whole = isRunPath(reference) && source.experiment;
  const others = (whole ? evolvingFlocks(whole).slice(1) : []).filter(
    (name) => name !== flock && evolving.includes(name),
  );
  if (!evolving.includes(flock) && others.length === 0)
    throw new InputError(
      `${source.label} has the genes of ${flock}, which does not evolve here. Set ${keyOf(flock)}.evolve to true, or hold it to those genes with --rival.`,
    );
  const held = (whole ? evolvingFlocks(whole) : []).filter(
    (name) => flockNames(scenario).includes(name) && !evolving.includes(name),
  );
  for (const name of "rival" in scenario && scenario.rival ? [] : held)
    warn(
      `The ${name} champion of ${source.label} is left out, since ${name} does not evolve here. To hold ${name} to that champion, add --rival ${source.label}@${name}.`,
    );
  return [
    ...(evolving.includes(flock) ? [[flock, source] as [FlockName, FlockSource]] : []),
    ...others.map((name): [FlockName, FlockSource] => [name, readFlock(`${reference}@${name}`)]),
  ];
}

/** The genes of a source that one flock's search can start from, but for those that a flag has `overridden`. `warn` is told of each that does not fit. */
export function sourceFor(
  flock: FlockSource,
  scenario: Scenario,
  name: FlockName,
  overridden: string[],
  warn: (text: string) => void,
): NamedFlock {
  const { label } = flock;
  const { genes: own } = chromosomeOf(scenario, name);
  const given = Object.entries(genesIn(flock, () => []));
  const foreign = given
    .map(([name]) => name)
    .filter((name) => !own.some((gene) => gene.name === name));
  const names = printable(foreign.join(", "));
  if (foreign.length > 0 && foreign.length === given.length)
    throw new InputError(
      `No gene of ${label} fits ${name}. It has ${names}, and ${name} has ${own.map(({ name }) => name).join(", ")}.`,
    );
  if (foreign.length > 0)
    warn(`These genes of ${label} are left out, since ${name} does not have them: ${names}.`);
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
  return {
    name: label.slice(0, 200),
    genes: Object.fromEntries(genes),
    ...(name !== leadOf(scenario) && { flock: name }),
  };
}

/**
 * A run's experiment as the data of a new run. That draws a seed, so that it is not tested on the matches
 * that its source was. It has an end, which a run that stopped by the clock did not store. And it has no quirks.
 */
export function anew({ seed, quirks, ga, ...rest }: Experiment): object {
  return { ...rest, ga: { ...ga, generations: ga.generations ?? undefined } };
}
