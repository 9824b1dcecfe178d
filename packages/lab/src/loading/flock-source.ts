// Reads a FLOCK, which is the manual's word for an argument that names genes: `hand-tuned`, a genome file, or a part of
// a run.

import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Cell } from "@flockwork/analysis";
import {
  chromosomeOf,
  type FlockName,
  type Genes,
  type Genome,
  genomeFrom,
  namedGenes,
  type Scenario,
  sectionNames,
} from "@flockwork/core";
import { type Experiment, takesOwnFitness } from "@flockwork/ga";
import { checkGenes } from "../checks/genes.ts";
import { InputError } from "../errors/errors.ts";
import { printable, quoted, suggest } from "../errors/suggest.ts";
import { parseSource } from "../input/document.ts";
import { isSection, type Problem, type Source } from "../input/source.ts";
import { readText } from "../input/text-file.ts";
import { validate } from "../input/validate.ts";
import { isRunPath } from "../runs/database.ts";
import { type RunReader, withRun } from "../runs/reader.ts";
import { atlasIn } from "../runs/state.ts";
import { genomeValidator } from "../schema/genome-file.ts";

export const HAND_TUNED = "hand-tuned";
/** Matches `hand-tuned`, which may be followed by a flock, as in `hand-tuned@hawks`. */
export const HAND_TUNED_AS = /^hand-tuned(?:@(\w+))?$/i;

/** What a FLOCK argument names: genes that are yet to be checked against a flock's forces. */
export interface FlockSource {
  label: string;
  source: Source;
  /** The flock that it was evolved as, if that is known. */
  flock?: FlockName;
  /** The experiment that it was evolved in, if it comes from a run. */
  experiment?: Experiment;
  /** The champions of every flock of that run. */
  champions?: Record<FlockName, { genes: Genes }>;
  /** The name of that run's own fitness file. */
  fitness?: string;
}

function cellNamed(run: RunReader, name: string): Cell {
  const atlas = atlasIn(run);
  if (!atlas) throw new InputError(`${run.path} has no atlas, and so no cell ${name}.`);
  const [column, row] = name.split(/\D/).map(Number);
  const gap = (cell: Cell): number => Math.hypot(cell.column - column, cell.row - row);
  const nearest = atlas.cells.toSorted((a, b) => gap(a) - gap(b)).slice(0, 3);
  if (nearest[0] && gap(nearest[0]) === 0) return nearest[0];
  const others = nearest.map((cell) => cell.name).join(", ");
  throw new InputError(
    `${run.path} has no flock in cell ${name}. ${others ? `The nearest that have one: ${others}.` : "No cell has one."}`,
  );
}

/**
 * Finds the genes that `which`, the text after the @ of a FLOCK, names in a run. By default they are the lead flock's
 * champion.
 */
export function flockIn(
  run: RunReader,
  which = run.flocks[0],
): { flock: FlockName; generation: number; genes: Genes } {
  const [lead] = run.flocks;
  if (/^\d+[x×]\d+$/i.test(which)) return { flock: lead, ...cellNamed(run, which) };
  const [, flock = lead, generationText] = /^([a-z]\w*)(?::(.*))?$/is.exec(which) ?? [
    which,
    lead,
    which,
  ];
  if (!run.flocks.includes(flock)) {
    const known = sectionNames(run.experiment).includes(flock);
    throw new InputError(
      known
        ? `${flock === "red" ? "Red" : `The flock ${flock}`} does not evolve in ${run.path}, so it has no champion.`
        : `${run.path} has no generation or flock ${quoted(flock)}. ${suggest(flock, run.flocks)}`,
    );
  }
  if (generationText === undefined) {
    const champion = run.summary().champions[flock];
    if (!champion)
      throw new InputError(`${run.path} has no finished generation yet, so no champion.`);
    return champion;
  }
  const generation = run.checkGeneration(generationText);
  const { genome } = run.member(generation, flock, run.generation(generation, flock).bestSlot);
  return { flock, generation, genes: namedGenes(chromosomeOf(run.experiment, flock), genome) };
}

/** The parts of RUN or RUN@WHICH, if that is what a reference is. */
export function splitReference(reference: string): { path: string; which?: string } | undefined {
  if (isRunPath(reference)) return { path: reference };
  const [, path, which] = /^(.+)@([^@]*)$/s.exec(reference) ?? [];
  return path && isRunPath(path) ? { path, which } : undefined;
}

/**
 * Reads `hand-tuned`, a genome file, RUN (its champion), RUN@G (the best of generation G) or RUN@3x5 (a cell of its
 * atlas). RUN@hawks and RUN@hawks:G do the same for the flock hawks.
 */
export function readFlock(reference: string): FlockSource {
  const tuned = HAND_TUNED_AS.exec(reference);
  if (tuned)
    return {
      label: HAND_TUNED,
      source: { name: HAND_TUNED, data: { genes: {} } },
      ...(tuned[1] && { flock: tuned[1] }),
    };
  const { path, which } = splitReference(reference) ?? {};
  if (path)
    return withRun(path, (run) => {
      const { flock, genes } = flockIn(run, which);
      return {
        label: printable(basename(reference)),
        source: { name: reference, data: { genes } },
        flock,
        experiment: run.experiment,
        champions: run.summary().champions,
        fitness: takesOwnFitness(run.experiment, flock) ? run.state.fitness?.name : undefined,
      };
    });
  if (!existsSync(reference) && !/[./\\]/.test(reference)) {
    throw new InputError(
      `${quoted(reference)} is not a file. A flock is "${HAND_TUNED}", a genome file, a run file or RUN@GENERATION.`,
    );
  }
  const source = parseSource(readText(reference), reference);
  const { flock } = Object(source.data);
  return {
    label: printable(basename(reference)),
    source,
    ...(typeof flock === "string" && { flock }),
  };
}

/** Reads several FLOCKs. Files with the same name are labelled by their paths. */
export function readFlocks(references: string[]): FlockSource[] {
  const flocks = references.map(readFlock);
  const clashes = (label: string): boolean =>
    flocks.filter((flock) => flock.label === label).length > 1;
  return flocks.map((flock, i) =>
    clashes(flock.label) ? { ...flock, label: printable(references[i]) } : flock,
  );
}

export function genesIn(
  { source }: Pick<FlockSource, "source">,
  check: (genes: Genes) => Problem[] = () => [],
): Genes {
  if (
    isSection(source.data) &&
    !("genes" in source.data) &&
    Object.keys(source.data).some((key) => /^(extends|flocks|world|define)\b/.test(key))
  )
    throw new InputError(
      `${source.name} is an experiment, but a flock is needed here: a genome file, a run, or "${HAND_TUNED}".`,
    );
  return validate([source], genomeValidator(check)).genes;
}

const OTHER_EXPERIMENT =
  'If this genome is for another experiment, name that one, as in "flockwork compare --experiment FILE".';

/** The source's genes as a genome of one flock. Genes that it does not name stay hand-tuned. */
export function genomeFor(
  flock: Pick<FlockSource, "source" | "experiment">,
  scenario: Scenario,
  name: FlockName,
): Genome {
  const chromosome = chromosomeOf(scenario, name);
  const check = (genes: Genes): Problem[] => {
    const [first, ...rest] = checkGenes(genes, chromosome, ["genes"]);
    if (!first) return [];
    const forceOf = (gene: string): string => gene.split(".")[0];
    const forces = new Set(chromosome.genes.map((gene) => forceOf(gene.name)));
    const foreign =
      !flock.experiment && !Object.keys(genes).some((gene) => forces.has(forceOf(gene)));
    const hint = foreign ? ` ${OTHER_EXPERIMENT}` : "";
    return [{ ...first, message: first.message + hint }, ...rest];
  };
  return genomeFrom(chromosome, genesIn(flock, check));
}
