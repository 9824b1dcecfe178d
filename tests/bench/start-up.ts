import { figure } from "@flockwork/analysis";
import { BIN, timeNode } from "./command.ts";
import { median, report } from "./timing.ts";

export async function startUp(): Promise<void> {
  const [bare, help]: number[][] = [[], []];
  for (let round = 0; round < 15; round++) {
    bare.push(await timeNode("-e", "0"));
    help.push(await timeNode(BIN, "--help"));
  }
  report("node -e 0", `${figure(1000 * median(bare))} ms`);
  report("flockwork --help", `${figure(1000 * median(help))} ms`);
}
