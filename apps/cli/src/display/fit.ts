import {
  CLEAR_MEANS,
  type Comparison,
  count,
  type Distribution,
  type Explanation,
  type FitReport,
  figure,
  findingWords,
  fitSentence,
  intervalSentences,
  LOSS_WORDS,
  SKILL_MEANS,
  withInterval,
} from "@flockwork/analysis";
import type { Experiment } from "@flockwork/ga";
import { colours, table, wrapped } from "./print.ts";

function spread({ mean, low, high }: Distribution): string {
  return `${figure(mean)}, mostly ${figure(low)} to ${figure(high)}`;
}

/** The verdict of a fit, what its tracks say of each gene, and its free flight. */
export function fitText(test: Comparison, fit: FitReport, { tracks }: Experiment): string[] {
  const { skill = fit.alone.skill, measures } = test;
  const { flights, seconds, quantities } = fit.flight;
  const [error, straight] = [measures.forecastError, measures.straightError].map(({ first }) =>
    figure(first.mean),
  );
  return [
    [
      colours.bold(fitSentence(test, fit)),
      `  skill                  ${withInterval(skill)}`,
      `  with no social force   ${withInterval(fit.alone.skill)}`,
      `  difference             ${withInterval(fit.socialSkill)}`,
      `  error                  ${error} after ${figure(tracks?.horizon ?? 0)} s, where flying straight on is ${straight} off`,
      colours.dim(
        wrapped(
          `The error is a mean distance, in the tracks' unit of length. ${SKILL_MEANS} ${CLEAR_MEANS} ${intervalSentences(test)}`,
          "  ",
        ),
      ),
    ].join("\n"),
    `The fitted genes:\n${table(
      ["gene", "value", "what the tracks say"],
      fit.genes.map((gene) => [gene.name, figure(gene.value), findingWords(gene)]),
      [0, 2],
    )}`,
    [
      `Flying freely, from ${count(flights, "start")} and for ${figure(seconds)} s on average:`,
      table(
        ["", "recorded", "model"],
        quantities.map(({ name, recorded, model }) => [name, spread(recorded), spread(model)]),
      ),
      colours.dim("  Each is a mean, and then the 10th and 90th percentiles."),
    ].join("\n"),
  ];
}

/** Which forces a fit needs. */
export function forcesText({ forces = [], seeds, blocks }: Explanation): string[] {
  return [
    colours.bold("This is the skill that is lost when the model is fitted anew without one force:"),
    table(
      ["force", "loss (95 %)", ""],
      forces.map(({ name, loss, verdict }) => [
        name,
        withInterval(loss),
        verdict === "harms" ? "better without it" : LOSS_WORDS[verdict],
      ]),
    ),
    colours.dim(
      wrapped(
        `${intervalSentences({ seeds, blocks })} ${CLEAR_MEANS} Two forces that can do each other's work may both show no clear loss.`,
        "  ",
      ),
    ),
  ];
}
