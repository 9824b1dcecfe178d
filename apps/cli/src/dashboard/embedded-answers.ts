// The answers about one run that a report or a site holds, since it has no server to ask.

import { evenlySpaced } from "@flockwork/analysis";
import { atlasIn, championRecordsOf, descentOf, type RunReader } from "@flockwork/lab";
import {
  changesOf,
  cohortOf,
  detailOf,
  erasIn,
  historyOf,
  MOST,
  sampleOf,
  tracksIn,
} from "./answers.ts";

/** Whole generations are embedded up to about this many genomes. The first, the last and the champion's generation always are. */
const GENOMES = 1300;

/** Each answer under the path at which the server would give it. */
export function embeddedAnswers(id: string, run: RunReader): Record<string, unknown> {
  const base = `api/runs/${encodeURIComponent(id)}`;
  const spread = evenlySpaced(
    run.length,
    Math.max(2, Math.floor(GENOMES / run.experiment.ga.population)),
  );
  const ofFlocks = run.flocks.flatMap((flock, side) => [
    [`${base}/${flock}/history`, historyOf(run, flock)],
    [`${base}/${flock}/sample`, sampleOf(run, flock)],
    [`${base}/${flock}/descent`, descentOf(run, flock, MOST.points)],
    ...spread
      .concat(championRecordsOf(run)[side]?.holder.generation ?? [])
      .map((generation) => [`${base}/${flock}/${generation}`, cohortOf(run, generation, flock)]),
  ]);
  return {
    [base]: detailOf(id, run),
    [`${base}/atlas`]: atlasIn(run),
    [`${base}/tracks`]: tracksIn(run),
    [`${base}/changes`]: changesOf(run),
    [`${base}/eras`]: erasIn(run),
    ...Object.fromEntries(ofFlocks),
  };
}
