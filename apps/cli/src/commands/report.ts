import { basename } from "node:path";
import { printable, withRun } from "@flockwork/lab";
import { entryOf } from "../dashboard/answers.ts";
import { embeddedAnswers } from "../dashboard/embedded-answers.ts";
import { standalonePage } from "../dashboard/page.ts";
import { writeOutput } from "../output-file.ts";

export default function report(path: string, flags: { out: string }): void {
  const id = basename(path);
  const page = withRun(path, (run) => {
    const listing = { runs: [entryOf(id, path)], sweeps: [], tournaments: [] };
    return standalonePage(
      { "api/runs": listing, ...embeddedAnswers(id, run) },
      run.experiment.world.depth !== null,
    );
  });
  writeOutput(flags.out, (append) => append(page));
  console.log(`Wrote ${printable(flags.out)}. It opens in a browser, with no server.`);
}
