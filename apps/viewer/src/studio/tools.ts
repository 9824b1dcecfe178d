import { loadScript } from "../ui/script.ts";

/** What the script studio.js holds: the editor, the reading of a text, and the search. */
export type Tools = typeof import("./editor/index.ts");

declare global {
  var flockworkStudio: Tools;
}

export async function loadTools(): Promise<Tools> {
  await loadScript("studio.js");
  return globalThis.flockworkStudio;
}
