// Compares and explains flocks that the user names: it chooses the experiment that they play in, and builds the
// referee.

import {
  type Comparison,
  type Explanation,
  explain,
  explainFit,
  lostSettingsSentence,
  playComparison,
} from "@flockwork/analysis";
import { chromosomeOf, type FlockName, genomeFrom, hasRival } from "@flockwork/core";
import {
  absentFitness,
  clashesBetween,
  duelFlocks,
  type Evaluator,
  type Experiment,
  type Fitness,
  lostSettings,
  marginBasis,
  Referee,
  takesOwnFitness,
  withSharedGeneLayouts,
} from "@flockwork/ga";
import { checkGenes } from "../checks/genes.ts";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { genesSetBy } from "../experiment/overrides.ts";
import { compareFits } from "../fitting/compare-fits.ts";
import type { Source } from "../input/source.ts";
import {
  assignedFlock,
  companionsIn,
  geneLayoutIn,
  genomeWithOverrides,
  hostRunOf,
  warnOfUnusedRival,
} from "../loading/assign-flocks.ts";
import { type FlockSource, genesIn, genomeFor } from "../loading/flock-source.ts";
import { experimentFor } from "../loading/load.ts";

/** The conditions under which the user wants flocks to be compared. */
export interface ComparisonOptions {
  /** By default the experiment of the first run among the flocks. */
  experiment?: string | object;
  overrides: Source[];
  fitness?: Fitness;
  /** Red's champion flies as red, even if it could fly as blue. */
  asItself?: boolean;
  /**
   * Receives warnings about settings that a flock loses under these conditions, and about flags that have no effect.
   */
  warn(text: string): void;
}

/**
 * Handles a run that was evolved with a fitness file which has not been given again. Its experiment's weights must not
 * silently take that file's place. So this throws if the verdict needs a fitness, and otherwise returns one that
 * reports itself as missing.
 */
function standInForOwnFitness(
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
      const layout = geneLayoutIn(other);
      const [key] = one.experiment && layout ? clashesBetween(one.experiment, layout) : [];
      if (key)
        throw new InputError(
          `${one.label} and ${other.label} have different formulas at ${key}, so the genes of one would mean something else in the other's world. To play both in one of the two experiments, name it with --experiment.`,
        );
    }
  }
}

function warnOfDifferences(
  flocks: FlockSource[],
  experiment: Experiment,
  flown: FlockName,
  options: ComparisonOptions,
): void {
  const host = hostRunOf(flocks, options.experiment !== undefined);
  for (const { label, experiment: own } of flocks) {
    // Settings are compared with the host run's stored experiment, so that the user's own changes to it are not warned
    // of.
    const lost = own ? lostSettings(own, host?.experiment ?? experiment, flown) : [];
    const whose = host
      ? ` The settings here are those of ${host.label}, the first run named. Name the runs in the other order too, or choose with --experiment.`
      : "";
    if (lost.length > 0) options.warn(printable(lostSettingsSentence(label, lost) + whose));
  }
  warnOfUnusedRival(experiment, [flown], options);
  const set = duelFlocks(experiment, flown).flatMap((name) =>
    genesSetBy(options.overrides, experiment, name),
  );
  for (const flock of flocks) {
    const kept = Object.keys(genesIn(flock)).filter((gene) => set.includes(gene));
    if (kept.length > 0)
      options.warn(
        `${flock.label} keeps its own ${kept.join(", ")}, since setting a gene here changes only its hand-tuned value. To play it with that value, use simulate --flock.`,
      );
  }
}

/** The one flock that all of some sources fly as. */
function commonFlock(flocks: FlockSource[], experiment: Experiment): FlockName {
  const known = flocks.filter(({ flock }) => flock !== undefined);
  const [flown, ...others] = (known.length > 0 ? known : flocks).map((one) =>
    assignedFlock(one, experiment),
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
export function refereeFor(
  flocks: FlockSource[],
  options: ComparisonOptions,
  evaluator: Evaluator,
): Referee {
  if (options.experiment === undefined) checkFormulasAgree(flocks);
  const given = experimentFor(options.experiment, flocks, { overrides: options.overrides });
  const red = options.asItself && flocks[0].flock === "red" && hasRival(given);
  const flown = red ? "red" : commonFlock(flocks, given);
  const experiment = withSharedGeneLayouts(
    given,
    flocks.flatMap((flock) => geneLayoutIn(flock) ?? []),
    flown,
  );
  warnOfDifferences(flocks, experiment, flown, options);
  const fitness =
    options.fitness ??
    (options.experiment === undefined
      ? standInForOwnFitness(experiment, flocks, flown)
      : undefined);
  if (fitness && !takesOwnFitness(experiment, flown))
    options.warn(`The fitness file is not used, since ${flown} has a score of its own.`);
  const host = hostRunOf(flocks, options.experiment !== undefined);
  const champions = companionsIn(host, experiment, flown).map((one) => [
    one.flock,
    genomeWithOverrides(options.overrides, one, experiment, one.flock ?? ""),
  ]);
  return new Referee(experiment, evaluator, fitness, flown, Object.fromEntries(champions));
}

/** Compares two genomes on the experiment's test seeds. If they play head to head, the first flies as blue. */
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
  const genes = genesIn(second);
  const fitsBlue = checkGenes(genes, chromosome, []).length === 0;
  const asBlue = fitsBlue ? genomeFrom(chromosome, genes) : undefined;
  return (await playComparison(referee, genomes, test.matches, asBlue)).comparison;
}

/** Compares two flocks under the user's options. Two fits are different models, so each plays in its own world. */
export async function compareUnder(
  flocks: FlockSource[],
  options: ComparisonOptions,
  evaluator: Evaluator,
): Promise<{ experiment: Experiment; comparison: Comparison }> {
  const fits =
    options.experiment === undefined && flocks.every(({ experiment }) => experiment?.tracks?.data);
  const referees = (fits ? flocks.map((flock) => [flock]) : [flocks]).map((some) =>
    refereeFor(some, options, evaluator),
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
