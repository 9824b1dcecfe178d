// Neutral controls show what a search would have ended with if there had been no selection. A control repeats the
// search with other random numbers, and with each generation's real scores shuffled among its genomes. So it keeps
// everything else that narrows a population: the start, elitism, ties and genetic drift. No matches are played.

import { between, type Genome, shuffled, stream } from "@flockwork/core";
import { emptyArchive, updatedArchive } from "./atlas/archive.ts";
import { axesOf } from "./atlas/grid.ts";
import type { Cohort } from "./cohort.ts";
import type { Experiment } from "./experiment.ts";
import { type Search, searchOf } from "./search.ts";
import { strategies } from "./strategies/registry.ts";
import { breedingStream } from "./strategies/strategy.ts";

const CONTROLS = 9;
/**
 * Controls repeat only the end of a long search, up to these limits. They then have less time to drift apart, which
 * makes the test of convergence more conservative.
 */
const MOST = { generations: 40, genomes: 1300 };

function searchFor(experiment: Experiment, { flock, members }: Cohort): Search {
  return searchOf(experiment, flock, { ...experiment.ga, population: members.length });
}

/** Whether a generation is the first of a search, or of a restart. */
function isStart(experiment: Experiment, cohort: Cohort, generation: number): boolean {
  const search = searchFor(experiment, cohort);
  const random = breedingStream(experiment.seed, cohort.flock, generation);
  return search
    .ask(search.init(), random)
    .every(({ genome }, slot) => genome.join() === cohort.members[slot].genome.join());
}

/** The challenger that each control ends with, for comparison with the run's own challenger of that generation. */
export function neutralControlsOf(
  experiment: Experiment,
  generation: number,
  cohortAt: (generation: number) => Cohort,
): Genome[] {
  const lineage = [cohortAt(generation)];
  const longest = Math.min(MOST.generations, MOST.genomes / lineage[0].members.length);
  for (
    let at = generation;
    at > 0 && lineage.length < longest && !isStart(experiment, lineage[0], at);
  )
    lineage.unshift(cohortAt(--at));

  const search = searchFor(experiment, lineage[0]);
  const axes = axesOf(experiment);
  return Array.from({ length: CONTROLS }, (_, control) => {
    const random = stream(experiment.seed, `twin ${lineage[0].flock}`, control);
    let state = search.init();
    let archive = strategies[experiment.ga.strategy].needsAtlas ? emptyArchive(axes) : undefined;
    let challenger: Genome = [];
    for (const [at, { members }] of lineage.entries()) {
      const dealt = shuffled(random, members);
      const scored = search
        .ask(state, random, archive)
        .map(({ genome }, slot) => ({ genome, fitness: dealt[slot].fitness }));
      challenger = scored[search.challenger(scored, generation, archive)].genome;
      state = search.tell(state, scored);
      // In a control, a genome's cell in the atlas is random too.
      const place = (): number[] => axes.map(({ min, max }) => between(random, min, max));
      archive &&= updatedArchive(
        axes,
        archive,
        scored.map((one) => ({ ...one, generation: at, matches: 1, place: place() })),
      );
    }
    return challenger;
  });
}
