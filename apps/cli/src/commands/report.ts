import { basename } from "node:path";
import { printable, titlesOf, withRun } from "@flockwork/lab";
import { detailOf, historyOf } from "../dashboard/answers.ts";
import { standalonePage } from "../dashboard/page.ts";
import { writeOutput } from "../output-file.ts";

export default function report(path: string, flags: { out: string }): void {
  const id = basename(path);
  const base = `api/runs/${encodeURIComponent(id)}`;
  const answers = withRun(path, (run) => {
    const detail = detailOf(id, run);
    const origins = titlesOf(run).flatMap((title, side) => {
      const [flock, generation] = [run.flocks[side], title?.holder.generation];
      return generation === undefined
        ? []
        : [[`${base}/${flock}/${generation}`, run.cohort(generation, flock)]];
    });
    return {
      "api/runs": { runs: [{ id, summary: detail.summary }], sweeps: [], tournaments: [] },
      [base]: detail,
      ...Object.fromEntries(
        run.flocks.map((flock) => [`${base}/${flock}/history`, historyOf(run, flock)]),
      ),
      ...Object.fromEntries(origins),
    };
  });
  writeOutput(flags.out, (append) => append(standalonePage(answers)));
  console.log(`Wrote ${printable(flags.out)}. It opens in a browser, with no server.`);
}
