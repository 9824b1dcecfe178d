// The runs on the Alleles page: its own, and any that are laid over it.

import type { Ending, History, RunDetail, RunEntry } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genome } from "@flockwork/core";
import type { Cohort } from "@flockwork/ga";
import { ask, isStatic, runPath } from "../api.ts";

export interface Track {
  id: string;
  history: History;
  seed: number;
  /** Only where runs are overlaid. */
  ending: Ending | null;
}

export interface Population {
  label: string;
  generation: number;
  genomes: Genome[];
}

function genesOf({ experiment }: RunDetail, flock: FlockName): string {
  return chromosomeOf(experiment, flock)
    .genes.map(({ name }) => name)
    .join();
}

/** Whether another run evolves the same genes in a flock. */
export function hasSameGenes(run: RunDetail, flock: FlockName, other: RunEntry): boolean {
  if (!("summary" in other)) return false;
  const { genes = {} } = other.summary.champions[flock] ?? {};
  return Object.keys(genes).join() === genesOf(run, flock);
}

export function tracksOf(run: RunDetail, flock: FlockName, others: string[]): Promise<Track[]> {
  const load = async (id: string): Promise<Track> => {
    const detail = id === run.id ? run : await ask<RunDetail>(runPath(id));
    if (!detail.sides.some((side) => side.flock === flock))
      throw new Error(
        `The flock ${flock} does not evolve in ${id}, so that run cannot be laid over this one.`,
      );
    if (genesOf(detail, flock) !== genesOf(run, flock))
      throw new Error(`${id} has other genes than this run, so it cannot be laid over it.`);
    const [history, ending] = await Promise.all([
      ask<History>(runPath(id, flock, "history")),
      others.length > 0 ? ask<Ending | null>(runPath(id, flock, "ending")) : null,
    ]);
    return { id, seed: detail.summary.seed, history, ending };
  };
  return Promise.all([run.id, ...others].map(load)).then((tracks) =>
    tracks.filter(({ history }) => history.length > 0),
  );
}

/** A shorter run stays at its last generation, and a report has only the sampled ones. */
export async function populationAt(
  { id, history }: Track,
  flock: FlockName,
  wanted: number,
): Promise<Population> {
  const sample = history.findLast(({ generation }) => generation <= wanted) ?? history[0];
  if (isStatic || sample.generation === wanted || sample === history.at(-1))
    return { label: id, ...sample };
  const { members } = await ask<Cohort>(runPath(id, flock, wanted));
  return { label: id, generation: wanted, genomes: members.map((member) => member.genome) };
}

/** Runs of one seed start from the same genomes, so they count as one. */
export function independentEndings(tracks: Track[]): Ending[] {
  return [...new Map(tracks.map(({ seed, ending }) => [seed, ending])).values()].filter(
    (ending) => ending !== null,
  );
}
