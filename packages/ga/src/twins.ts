// What a search would have ended with if fitness had nothing to do with genes. A twin is the same
// search, with other luck and with each generation's real scores dealt out to its genomes at random.
// So it keeps all that narrows a search by itself: the start, elites, ties and the luck of selection.

import { between, type Genome, shuffled, stream } from "@flockwork/core";
import { charted, emptyArchive } from "./atlas/archive.ts";
import { axesOf } from "./atlas/grid.ts";
import type { Cohort } from "./cohort.ts";
import type { Experiment } from "./experiment.ts";
import { type Search, searchOf } from "./search.ts";
import { strategies } from "./strategies/registry.ts";
import { breedingStream } from "./strategies/strategy.ts";

const TWINS = 9;
/**
 * Twins follow only the last so many generations of a long search. That leaves them closer together
 * than whole twins would be, so the test that uses them errs towards finding nothing.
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

/** The twins of the genome that a run put forward in one generation. */
export function twinsOf(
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
  return Array.from({ length: TWINS }, (_, twin) => {
    const random = stream(experiment.seed, `twin ${lineage[0].flock}`, twin);
    let state = search.init();
    let archive = strategies[experiment.ga.strategy].needsAtlas ? emptyArchive(axes) : undefined;
    let put: Genome = [];
    for (const [at, { members }] of lineage.entries()) {
      const dealt = shuffled(random, members);
      const scored = search
        .ask(state, random, archive)
        .map(({ genome }, slot) => ({ genome, fitness: dealt[slot].fitness }));
      put = scored[search.challenger(scored, generation, archive)].genome;
      state = search.tell(state, scored);
      // A twin's kind has nothing to do with its genes either.
      const place = (): number[] => axes.map(({ min, max }) => between(random, min, max));
      archive &&= charted(
        axes,
        archive,
        scored.map((one) => ({ ...one, generation: at, matches: 1, place: place() })),
      );
    }
    return put;
  });
}
