import { existsSync } from "node:fs";
import { basename } from "node:path";
import type { Cell } from "@flockwork/analysis";
import { lostSettingsSentence } from "@flockwork/analysis";
import {
  chromosomeOf,
  type Fixture,
  type FlockName,
  type Genes,
  type Genome,
  genomeFrom,
  namedGenes,
  type Scenario,
} from "@flockwork/core";
import { clashesBetween, type Experiment, fixedGenome, lentTo, lostSettings } from "@flockwork/ga";
import { InputError } from "./errors.ts";
import { checkGenes } from "./experiment/check-genes.ts";
import { genomeRules } from "./experiment/genome-file.ts";
import { genesSetBy } from "./experiment/layers.ts";
import { parseSource } from "./input/document.ts";
import { isSection, type Problem, type Source } from "./input/source.ts";
import { printable, quoted } from "./input/suggest.ts";
import { readText } from "./input/text-file.ts";
import { validate } from "./input/validate.ts";
import { isRunPath } from "./runs/database.ts";
import { type RunReader, withRun } from "./runs/reader.ts";
import { atlasIn } from "./runs/state.ts";

export const HAND_TUNED = "hand-tuned";

/** What a FLOCK argument names: genes that are yet to be checked against a flock's forces. */
export interface FlockSource {
  label: string;
  source: Source;
  /** The experiment that it was evolved in, if it comes from a run. */
  experiment?: Experiment;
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

/** What follows the @ of a FLOCK, or the champion if nothing does. */
export function flockIn(
  run: RunReader,
  which?: string,
): { flock: FlockName; generation: number; genes: Genes } {
  if (which === undefined || which === "red") {
    const flock = which ?? "blue";
    if (!run.flocks.includes(flock))
      throw new InputError(`Red does not evolve in ${run.path}, so it has no champion.`);
    const champion = run.summary()[which ? "redChampion" : "champion"];
    if (!champion)
      throw new InputError(`${run.path} has no finished generation yet, so no champion.`);
    return { flock, ...champion };
  }
  if (/^\d+[x×]\d+$/i.test(which)) return { flock: "blue", ...cellNamed(run, which) };
  const generation = run.checkGeneration(which);
  const { genome } = run.member(generation, "blue", run.generation(generation).bestSlot);
  return {
    flock: "blue",
    generation,
    genes: namedGenes(chromosomeOf(run.experiment, "blue"), genome),
  };
}

/** The parts of RUN or RUN@WHICH, if that is what a reference is. */
export function splitReference(reference: string): { path: string; which?: string } | undefined {
  if (isRunPath(reference)) return { path: reference };
  const [, path, which] = /^(.+)@([^@]*)$/s.exec(reference) ?? [];
  return path && isRunPath(path) ? { path, which } : undefined;
}

/** Reads `hand-tuned`, a genome file, RUN (its champion), RUN@G (the best of generation G), RUN@3x5 (a cell of its atlas) or RUN@red. */
export function readFlock(reference: string): FlockSource {
  if (reference.toLowerCase() === HAND_TUNED) {
    return { label: HAND_TUNED, source: { name: HAND_TUNED, data: { genes: {} } } };
  }
  const { path, which } = splitReference(reference) ?? {};
  if (path)
    return withRun(path, (run) => ({
      label: printable(basename(reference)),
      source: { name: reference, data: { genes: flockIn(run, which).genes } },
      experiment: run.experiment,
      fitness: run.state.fitness?.name,
    }));
  if (!existsSync(reference) && !/[./\\]/.test(reference)) {
    throw new InputError(
      `${quoted(reference)} is no file. A flock is "${HAND_TUNED}", a genome file, a run file or RUN@GENERATION.`,
    );
  }
  return {
    label: printable(basename(reference)),
    source: parseSource(readText(reference), reference),
  };
}

/** Reads several. Files of one name are told apart by their paths. */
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
  check: (genes: Genes) => Problem[],
): Genes {
  if (
    isSection(source.data) &&
    !("genes" in source.data) &&
    Object.keys(source.data).some((key) => /^(extends|flocks|world|define)\b/.test(key))
  )
    throw new InputError(
      `${source.name} is an experiment, but a flock is needed here: a genome file, a run, or "${HAND_TUNED}".`,
    );
  return validate([source], genomeRules(check)).genes;
}

/** The source's genes as a genome of one flock. Genes that it does not name stay hand-tuned. */
export function genomeFor(
  flock: Pick<FlockSource, "source">,
  scenario: Scenario,
  name: FlockName,
): Genome {
  const chromosome = chromosomeOf(scenario, name);
  return genomeFrom(
    chromosome,
    genesIn(flock, (genes) => checkGenes(genes, chromosome, ["genes"])),
  );
}

/** Tells `warn` of each formula that a flock was evolved with, and that a scenario has otherwise. */
export function warnOfClashes(
  { label, experiment }: FlockSource,
  scenario: Scenario,
  warn: (text: string) => void,
): void {
  for (const key of experiment ? clashesBetween(scenario, experiment) : [])
    warn(
      `${label} was evolved with another formula at ${key}, so its genes may mean something else here.`,
    );
}

/** Says what a run's champion lacks of its own settings when it flies as one flock of another experiment. */
export function warnOfLostSettings(
  { label, experiment: own }: FlockSource,
  played: Experiment,
  as: FlockName,
  warn: (text: string) => void,
): void {
  if (!own) return;
  const { blue, red } = played.flocks;
  const flocks = as === "blue" ? { blue, red } : { blue: red, red: blue };
  // A flock that does not evolve here has no use for a fitness.
  const lost = lostSettings(own, { ...played, flocks, fitness: own.fitness, score: own.score });
  if (lost.length > 0) warn(printable(lostSettingsSentence(label, lost)));
}

/**
 * The experiment in which a source can fly as blue, and the genomes of its matches against that experiment's own rival.
 * A gene that the `overrides` give a value takes that in place of the source's allele.
 */
export function matchFor(
  source: FlockSource,
  given: Experiment,
  { overrides, warn }: { overrides: Source[]; warn(text: string): void },
): { experiment: Experiment; genomes: Fixture["genomes"] } {
  warnOfClashes(source, given, warn);
  const experiment = source.experiment ? lentTo(given, "blue", source.experiment) : given;
  const { genes } = chromosomeOf(experiment, "blue");
  const set = genesSetBy(overrides, experiment);
  const blue = genomeFor(source, experiment, "blue").map((allele, i) =>
    set.includes(genes[i].name) ? genes[i].handTuned : allele,
  );
  return { experiment, genomes: { blue: [blue], red: [fixedGenome(experiment, "red")] } };
}
