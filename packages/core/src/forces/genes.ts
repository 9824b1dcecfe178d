// A flock's genes: those of its forces, then those of its cues, then its numbers that have a range.

import { pathOf, valueAt, withNumbers } from "../scenario/keys.ts";
import type { Definitions, FlyerConfig, Genes, Genome, Range } from "../scenario/scenario.ts";
import { CUE_LIMITS } from "./cues.ts";
import type { Declared, Force } from "./force.ts";
import { type Locus, scaleAround, scaleOver } from "./locus.ts";
import { forceNamed, settingsOf } from "./registry.ts";

export interface Gene extends Locus {
  /** The force that the gene belongs to or, for a number with a range, the key of the flock that it sets. */
  force?: string;
  key?: string;
  /** The alleles that a match can be played with, which for a force's gene go far beyond the search's bounds. */
  playable: Range;
}

const LARGEST_ALLELE = 1e15;

export function forcesOf(flock: FlyerConfig, define: Definitions): Force[] {
  return flock.forces.map((name) => forceNamed(name, define));
}

/**
 * The key that an entry of `ranges` names, and its value in the flock. If there is no such key, the value is
 * undefined.
 */
function numberNamed(
  flock: FlyerConfig,
  forces: Force[],
  name: string,
): Omit<Declared, "range"> & { key: string } {
  const [owner, setting] = name.split(".");
  const force = forces.find(
    (one) => one.name === owner && Object.hasOwn(one.settings ?? {}, setting),
  );
  if (force?.settings)
    return {
      key: `settings.${name}`,
      value: settingsOf(force, flock)[setting],
      about: force.settings[setting].about,
    };
  return {
    key: name,
    value: valueAt(flock, pathOf(name)) as number,
    about: `The flock's ${name}.`,
  };
}

/** The genes of forces and of their cues, under their short names and in the order of the chromosome. */
function declaredBy(
  forces: Force[],
  cues: string[],
): { force: string; gene: string; declared: Declared }[] {
  const range = [-CUE_LIMITS.gene, CUE_LIMITS.gene];
  const all = [];
  for (const { name: force, genes } of forces)
    for (const gene in genes) all.push({ force, gene, declared: genes[gene] });
  for (const { name: force } of forces)
    for (const gene of cues)
      all.push({
        force,
        gene,
        declared: { value: 0, about: `How the force ${force} grows with ${gene}.`, range },
      });
  return all;
}

export function genesOf(flock: FlyerConfig, define: Definitions): Gene[] {
  const { cues, ranges, frozen } = flock;
  const forces = forcesOf(flock, define);
  const geneOf = (
    name: string,
    { value, about, range: declared }: Declared,
    force?: string,
  ): Gene => {
    const handTuned = flock.genes[name] ?? value;
    const range = ranges[name] ?? declared;
    return {
      name,
      about,
      handTuned,
      force,
      frozen: frozen.some((entry) => entry === name || entry === force),
      playable: [
        Math.min(range?.[0] ?? 0, declared?.[0] ?? 0) < 0 ? -LARGEST_ALLELE : 0,
        LARGEST_ALLELE,
      ],
      ...(range ? scaleOver(range) : scaleAround(handTuned)),
    };
  };
  const weighing = declaredBy(forces, cues).map(({ force, gene, declared }) =>
    geneOf(`${force}.${gene}`, declared, force),
  );
  const numbers = Object.entries(ranges)
    .filter(([name]) => !weighing.some((gene) => gene.name === name))
    .map(([name, [min, max]]): Gene => {
      const { key, ...declared } = numberNamed(flock, forces, name);
      return {
        ...geneOf(name, declared),
        key,
        playable: [Math.min(min, declared.value), Math.max(max, declared.value)],
      };
    });
  return [...weighing, ...numbers];
}

/** Alleles are rounded to six digits, which may take one slightly past its bounds. */
export function isPlayable({ playable: [least, most] }: Gene, allele: number): boolean {
  return allele >= least - 1e-5 * Math.abs(least) && allele <= most + 1e-5 * Math.abs(most);
}

/** Divides a genome among the flock's forces, each of which gets its genes under their short names. */
export function express(
  flock: FlyerConfig,
  define: Definitions,
  genome?: Genome,
): { force: Force; genes: Genes }[] {
  const forces = forcesOf(flock, define);
  const all = declaredBy(forces, flock.cues);
  return forces.map((force) => {
    const genes: Genes = {};
    for (const [i, { force: owner, gene, declared }] of all.entries())
      if (owner === force.name)
        genes[gene] = genome?.[i] ?? flock.genes[`${owner}.${gene}`] ?? declared.value;
    return { force, genes };
  });
}

/** A flock's config with the numbers that a genome sets, such as a `sight` that has a range. */
export function withEvolvedNumbers<Own extends FlyerConfig>(
  flock: Own,
  define: Definitions,
  genome?: Genome,
): Own {
  if (Object.keys(flock.ranges).length === 0) return flock;
  return withNumbers(
    flock,
    genesOf(flock, define).flatMap(({ key, handTuned }, i): [string, number][] =>
      key ? [[key, genome?.[i] ?? handTuned]] : [],
    ),
  );
}
