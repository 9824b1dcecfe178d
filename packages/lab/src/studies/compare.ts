import {
  type Comparison,
  type Explanation,
  explain,
  explainFit,
  judge,
  lostSettingsSentence,
} from "@flockwork/analysis";
import { chromosomeOf, type FlockName, genomeFrom, hasRival } from "@flockwork/core";
import {
  absentFitness,
  clashesBetween,
  duelFlocks,
  type Evaluator,
  type Experiment,
  evenlyMatched,
  type Fitness,
  lostSettings,
  marginBasis,
  Referee,
  takesOwnFitness,
} from "@flockwork/ga";
import {
  companionsIn,
  flownBy,
  genomeUnder,
  hostOf,
  lenderIn,
  warnOfIdleRival,
} from "../loading/assign-flocks.ts";
import { InputError } from "../errors/errors.ts";
import { checkGenes } from "../checks/genes.ts";
import { genesSetBy } from "../experiment/overrides.ts";
import { experimentFor } from "../loading/load.ts";
import { type FlockSource, genesIn, genomeFor } from "../loading/flock-source.ts";
import type { Source } from "../input/source.ts";
import { printable } from "../errors/suggest.ts";
import { compareFits } from "../fitting/compare-fits.ts";

/** What the user said that flocks should meet under. */
export interface Terms {
  /** By default the experiment of the first run among the flocks. */
  experiment?: string | object;
  overrides: Source[];
  fitness?: Fitness;
  /** Red's champion flies as red, even if it could fly as blue. */
  asItself?: boolean;
  /** Told of what a flock has lost by playing under them, and of what they do not change. */
  warn(text: string): void;
}

/** A run that had a fitness of its own is never scored by its experiment's weights unasked. */
function inPlaceOfOwn(
  experiment: Experiment,
  flocks: FlockSource[],
  flown: FlockName,
): Fitness | undefined {
  const own = flocks.find((flock) => flock.fitness);
  if (!own) return undefined;
  const reason = `${own.label} was evolved with the fitness in ${own.fitness}. Give it with --fitness, or name an --experiment to score by.`;
  if (flown !== "blue" || marginBasis(experiment, flown) === "fitness")
    throw new InputError(reason);
  return absentFitness(reason);
}

function checkFormulasAgree(flocks: FlockSource[]): void {
  for (const [i, one] of flocks.entries()) {
    for (const other of flocks.slice(i + 1)) {
      const lender = lenderIn(other);
      const [key] = one.experiment && lender ? clashesBetween(one.experiment, lender) : [];
      if (key)
        throw new InputError(
          `${one.label} and ${other.label} have different formulas at ${key}, so the genes of one would mean something else in the other's world. To play both under one of them, name it with --experiment.`,
        );
    }
  }
}

function warnOfTerms(
  flocks: FlockSource[],
  experiment: Experiment,
  flown: FlockName,
  terms: Terms,
): void {
  const host = hostOf(flocks, terms.experiment !== undefined);
  for (const { label, experiment: own } of flocks) {
    // What the user has changed in a run's own experiment needs no telling.
    const lost = own ? lostSettings(own, host?.experiment ?? experiment, flown) : [];
    const whose = host
      ? ` The settings here are those of ${host.label}, the first run named. Name the runs in the other order too, or choose with --experiment.`
      : "";
    if (lost.length > 0) terms.warn(printable(lostSettingsSentence(label, lost) + whose));
  }
  warnOfIdleRival(experiment, [flown], terms);
  const set = duelFlocks(experiment, flown).flatMap((name) =>
    genesSetBy(terms.overrides, experiment, name),
  );
  for (const flock of flocks) {
    const kept = Object.keys(genesIn(flock, () => [])).filter((gene) => set.includes(gene));
    if (kept.length > 0)
      terms.warn(
        `${flock.label} keeps its own ${kept.join(", ")}: here a value that is set is only the hand-tuned one. To play it with that value, use simulate --flock.`,
      );
  }
}

/** The one flock that all of some sources fly as. */
function flownByAll(flocks: FlockSource[], experiment: Experiment): FlockName {
  const known = flocks.filter(({ flock }) => flock !== undefined);
  const [flown, ...others] = (known.length > 0 ? known : flocks).map((one) =>
    flownBy(one, experiment),
  );
  // Blue and red can meet head to head.
  const odd = others.findIndex((other) => !duelFlocks(experiment, flown).includes(other));
  if (odd < 0) return flown;
  const [first, other] = [known[0].label, known[odd + 1].label];
  throw new InputError(
    `${first} is for the flock ${flown} and ${other} for ${others[odd]}, so neither can be called better. To watch them meet, use simulate with --flock for each. To test one against the other's genes, name that other with --rival.`,
  );
}

/** The referee of a comparison or a tournament. */
export function refereeFor(flocks: FlockSource[], terms: Terms, evaluator: Evaluator): Referee {
  if (terms.experiment === undefined) checkFormulasAgree(flocks);
  const given = experimentFor(terms.experiment, flocks, { overrides: terms.overrides });
  const red = terms.asItself && flocks[0].flock === "red" && hasRival(given);
  const flown = red ? "red" : flownByAll(flocks, given);
  const experiment = evenlyMatched(
    given,
    flocks.flatMap((flock) => lenderIn(flock) ?? []),
    flown,
  );
  warnOfTerms(flocks, experiment, flown, terms);
  const fitness =
    terms.fitness ??
    (terms.experiment === undefined ? inPlaceOfOwn(experiment, flocks, flown) : undefined);
  if (fitness && !takesOwnFitness(experiment, flown))
    terms.warn(`The fitness file is not used, since ${flown} has a score of its own.`);
  const host = hostOf(flocks, terms.experiment !== undefined);
  const champions = companionsIn(host, experiment, flown).map((one) => [
    one.flock,
    genomeUnder(terms.overrides, one, experiment, one.flock ?? ""),
  ]);
  return new Referee(experiment, evaluator, fitness, flown, Object.fromEntries(champions));
}

/** Two genomes on the experiment's test seeds. Against red, the first flies as blue. */
export async function compareFlocks(
  referee: Referee,
  [first, second]: FlockSource[],
): Promise<Comparison> {
  const { experiment, flock } = referee;
  const { test } = experiment;
  const genomes = [
    genomeFor(first, experiment, flock),
    genomeFor(second, experiment, duelFlocks(experiment, flock)[1]),
  ] as const;
  const chromosome = chromosomeOf(experiment, flock);
  const genes = genesIn(second, () => []);
  const fitsBlue = checkGenes(genes, chromosome, []).length === 0;
  const asBlue = fitsBlue ? genomeFrom(chromosome, genes) : undefined;
  return (await judge(referee, genomes, test.matches, asBlue)).comparison;
}

/** Two flocks under some terms. Two fits are different models, so each plays in its own world. */
export async function compareUnder(
  flocks: FlockSource[],
  terms: Terms,
  evaluator: Evaluator,
): Promise<{ experiment: Experiment; comparison: Comparison }> {
  const fits =
    terms.experiment === undefined && flocks.every(({ experiment }) => experiment?.tracks?.data);
  const referees = (fits ? flocks.map((flock) => [flock]) : [flocks]).map((some) =>
    refereeFor(some, terms, evaluator),
  );
  const [referee] = referees;
  const comparison = await (fits ? compareFits(referees, flocks) : compareFlocks(referee, flocks));
  return { experiment: referee.experiment, comparison };
}

/** What each trait of a flock is worth, against the experiment's own opponent. */
export function explainFlock(referee: Referee, flock: FlockSource): Promise<Explanation> {
  const { experiment } = referee;
  if (chromosomeOf(experiment, referee.flock).genes.length === 0)
    throw new InputError(
      `${referee.flock === "blue" ? "Blue" : `The flock ${referee.flock}`} has no genes in ${experiment.name}, so there is nothing to explain.`,
    );
  const genome = genomeFor(flock, experiment, referee.flock);
  return experiment.tracks?.data
    ? explainFit(referee, genome)
    : explain(referee, genome, experiment.test.matches);
}
