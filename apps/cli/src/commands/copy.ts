import { count } from "@flockwork/analysis";
import { copyRun, printable } from "@flockwork/lab";

export default async function copy(path: string, to: string): Promise<void> {
  console.log(`Wrote ${printable(to)}, with ${count(await copyRun(path, to), "generation")}.`);
}
