import {
  count,
  figure,
  heldSentence,
  inequalitySentence,
  isSmallLoss,
  lossWords,
  marginUnit,
  testedNames,
  withInterval,
} from "@flockwork/analysis";
import { inequalities } from "@flockwork/ga";
import { explainFlock, HAND_TUNED, printable, readFlock } from "@flockwork/lab";
import { type ComparisonFlags, withReferee } from "../comparison-flags.ts";
import { forcesText } from "../display/fit.ts";
import { colours, command, print, table, wrapped } from "../display/print.ts";
import { note } from "../display/progress.ts";

export default async function explain(reference: string, flags: ComparisonFlags): Promise<void> {
  const flock = readFlock(reference);
  if (flock.experiment?.tracks?.data)
    note("Fitting the model again without each of its forces, which can take a few minutes.");
  const { referee, explanation } = await withReferee(
    [flock],
    flags,
    async (own) => ({ referee: own, explanation: await explainFlock(own, flock) }),
    true,
  );
  const { experiment } = referee;
  const { name, seed } = experiment;
  const { unit, unscored, seeds, margin, traits } = explanation;
  const unequal = inequalities(experiment, referee.flock);
  const [, opponent] = testedNames(experiment, referee.flock);
  const traitsText = (): string[] => [
    colours.bold(
      `${flock.label} has a margin of ${withInterval(margin)} ${marginUnit(unit)} over ${opponent === HAND_TUNED && unequal.length > 0 ? "hand-tuned red" : opponent}.`,
    ),
    printable(
      heldSentence(experiment, {
        flock: referee.flock,
        companions: Object.keys(referee.champions),
      }),
    ),
    unequal.length > 0
      ? wrapped(
          `${printable(inequalitySentence(unequal))} Part of that margin may come from those differences, but the losses below do not.`,
          "  ",
        )
      : "",
    unscored ? wrapped(`There are no losses in fitness. ${unscored}`, "") : "",
    "This is what it loses when one trait goes back to hand-tuned:",
    table(
      ["trait", "value", "hand-tuned", "loss (95 %)", ""],
      traits.map((trait) => [
        trait.name,
        figure(trait.value),
        figure(trait.handTuned),
        withInterval(trait.loss),
        lossWords(trait, margin),
      ]),
    ),
    colours.dim(
      wrapped(
        `Each loss compares two flocks on the same ${count(seeds, "test seed")}. One trait in twenty may seem clear by luck. Traits act together, so the losses need not add up to the margin.`,
        "  ",
      ),
    ),
    traits.some((trait) => trait.verdict === "unclear" || isSmallLoss(trait, margin))
      ? colours.dim(
          wrapped(
            `A small loss, or no clear one, may only mean that the hand-tuned value was good already. To try other values of a gene: ${command("simulate", "--flock", reference, "--vary", "GENE=A,B,C", "--matches", "20")}`,
            "  ",
          ),
        )
      : "",
  ];
  // A fit's hand-tuned genes are only first guesses, so its losses against them say little.
  print(flags.json, { flock: flock.label, experiment: name, seed, ...explanation }, () => [
    `${name}, seed ${seed}`,
    ...(explanation.forces ? forcesText(explanation) : traitsText()),
  ]);
}
