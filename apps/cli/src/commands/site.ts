import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { basename, join } from "node:path";
import { count } from "@flockwork/analysis";
import { InputError, printable, withRun } from "@flockwork/lab";
import { entryOf, presetList } from "../dashboard/answers.ts";
import { embeddedAnswers } from "../dashboard/embedded-answers.ts";
import { ASSETS, asset, linkedPage } from "../dashboard/page.ts";
import { writeOutput } from "../output-file.ts";

const RUN_SCRIPT = /^run-\d+\.js$/;

export default function site(paths: string[], { out }: { out: string }): void {
  const index = join(out, "index.html");
  const rewritten = existsSync(index);
  if (rewritten && !readFileSync(index, "utf8").includes("Flockwork's viewer needs JavaScript"))
    throw new InputError(
      `${index} is not Flockwork's, and would be overwritten. Give a folder of its own, such as ${join(out, "flockwork")}.`,
    );
  const ids = paths.map((path) => basename(path));
  const twice = ids.find((id, i) => ids.indexOf(id) < i);
  if (twice)
    throw new InputError(
      `Two of the runs are named ${twice}. Give one of them another name, with "flockwork copy".`,
    );
  // Each script holds its run as a string for JSON.parse, so nothing from a run can become code.
  const scripts = paths.map((path, i) => {
    const answers = JSON.stringify(withRun(path, (run) => embeddedAnswers(ids[i], run)));
    return [
      `run-${i + 1}.js`,
      `globalThis.flockworkAnswers = { ...globalThis.flockworkAnswers, ...JSON.parse(${JSON.stringify(answers)}) };\n`,
    ];
  });
  const listing = {
    runs: paths.map((path, i) => entryOf(ids[i], path)),
    sweeps: [],
    tournaments: [],
  };
  const files = [
    ...[...ASSETS, "licenses.md", "space-licenses.md", "studio-licenses.md"].map((name) => [
      name,
      asset(name as Parameters<typeof asset>[0]),
    ]),
    ...scripts,
    ["index.html", linkedPage({ "api/runs": listing, "api/presets": presetList() })],
  ];
  // The scripts of an earlier site are removed, so that a run that was left out this time does not stay public.
  for (const name of rewritten ? readdirSync(out) : [])
    if (RUN_SCRIPT.test(name)) rmSync(join(out, name));
  for (const [name, text] of files) writeOutput(join(out, name), (append) => append(text));
  const held = paths.length > 0 ? `, with ${count(paths.length, "run")}` : "";
  console.log(
    `Wrote the gallery and the studio to ${printable(out)}${held}. Put that folder on any web host, under any path.`,
  );
}
