// The MAP-Elites archive behind an atlas: the best genomes found for each cell of the grid. One match is a noisy
// guide to both a genome's fitness and its cell. So each cell keeps several genomes with running means, and a genome
// that plays again (a replay) may move to another cell.

import { exp, type Genome, sum } from "@flockwork/core";
import { ranking } from "../strategies/strategy.ts";
import { type AtlasAxis, boundsOf, cellAt, cellCount, type Descriptor } from "./grid.ts";

/** The most genomes that one cell keeps. */
const DEPTH = 6;
/** The estimate of the noise is a running mean over about this many replays. */
const MEMORY = 2000;

/** A genome, with its means over the matches that it has played. */
export interface ArchiveEntry {
  genome: Genome;
  /** The generation in which the genome first played. */
  generation: number;
  matches: number;
  fitness: number;
  place: Descriptor;
}

export interface Archive {
  /** The entries of each cell, by cell number, with the best first. That one is the cell's elite. */
  cells: ArchiveEntry[][];
  /** The standard deviations of one match's fitness and descriptor, as estimated from replays. */
  noise: { replays: number; fitness: number; place: Descriptor };
  /** The most cells that were ever filled, and the generation that filled them. */
  grown: { cells: number; generation: number };
  /** How many genomes have played, and how many of them lay off the grid. */
  seen: { all: number; outside: number };
}

export function emptyArchive(axes: readonly AtlasAxis[]): Archive {
  return {
    cells: Array.from({ length: cellCount(axes) }, () => []),
    noise: { replays: 0, fitness: 0, place: axes.map(() => 0) },
    grown: { cells: 0, generation: 0 },
    seen: { all: 0, outside: 0 },
  };
}

/** The standard error of an entry's fitness. */
function errorOf({ noise }: Archive, { matches }: ArchiveEntry): number {
  return noise.fitness / Math.sqrt(matches);
}

function lowerBoundOf(archive: Archive, entry: ArchiveEntry): number {
  return entry.fitness - 2 * errorOf(archive, entry);
}

/**
 * The chance that an entry's true descriptor lies outside `cell`. A logistic curve with a slope of 1.7 approximates
 * the normal distribution's cumulative function.
 */
function wrongCellChance(
  axes: readonly AtlasAxis[],
  { noise }: Archive,
  entry: ArchiveEntry,
  cell: number,
): number {
  const inside = boundsOf(axes, cell).map(([least, most], i) => {
    const error = noise.place[i] / Math.sqrt(entry.matches);
    const beyond = (gap: number): number =>
      error > 0 ? 1 / (1 + exp(Math.min(40, (1.7 * gap) / error))) : 0;
    return 1 - beyond(entry.place[i] - least) - beyond(most - entry.place[i]);
  });
  return 1 - inside.reduce((product, chance) => product * chance);
}

/**
 * Returns the function that ranks the entries of a cell. It gives a cautious estimate of fitness: the mean, less two
 * standard errors, less a penalty for perhaps being in the wrong cell. The penalty is the chance of that, times the
 * gap in fitness between the best elite and the worst.
 */
function cautiousFitnessIn(
  axes: readonly AtlasAxis[],
  archive: Archive,
): (entry: ArchiveEntry, cell: number) => number {
  let [least, most] = [Infinity, -Infinity];
  for (const [elite] of archive.cells)
    if (elite) [least, most] = [Math.min(least, elite.fitness), Math.max(most, elite.fitness)];
  return (entry, cell) =>
    lowerBoundOf(archive, entry) - (most - least) * wrongCellChance(axes, archive, entry, cell);
}

/**
 * Updates the estimate of the noise from the gap between a replay and the genome's mean so far. For normal noise, σ
 * is √(π/2) times the mean absolute deviation.
 */
function noiseAfterReplay(
  noise: Archive["noise"],
  known: ArchiveEntry,
  played: ArchiveEntry,
): Archive["noise"] {
  const replays = noise.replays + 1;
  const scale = Math.sqrt(Math.PI / 2 / (1 / known.matches + 1 / played.matches));
  const follow = (sigma: number, gap: number): number =>
    sigma + (scale * Math.abs(gap) - sigma) / Math.min(replays, MEMORY);
  return {
    replays,
    fitness: follow(noise.fitness, played.fitness - known.fitness),
    place: noise.place.map((sigma, i) => follow(sigma, played.place[i] - known.place[i])),
  };
}

function pooled(known: ArchiveEntry, played: ArchiveEntry): ArchiveEntry {
  const matches = known.matches + played.matches;
  const follow = (mean: number, value: number): number =>
    mean + (value - mean) * (played.matches / matches);
  return {
    ...known,
    matches,
    fitness: follow(known.fitness, played.fitness),
    place: known.place.map((mean, i) => follow(mean, played.place[i])),
  };
}

const keys = new WeakMap<Genome, number>();

/** A cheap hash of a genome: the sum of its alleles. Few genomes share one, and it is quick to look up. */
function keyOf({ genome }: ArchiveEntry): number {
  const key = keys.get(genome) ?? sum(genome);
  keys.set(genome, key);
  return key;
}

/**
 * Drops duplicate genomes. Equal genomes of one generation played the same matches, so they are not independent
 * replays, and only the one that played most is kept.
 */
export function distinct(played: readonly ArchiveEntry[]): ArchiveEntry[] {
  const kept = new Map<string, ArchiveEntry>();
  for (const entry of played) {
    const key = entry.genome.join();
    if (entry.matches > (kept.get(key)?.matches ?? 0)) kept.set(key, entry);
  }
  return [...kept.values()];
}

/** Returns a new archive that includes the results of one generation. */
export function updatedArchive(
  axes: readonly AtlasAxis[],
  archive: Archive,
  all: readonly ArchiveEntry[],
): Archive {
  const cells = [...archive.cells];
  const touched = new Set<number>();
  let { noise, grown } = archive;
  const seen = { ...archive.seen, all: archive.seen.all + all.length };
  const cellsByKey = new Map(all.map((entry): [number, number[]] => [keyOf(entry), []]));
  const noteCell = (entry: ArchiveEntry, cell: number): unknown =>
    cellsByKey.get(keyOf(entry))?.push(cell);
  for (const [cell, entries] of cells.entries()) for (const entry of entries) noteCell(entry, cell);

  for (const played of all) {
    let entry = played;
    for (const oldCell of cellsByKey.get(keyOf(played)) ?? []) {
      const known = cells[oldCell].find(({ genome }) =>
        genome.every((a, i) => a === played.genome[i]),
      );
      if (!known) continue;
      cells[oldCell] = cells[oldCell].filter((other) => other !== known);
      touched.add(oldCell);
      noise = noiseAfterReplay(noise, known, played);
      entry = pooled(known, played);
    }
    const cell = cellAt(axes, entry.place);
    seen.outside += Number(cell === null);
    if (cell === null) continue;
    cells[cell] = [...cells[cell], entry];
    noteCell(entry, cell);
    touched.add(cell);
  }
  const cautiousFitness = cautiousFitnessIn(axes, { cells, noise, grown, seen });
  for (const cell of touched) {
    const judged = cells[cell].map((entry) => ({ entry, fitness: cautiousFitness(entry, cell) }));
    cells[cell] = ranking(judged)
      .slice(0, DEPTH)
      .map((i) => judged[i].entry);
  }
  const filled = cells.filter((entries) => entries.length > 0).length;
  if (filled > grown.cells) grown = { cells: filled, generation: all[0].generation };
  return { cells, noise, grown, seen };
}

/** The best entry of each cell that has any, in the order of the cells. */
export function elitesOf({ cells }: Archive): (ArchiveEntry & { cell: number })[] {
  return cells.flatMap(([elite], cell) => (elite ? { ...elite, cell } : []));
}

/**
 * Chooses `count` genomes to play again. The first has the highest lower confidence bound on fitness in the whole
 * archive. The rest are those whose optimistic estimate most exceeds the cautious estimate of their cell's elite.
 */
export function toReplay(axes: readonly AtlasAxis[], archive: Archive, count: number): Genome[] {
  let best: ArchiveEntry | undefined;
  for (const entries of archive.cells)
    for (const entry of entries)
      if (!best || lowerBoundOf(archive, entry) > lowerBoundOf(archive, best)) best = entry;
  if (!best || count === 1) return best ? [best.genome] : [];
  const cautiousFitness = cautiousFitnessIn(axes, archive);
  const gains = archive.cells.flatMap((entries, cell) =>
    entries
      .filter((entry) => entry !== best)
      .map((entry) => ({
        genome: entry.genome,
        fitness: entry.fitness + errorOf(archive, entry) - cautiousFitness(entries[0], cell),
      })),
  );
  return [
    best.genome,
    ...ranking(gains)
      .slice(0, count - 1)
      .map((i) => gains[i].genome),
  ];
}
