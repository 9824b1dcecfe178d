import { existsSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { isDeepStrictEqual } from "node:util";
import * as z from "zod";
import { InputError } from "../errors/errors.ts";
import { LIMITS } from "../input/limits.ts";
import { makeFolder } from "../runs/make-folder.ts";
import { writing } from "../runs/new-file.ts";
import { readStudyFile } from "./study-file.ts";
import { combinationsOf } from "./vary.ts";

export const SWEEP_FILE = "sweep.json";

const planSchema = z.object({
  format: z.literal(1),
  name: z.string(),
  /** Repeat r of every cell has this seed plus r, so that cells can be compared in pairs on the same seeds. */
  seed: z.int(),
  repeats: z.int().min(1),
  vary: z.record(z.string(), z.array(z.string()).min(1)),
});

/** What `sweep.json` holds. The results are always read from the runs beside it. */
export type SweepPlan = z.output<typeof planSchema>;

/** Every combination of the varied values, with the names of its run files. */
export function cellsOf({
  vary,
  repeats,
}: SweepPlan): { values: Record<string, string>; files: string[] }[] {
  if (repeats > LIMITS.repeats)
    throw new InputError(`A sweep of ${repeats} repeats is past the limit of ${LIMITS.repeats}.`);
  return combinationsOf(vary).map((values, cell) => {
    const words = Object.values(values)
      .join("_")
      .replace(/[^\w.]+/g, "-")
      .slice(0, 60);
    return {
      values,
      files: Array.from(
        { length: repeats },
        (_, repeat) => `${cell + 1}-${words}-r${repeat + 1}.flock`,
      ),
    };
  });
}

export function readPlan(folder: string): SweepPlan | undefined {
  const path = join(folder, SWEEP_FILE);
  return existsSync(path) ? readStudyFile(path, planSchema, "sweep") : undefined;
}

/**
 * Stores a plan. If the folder has one already, the new plan must be the same, except that it may have more repeats.
 */
export function writePlan(folder: string, plan: SweepPlan): void {
  const before = readPlan(folder) ?? plan;
  const essence = ({ seed, vary }: SweepPlan): unknown => [seed, Object.entries(vary)];
  if (!isDeepStrictEqual(essence(before), essence(plan)) || before.repeats > plan.repeats) {
    throw new InputError(
      `${folder} holds a sweep with another --vary or --seed, or more --repeats. Pick another folder.`,
    );
  }
  const path = join(folder, SWEEP_FILE);
  writing(path, () => {
    makeFolder(folder);
    writeFileSync(`${path}-new`, `${JSON.stringify(plan, null, 2)}\n`);
    renameSync(`${path}-new`, path);
  });
}
