import { existsSync } from "node:fs";
import type { Experiment } from "@flockwork/ga";

/** A name for a new run that no file has yet. */
export function freeName({ name, seed }: Experiment): string {
  const stem = `${
    name
      .replace(/[^\p{L}\p{N}]+/gu, "-")
      .replace(/^-|-$/g, "")
      .slice(0, 40) || "run"
  }-${seed}`;
  for (let copy = 1; ; copy++) {
    const path = copy === 1 ? `${stem}.flock` : `${stem}-${copy}.flock`;
    if (!existsSync(path)) return path;
  }
}
