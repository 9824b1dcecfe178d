// The best genomes of every kind. One match says little of a genome's fitness or of its kind, so a
// cell keeps a few genomes with running means, and one that plays again may move to another cell.

import { exp, type Genome, sum } from "@flockwork/core";
import { ranking } from "../strategies/strategy.ts";
import { type Axis, boundsOf, cellAt, cellCount, type Place } from "./grid.ts";

/** Genomes in a cell. */
const DEPTH = 6;
/** The estimate of the noise is a running mean over about this many replays. */
const MEMORY = 2000;

/** A genome, with its means over the matches that it has played. */
export interface Entry {
  genome: Genome;
  /** When it first played. */
  generation: number;
  matches: number;
  fitness: number;
  place: Place;
}

export interface Archive {
  /** By cell number. The first of a cell is its elite. */
  cells: Entry[][];
  /** The standard deviations of one match, as replays have shown them. */
  noise: { replays: number; fitness: number; place: Place };
  /** The most cells that were ever filled, and the generation that filled them. */
  grown: { cells: number; generation: number };
  /** How many genomes have played, and how many of them lay off the grid. */
  seen: { all: number; outside: number };
}

export function emptyArchive(axes: readonly Axis[]): Archive {
  return {
    cells: Array.from({ length: cellCount(axes) }, () => []),
    noise: { replays: 0, fitness: 0, place: axes.map(() => 0) },
    grown: { cells: 0, generation: 0 },
    seen: { all: 0, outside: 0 },
  };
}

/** The standard error of an entry's fitness. */
function errorOf({ noise }: Archive, { matches }: Entry): number {
  return noise.fitness / Math.sqrt(matches);
}

/** The chance that an entry belongs in another cell, with a logistic curve for the normal one. */
function doubtOf(axes: readonly Axis[], { noise }: Archive, entry: Entry, cell: number): number {
  const inside = boundsOf(axes, cell).map(([least, most], i) => {
    const error = noise.place[i] / Math.sqrt(entry.matches);
    const beyond = (gap: number): number =>
      error > 0 ? 1 / (1 + exp(Math.min(40, (1.7 * gap) / error))) : 0;
    return 1 - beyond(entry.place[i] - least) - beyond(most - entry.place[i]);
  });
  return 1 - inside.reduce((product, chance) => product * chance);
}

/**
 * Gives the fitness that an entry can be relied on to bring its cell: two standard errors less than its
 * mean, and less again by its doubt. Being in the wrong cell costs the gap between the best elite and the worst.
 */
function judgeOf(axes: readonly Axis[], archive: Archive): (entry: Entry, cell: number) => number {
  let [least, most] = [Infinity, -Infinity];
  for (const [elite] of archive.cells)
    if (elite) [least, most] = [Math.min(least, elite.fitness), Math.max(most, elite.fitness)];
  return (entry, cell) =>
    entry.fitness -
    2 * errorOf(archive, entry) -
    (most - least) * doubtOf(axes, archive, entry, cell);
}

/** A replay's gap from the mean so far shows the noise. For normal noise, σ is √(π/2) mean gaps. */
function withReplay(noise: Archive["noise"], known: Entry, played: Entry): Archive["noise"] {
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

function pooled(known: Entry, played: Entry): Entry {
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

/** The sum of its alleles, which few other genomes share, and which is far quicker to look up. */
function keyOf({ genome }: Entry): number {
  const key = keys.get(genome) ?? sum(genome);
  keys.set(genome, key);
  return key;
}

/** Equal genomes of one generation have played the very same matches, so only the one that played most counts. */
export function distinct(played: readonly Entry[]): Entry[] {
  const kept = new Map<string, Entry>();
  for (const entry of played) {
    const key = entry.genome.join();
    if (entry.matches > (kept.get(key)?.matches ?? 0)) kept.set(key, entry);
  }
  return [...kept.values()];
}

/** The archive once some genomes of one generation have played. */
export function charted(axes: readonly Axis[], archive: Archive, all: readonly Entry[]): Archive {
  const cells = [...archive.cells];
  const touched = new Set<number>();
  let { noise, grown } = archive;
  const seen = { ...archive.seen, all: archive.seen.all + all.length };
  const homes = new Map(all.map((entry): [number, number[]] => [keyOf(entry), []]));
  const house = (entry: Entry, cell: number): unknown => homes.get(keyOf(entry))?.push(cell);
  for (const [cell, entries] of cells.entries()) for (const entry of entries) house(entry, cell);

  for (const played of all) {
    let entry = played;
    for (const home of homes.get(keyOf(played)) ?? []) {
      const known = cells[home].find(({ genome }) =>
        genome.every((a, i) => a === played.genome[i]),
      );
      if (!known) continue;
      cells[home] = cells[home].filter((other) => other !== known);
      touched.add(home);
      noise = withReplay(noise, known, played);
      entry = pooled(known, played);
    }
    const cell = cellAt(axes, entry.place);
    seen.outside += Number(cell === null);
    if (cell === null) continue;
    cells[cell] = [...cells[cell], entry];
    house(entry, cell);
    touched.add(cell);
  }
  const worth = judgeOf(axes, { cells, noise, grown, seen });
  for (const cell of touched) {
    const judged = cells[cell].map((entry) => ({ entry, fitness: worth(entry, cell) }));
    cells[cell] = ranking(judged)
      .slice(0, DEPTH)
      .map((i) => judged[i].entry);
  }
  const filled = cells.filter((entries) => entries.length > 0).length;
  if (filled > grown.cells) grown = { cells: filled, generation: all[0].generation };
  return { cells, noise, grown, seen };
}

/** One for each filled cell. */
export function elitesOf({ cells }: Archive): (Entry & { cell: number })[] {
  return cells.flatMap(([elite], cell) => (elite ? { ...elite, cell } : []));
}

/** The surest winner of all, and then the genomes that might gain their cells most if they played again. */
export function toReplay(axes: readonly Axis[], archive: Archive, count: number): Genome[] {
  const proven = (entry: Entry): number => entry.fitness - 2 * errorOf(archive, entry);
  let best: Entry | undefined;
  for (const entries of archive.cells)
    for (const entry of entries) if (!best || proven(entry) > proven(best)) best = entry;
  if (!best || count === 1) return best ? [best.genome] : [];
  const worth = judgeOf(axes, archive);
  const hopes = archive.cells.flatMap((entries, cell) =>
    entries
      .filter((entry) => entry !== best)
      .map((entry) => ({
        genome: entry.genome,
        fitness: entry.fitness + errorOf(archive, entry) - worth(entries[0], cell),
      })),
  );
  return [
    best.genome,
    ...ranking(hopes)
      .slice(0, count - 1)
      .map((i) => hopes[i].genome),
  ];
}
