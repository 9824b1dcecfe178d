import { LIMITS, RunReader, racesIn, withFitness } from "@flockwork/lab";
import { print } from "../display/print.ts";
import { racesText } from "../display/race.ts";
import { type FitnessFlag, ifGiven, type JsonFlag, wholeNumber } from "../flags.ts";
import { type WorkerFlags, withEvaluator } from "../workers.ts";

type Flags = FitnessFlag & WorkerFlags & JsonFlag & { eras?: string; matches?: string };

export default async function race(path: string, flags: Flags): Promise<void> {
  const eras = ifGiven(flags.eras, (text) => wholeNumber("--eras", text, 2, LIMITS.entrants));
  const seeds = ifGiven(flags.matches, (text) => wholeNumber("--matches", text, 2, 1000));
  const run = new RunReader(path);
  try {
    const races = await withFitness(flags.fitness, undefined, (fitness) =>
      withEvaluator(flags, (evaluator) => racesIn(run, evaluator, { eras, seeds, fitness })),
    );
    print(flags.json, { run: path, races }, () => racesText(races));
  } finally {
    run.close();
  }
}
