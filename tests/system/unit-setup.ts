import type { TestProject } from "vitest/node";
import { buildKernel } from "../../scripts/build-kernel.ts";
import { buildPresets } from "../../scripts/build-presets.ts";

async function generate(): Promise<void> {
  buildPresets();
  await buildKernel();
}

/** The kernel and the presets are all that unit tests need built. */
export default async function setup(project: TestProject): Promise<void> {
  await generate();
  project.onTestsRerun(generate);
}
