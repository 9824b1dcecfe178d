import { figure } from "@flockwork/analysis";
import { BIN, timeNode } from "./command.ts";
import { report } from "./timing.ts";

export async function defaultRun(): Promise<void> {
  report("flockwork evolve --seed 1", `${figure(await timeNode(BIN, "evolve", "--seed", "1"))} s`);
}
