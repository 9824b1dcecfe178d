import type { Experiment } from "@flockwork/ga";
import type { RunSummary } from "./run-summary.ts";
import { figure } from "./wording.ts";

/** A flock this much more widely spaced than its opponent has changed in kind. */
const SPREAD_OUT = 1.3;

/** What a reader of a run's verdict should know before trusting it. */
export function caveats(
  { ga, rival, flocks }: Experiment,
  { test, champion, generations }: RunSummary,
): string[] {
  if (!test || !champion) return [];
  const { first, second } = test.measures.spacing;
  const notes: [boolean, string][] = [
    [
      champion.lastChallenge + 1 < 0.75 * generations,
      `Validation could not afford a challenge after generation ${champion.lastChallenge}, so later genomes could not become champion. Run longer, or raise validation.share.`,
    ],
    [
      ga.arena === "shared",
      "Genomes shared a flock, so its health and the rival's were the same for all and selected nothing. Set ga.arena to separate for stronger selection.",
    ],
    [
      first.low > SPREAD_OUT * second.high,
      `The champion flocks more loosely: spacing ${figure(first.mean)} against ${figure(second.mean)}. To keep it together, give spacing a target range, as the preset contest-flocking does.`,
    ],
    [
      test.verdict === "first" && ga.strategy !== "random" && !rival && !flocks.red.evolve,
      "Beating hand tuning can be a low bar. The honest baseline is random search at the same budget: set ga.strategy to random.",
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}
