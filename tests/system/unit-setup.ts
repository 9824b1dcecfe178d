import type { TestProject } from "vitest/node";
import { buildKernel } from "../../scripts/build-kernel.ts";

/** The kernel is the one thing that unit tests need built. */
export default async function setup(project: TestProject): Promise<void> {
  await buildKernel();
  project.onTestsRerun(buildKernel);
}
