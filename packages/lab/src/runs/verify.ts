import { type Evaluator, matchesOf, scenarioOf } from "@flockwork/ga";
import type { RunReader, StoredMatch } from "./reader.ts";

export interface Mismatch {
  /** Null for a test match. */
  generation: number | null;
  seed: number;
  stored: string;
  replayed: string;
}

export interface Verification {
  matches: number;
  mismatches: Mismatch[];
}

function trainingMatches(run: RunReader, generation: number): StoredMatch[] {
  const all = run.flocks.flatMap((flock) => {
    const cohort = run.cohort(generation, flock);
    return cohort.members.flatMap((_, slot) => matchesOf(cohort, slot, run.experiment.ga));
  });
  // Genomes that shared a flock played the same match.
  return [...new Map(all.map((match) => [JSON.stringify(match), match])).values()];
}

/** Plays matches again and checks their hashes. `null` among the generations is the test. */
export async function verifyRun(
  run: RunReader,
  generations: Iterable<number | null>,
  evaluator: Evaluator,
): Promise<Verification> {
  const verification: Verification = { matches: 0, mismatches: [] };
  for (const generation of generations) {
    const stored =
      generation === null
        ? run.flocks.flatMap((flock) => run.testMatches(flock))
        : trainingMatches(run, generation);
    const fixtures = stored.map(({ fixture }) => fixture);
    const results = await evaluator.play({
      scenario: scenarioOf(run.experiment),
      fixtures,
      measures: [],
    });
    verification.matches += stored.length;
    for (const [i, { seed, hash }] of results.entries()) {
      if (hash === stored[i].hash) continue;
      verification.mismatches.push({ generation, seed, stored: stored[i].hash, replayed: hash });
    }
  }
  return verification;
}
