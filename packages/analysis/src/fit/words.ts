// A fit in words, the same on the command line and in the dashboard.

import type { FlockName } from "@flockwork/core";
import { type Experiment, scoreOf } from "@flockwork/ga";
import type { Comparison } from "../comparison.ts";
import { count, figure } from "../wording.ts";
import type { GeneFinding } from "./open-genes.ts";
import type { FitReport } from "./report.ts";

/**
 * Two fits of the same model can differ this much in skill, so a smaller difference means nothing even if it is
 * consistent.
 */
export const LEAST_SKILL = 0.005;
/** With fewer held-out blocks than this, an interval is very wide. */
const FEW_BLOCKS = 4;
/** A note is given if a mean in free flight differs from the recording's by more than this factor. */
const UNLIKE = 1.25;

export const SKILL_MEANS =
  "Skill compares the model's forecast with a guess that every animal keeps flying straight on. It is 1 − the model's error / that guess's error, so 0 is no better than the guess, and 1 is perfect.";

export const CLEAR_MEANS = `A skill, or a change in it, counts as clear only if its whole interval is above ${LEAST_SKILL}, since two fits of one model can differ by that much.`;

export function fitSentence({ skill }: Comparison, { socialSkill }: FitReport): string {
  const skilful = skill !== undefined && skill.low > LEAST_SKILL;
  if (socialSkill.low > LEAST_SKILL && skilful)
    return "Social forces clearly improve the forecast of tracks that the fit never saw.";
  if (socialSkill.low > LEAST_SKILL)
    return "Social forces help, but the model does not clearly beat flying straight on.";
  return skilful
    ? "The model beats flying straight on, but its social forces add no clear skill."
    : "The model does not clearly beat flying straight on, and its social forces add no clear skill.";
}

/** Such as "1,000 windows, drawn at random from 7 held-out recordings". */
export function heldOutWords({
  seeds,
  blocks = 0,
  fit,
}: Pick<Comparison, "seeds" | "blocks" | "fit">): string {
  const windows = count(seeds, "window");
  if (fit?.unit === "recording")
    return `${windows}, drawn at random from ${count(blocks, "held-out recording")}`;
  return `${windows}, drawn at random from ${count(blocks, "held-out stretch", "held-out stretches")} of the tracks`;
}

/** Says where a fit's intervals come from. */
export function intervalSentences(test: Pick<Comparison, "seeds" | "blocks" | "fit">): string {
  return `The 95 % intervals are from ${heldOutWords(test)}. Windows can overlap or repeat, so the sample size is ${test.blocks}.`;
}

/** Whether a very different allele fits about as well, or another gene can make up for a change in this one. */
function isOpen({ tried, worse, tradesWith }: GeneFinding): boolean {
  return tradesWith.length > 0 || tried.some((allele, side) => allele !== null && !worse[side]);
}

function hasUnknownSign({ tried: [below, above] }: GeneFinding): boolean {
  return Number(below) < 0 && Number(above) > 0;
}

export function isPinnedDown(gene: GeneFinding): boolean {
  return gene.worse.includes(true) && !isOpen(gene) && !hasUnknownSign(gene);
}

/** What the tracks say of one gene. */
export function findingWords(gene: GeneFinding): string {
  const { tried, worse, tradesWith } = gene;
  if (tradesWith.length > 0)
    return `not pinned down: a change in ${tradesWith.join(" or ")} makes up for it`;
  const where = (wanted: boolean): string[] =>
    tried.flatMap((allele, side) =>
      allele !== null && worse[side] === wanted ? figure(allele) : [],
    );
  const [bad, good] = [where(true), where(false)];
  if (bad.length === 2 && hasUnknownSign(gene))
    return `near zero, with an unknown sign: the fit is worse at ${bad.join(" and at ")}`;
  if (good.length === 0)
    return bad.length === 0
      ? "not tested: its range is too narrow"
      : `pinned down: the fit is worse at ${bad.join(" and at ")}`;
  return bad.length > 0
    ? `not pinned down: the fit is worse at ${bad[0]}, but not clearly at ${good[0]}`
    : `not pinned down: the fit is not clearly worse at ${good.join(" or at ")}`;
}

/** Whether a fit is limited by how few tracks there are to test it on, so that a longer search would not help. */
export function hasFewBlocks({ fit, blocks = 0 }: Comparison): boolean {
  return fit !== undefined && blocks < FEW_BLOCKS;
}

/** What a reader of a fit should know before trusting it. `byError` is what `isScoredByError` says of it. */
export function fitNotes(test: Comparison, byError: boolean): string[] {
  const { fit, blocks = 0 } = test;
  if (!fit) return [];
  const open = fit.genes.filter(isOpen).map(({ name }) => name);
  const unlike = fit.flight.quantities
    .filter(
      ({ recorded, model }) =>
        Math.max(recorded.mean, model.mean) > UNLIKE * Math.min(recorded.mean, model.mean),
    )
    .map(
      ({ name, recorded, model }) =>
        `${name} is ${figure(model.mean)} against their ${figure(recorded.mean)}`,
    );
  return [
    "A good forecast does not prove that the animals follow this rule. Another rule may forecast as well, and animals that react to the same outside thing look as if they reacted to each other.",
    fit.socialSkill.low <= LEAST_SKILL &&
      "The animals may still react to each other, although the social forces add no clear skill. The tracks may be too short or too noisy to tell, or the animals may follow a rule that this model lacks.",
    open.length > 0 &&
      `The tracks do not pin down ${open.join(", ")}. Very different values fit them about as well, so do not read much into ${open.length > 1 ? "their values" : "its value"}. More tracks, or a model with fewer forces, would help.`,
    unlike.length > 0 &&
      `Left to fly freely, the model differs from the animals: its mean ${unlike.join(", and its mean ")}. The fit rewards short forecasts, and those can be good even if a long flight is not.`,
    hasFewBlocks(test) &&
      `Only ${blocks} stretches of the tracks are held out for testing, so the intervals are wide. Longer tracks or a shorter tracks.horizon would give more, but more generations would not. Fit again with other seeds, and report only what the fits agree on.`,
    !byError &&
      "The search tried to raise your own score or fitness, and not to lower the error of the forecast. So the skill may be lower than the model could reach.",
  ].filter((note) => note !== false);
}

/** The score of a fit that has none of its own. */
export const LOWEST_ERROR = "-flock.forecastError";

/** Whether a flock's fitness is its forecast error with a minus sign. A user's own fitness function replaces that. */
export function isScoredByError(
  experiment: Experiment,
  flock: FlockName,
  hasOwnFitness: boolean,
): boolean {
  return !hasOwnFitness && scoreOf(experiment, flock) === LOWEST_ERROR;
}
