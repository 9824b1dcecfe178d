// Loads the runs that the Alleles view charts: the run on show, and any others that are overlaid on it.

import type { Ending, History, RunDetail, RunEntry } from "@flockwork/analysis";
import { chromosomeOf, type FlockName, type Genome } from "@flockwork/core";
import type { Cohort } from "@flockwork/ga";
import { fetchApi, isStatic, runPath } from "../../data/api.ts";

export interface RunHistory {
  id: string;
  history: History;
  seed: number;
  /** What the test for convergence needs. It is loaded only if runs are overlaid. */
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

export function loadHistories(
  run: RunDetail,
  flock: FlockName,
  others: string[],
): Promise<RunHistory[]> {
  const load = async (id: string): Promise<RunHistory> => {
    const detail = id === run.id ? run : await fetchApi<RunDetail>(runPath(id));
    if (!detail.sides.some((side) => side.flock === flock))
      throw new Error(
        `The flock ${flock} does not evolve in ${id}, so that run cannot be overlaid. Remove it with the × button above.`,
      );
    if (genesOf(detail, flock) !== genesOf(run, flock))
      throw new Error(
        `${id} has different genes from this run, so it cannot be overlaid. Remove it with the × button above.`,
      );
    const [history, ending] = await Promise.all([
      fetchApi<History>(runPath(id, flock, "history")),
      others.length > 0 ? fetchApi<Ending | null>(runPath(id, flock, "ending")) : null,
    ]);
    return { id, seed: detail.summary.seed, history, ending };
  };
  return Promise.all([run.id, ...others].map(load)).then((histories) =>
    histories.filter(({ history }) => history.length > 0),
  );
}

/**
 * A run's genomes in the wanted generation. A run that ended sooner gives its last generation. A report or a static
 * site holds only a sample of the generations, and gives the latest one that is not after the wanted one.
 */
export async function populationAt(
  { id, history }: RunHistory,
  flock: FlockName,
  wanted: number,
): Promise<Population> {
  const sample = history.findLast(({ generation }) => generation <= wanted) ?? history[0];
  if (isStatic || sample.generation === wanted || sample === history.at(-1))
    return { label: id, ...sample };
  const { members } = await fetchApi<Cohort>(runPath(id, flock, wanted));
  return { label: id, generation: wanted, genomes: members.map((member) => member.genome) };
}

/** Runs of one seed start from the same genomes, so they count as one. */
export function independentEndings(histories: RunHistory[]): Ending[] {
  return [...new Map(histories.map(({ seed, ending }) => [seed, ending])).values()].filter(
    (ending) => ending !== null,
  );
}
