// A warm start begins a search from the genes of an earlier run or a genome file (`ga.from`), and not from random ones.

import {
  chromosomeOf,
  clamp,
  type FlockName,
  flockNames,
  isPlayable,
  keyOf,
  type Scenario,
} from "@flockwork/core";
import { type Experiment, evolvingFlocks, leadFlockOf, type NamedFlock } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { isRunPath } from "../runs/database.ts";
import { assignedFlock, warnOfClashes } from "./assign-flocks.ts";
import { type FlockSource, genesIn, readFlock } from "./flock-source.ts";

/**
 * Pairs each flock that a FLOCK gives starting genes to with its source. A whole run gives them to every flock that
 * evolves both in that run and in this scenario.
 */
export function startsIn(
  reference: string,
  scenario: Scenario,
  warn: (text: string) => void,
): [FlockName, FlockSource][] {
  const source = readFlock(reference);
  const [evolving, flock] = [evolvingFlocks(scenario), assignedFlock(source, scenario)];
  const whole = isRunPath(reference) && source.experiment;
  const others = (whole ? evolvingFlocks(whole).slice(1) : []).filter(
    (name) => name !== flock && evolving.includes(name),
  );
  if (!evolving.includes(flock) && others.length === 0)
    throw new InputError(
      `${source.label} has the genes of ${flock}, which does not evolve here. Set ${keyOf(flock)}.evolve to true, or give it those genes as a fixed opponent with --rival.`,
    );
  const held = (whole ? evolvingFlocks(whole) : []).filter(
    (name) => flockNames(scenario).includes(name) && !evolving.includes(name),
  );
  for (const name of "rival" in scenario && scenario.rival ? [] : held)
    warn(
      `The ${name} champion of ${source.label} is left out, since ${name} does not evolve here. To make that champion a fixed opponent, add --rival ${source.label}@${name}.`,
    );
  return [
    ...(evolving.includes(flock) ? [[flock, source] as [FlockName, FlockSource]] : []),
    ...others.map((name): [FlockName, FlockSource] => [name, readFlock(`${reference}@${name}`)]),
  ];
}

/**
 * The genes of a source that one flock's search starts from, except for those that a flag has `overridden`. It warns of
 * genes that the flock lacks, and of alleles that it has to move into their range.
 */
export function startingGenes(
  flock: FlockSource,
  scenario: Scenario,
  name: FlockName,
  overridden: string[],
  warn: (text: string) => void,
): NamedFlock {
  const { label } = flock;
  const { genes: own } = chromosomeOf(scenario, name);
  const given = Object.entries(genesIn(flock));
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
    // A smaller difference is only the rounding of an allele that was on its bound.
    if (Math.abs(start - allele) > 1e-5 * Math.abs(allele))
      warn(
        `${name} is ${allele} in ${label}, which is outside its range, so it starts at ${start}.`,
      );
    return [[name, start]];
  });
  return {
    name: label.slice(0, 200),
    genes: Object.fromEntries(genes),
    ...(name !== leadFlockOf(scenario) && { flock: name }),
  };
}

/**
 * A run's experiment as the data for a new run. The seed is removed, so that the new run is not tested on the same
 * matches, and so are the quirks. If the old run had no limit on generations, as when it stopped by the clock, the
 * default applies.
 */
export function asNewExperiment({ seed, quirks, ga, ...rest }: Experiment): object {
  return { ...rest, ga: { ...ga, generations: ga.generations ?? undefined } };
}
