import { basename } from "node:path";
import { printable, withRun } from "@flockwork/lab";
import { detailOf, historyOf } from "../dashboard/answers.ts";
import { standalonePage } from "../dashboard/page.ts";
import { writeOutput } from "../output-file.ts";

export default function report(path: string, flags: { out: string }): void {
  const id = basename(path);
  const base = `api/runs/${encodeURIComponent(id)}`;
  const answers = withRun(path, (run) => {
    const detail = detailOf(id, run);
    const { champion } = detail.summary;
    return {
      "api/runs": { runs: [{ id, summary: detail.summary }] },
      [base]: detail,
      ...Object.fromEntries(
        run.flocks.map((flock) => [`${base}/${flock}/history`, historyOf(run, flock)]),
      ),
      ...(champion && { [`${base}/blue/${champion.generation}`]: run.cohort(champion.generation) }),
    };
  });
  writeOutput(flags.out, (append) => append(standalonePage(answers)));
  console.log(`Wrote ${printable(flags.out)}. It opens in a browser, with no server.`);
}
