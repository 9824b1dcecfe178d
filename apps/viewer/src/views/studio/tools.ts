import { loadScript } from "../../browser/script.ts";

/** The exports of the separate script studio.js: the editor, the parser of experiments, and the search. */
export type Tools = typeof import("./editor/index.ts");

declare global {
  var flockworkStudio: Tools;
}

export async function loadTools(): Promise<Tools> {
  await loadScript("studio.js");
  return globalThis.flockworkStudio;
}
