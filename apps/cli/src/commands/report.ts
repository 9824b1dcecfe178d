import { basename } from "node:path";
import { evenlySpaced } from "@flockwork/analysis";
import { atlasIn, descentOf, printable, titlesOf, withRun } from "@flockwork/lab";
import {
  cohortOf,
  detailOf,
  entryOf,
  erasIn,
  historyOf,
  MOST,
  sampleOf,
  tracksIn,
} from "../dashboard/answers.ts";
import { standalonePage } from "../dashboard/page.ts";
import { writeOutput } from "../output-file.ts";

/** A report holds whole generations up to about this many genomes, and always the first, the last and the champion's. */
const GENOMES = 1300;

export default function report(path: string, flags: { out: string }): void {
  const id = basename(path);
  const base = `api/runs/${encodeURIComponent(id)}`;
  const page = withRun(path, (run) => {
    const spread = evenlySpaced(
      run.length,
      Math.max(2, Math.floor(GENOMES / run.experiment.ga.population)),
    );
    const ofFlocks = run.flocks.flatMap((flock, side) => [
      [`${base}/${flock}/history`, historyOf(run, flock)],
      [`${base}/${flock}/sample`, sampleOf(run, flock)],
      [`${base}/${flock}/descent`, descentOf(run, flock, MOST.points)],
      ...spread
        .concat(titlesOf(run)[side]?.holder.generation ?? [])
        .map((generation) => [`${base}/${flock}/${generation}`, cohortOf(run, generation, flock)]),
    ]);
    const answers = {
      "api/runs": { runs: [entryOf(id, path)], sweeps: [], tournaments: [] },
      [base]: detailOf(id, run),
      [`${base}/atlas`]: atlasIn(run),
      [`${base}/tracks`]: tracksIn(run),
      [`${base}/eras`]: erasIn(run),
      ...Object.fromEntries(ofFlocks),
    };
    return standalonePage(answers, run.experiment.world.depth !== null);
  });
  writeOutput(flags.out, (append) => append(page));
  console.log(`Wrote ${printable(flags.out)}. It opens in a browser, with no server.`);
}
