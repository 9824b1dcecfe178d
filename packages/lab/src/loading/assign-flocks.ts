// Decides which flock of an experiment gets the genes of a `FlockSource`, which is said to "fly as" that flock. It also
// warns where the experiment differs from the one in which the genes were evolved.

import { lostSettingsSentence } from "@flockwork/analysis";
import {
  chromosomeOf,
  type Fixture,
  type FlockName,
  flockNames,
  type Genome,
  hasRival,
  type Scenario,
  sectionOf,
  sizeKeyOf,
  withSection,
} from "@flockwork/core";
import {
  championsBeside,
  clashesBetween,
  type Experiment,
  type GeneLayout,
  geneLayoutOf,
  heldGenomes,
  leadFlockOf,
  lostSettings,
  rivalFlock,
  withGeneLayout,
} from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { printable } from "../errors/suggest.ts";
import { genesSetBy } from "../experiment/overrides.ts";
import type { Source } from "../input/source.ts";
import { type FlockSource, genomeFor } from "./flock-source.ts";

/** Refuses a flock that is not in every match. */
export function checkPresent({ label }: FlockSource, scenario: Scenario, flock: FlockName): void {
  const [least] = scenario.randomise[sizeKeyOf(flock)] ?? [1];
  if (!flockNames(scenario).includes(flock) || least === 0)
    throw new InputError(
      `${label} is for the flock ${printable(flock)}, which this experiment ${least === 0 ? "leaves out of some matches" : "does not have"}. Its flocks are ${flockNames(scenario).join(", ")}.`,
    );
}

/**
 * The flock that a source flies as. That is the flock that it was evolved as or, if that is unknown, the experiment's
 * lead flock. Red's genes fly as blue if blue has all their forces, so that they can play against red, or if there is
 * no red.
 */
export function assignedFlock(source: FlockSource, scenario: Scenario): FlockName {
  const { flock = leadFlockOf(scenario), experiment: own = scenario } = source;
  const fitsBlue = own.flocks.red.forces.every((force) =>
    scenario.flocks.blue.forces.includes(force),
  );
  if (flock === "red" && (fitsBlue || !hasRival(scenario)) && leadFlockOf(scenario) !== "red")
    return "blue";
  checkPresent(source, scenario, flock);
  return flock;
}

/**
 * The ranges and cues that gave a run's flock extra genes. The flock that it flies as needs them in order to take its
 * genome.
 */
export function geneLayoutIn({ experiment, flock = "blue" }: FlockSource): GeneLayout | undefined {
  return experiment && geneLayoutOf(experiment, flock);
}

/** Warns of each formula that the scenario defines differently from the experiment in which a source was evolved. */
export function warnOfClashes(
  source: FlockSource,
  scenario: Scenario,
  warn: (text: string) => void,
): void {
  const layout = geneLayoutIn(source);
  for (const key of layout ? clashesBetween(scenario, layout) : [])
    warn(
      `${source.label} was evolved with another formula at ${key}, so its genes may mean something else here.`,
    );
}

/**
 * Warns of the settings that a run's champion was evolved with, but does not have as the flock `as` of another
 * experiment.
 */
export function warnOfLostSettings(
  { label, experiment: own, flock = "blue" }: FlockSource,
  played: Experiment,
  as: FlockName,
  warn: (text: string) => void,
): void {
  if (!own) return;
  const { blue, red } = played.flocks;
  const flocks = as === flock ? played.flocks : { ...played.flocks, blue: red, red: blue };
  // The fitness and the scores are made equal first, since they do not matter to a flock that does not evolve here.
  const unscored = withSection(
    { ...played, flocks, fitness: own.fitness, score: own.score },
    flock,
    { score: sectionOf(own, flock).score },
  );
  const lost = lostSettings(own, unscored, flock);
  if (lost.length > 0) warn(printable(lostSettingsSentence(label, lost)));
}

/**
 * The first source that comes from a run, whose experiment is then played. Undefined if the user has `named` an
 * experiment.
 */
export function hostRunOf(sources: FlockSource[], named: boolean): FlockSource | undefined {
  return named ? undefined : sources.find(({ experiment }) => experiment);
}

/**
 * The champions of the run's other evolving flocks, which fly beside `flock` in the run's own experiment. A flock is
 * left out if the experiment no longer has it, or if the key `rival` fixes its genes.
 */
export function companionsIn(
  host: FlockSource | undefined,
  experiment: Experiment,
  flock: FlockName,
): FlockSource[] {
  if (!host?.experiment) return [];
  const { label, champions = {} } = host;
  return Object.entries(championsBeside(host.experiment, flock, champions))
    .filter(([name]) => flockNames(experiment).includes(name) && !(name in heldGenomes(experiment)))
    .map(([name, { genes }]) => ({
      label,
      flock: name,
      source: { name: `the ${name} champion of ${label}`, data: { genes } },
    }));
}

/** A source's genome, except that each gene which the `overrides` set takes their value. */
export function genomeWithOverrides(
  overrides: Source[],
  source: FlockSource,
  experiment: Experiment,
  flock: FlockName,
): Genome {
  const { genes } = chromosomeOf(experiment, flock);
  const set = genesSetBy(overrides, experiment, flock);
  return genomeFor(source, experiment, flock).map((allele, i) =>
    set.includes(genes[i].name) ? genes[i].handTuned : allele,
  );
}

/** Warns if the `overrides` name a rival for a flock that already has other genes in this match. */
export function warnOfUnusedRival(
  { rival }: Experiment,
  flown: FlockName[],
  { overrides, warn }: { overrides: Source[]; warn(text: string): void },
): void {
  if (
    rival &&
    flown.includes(rivalFlock(rival)) &&
    overrides.some(({ data }) => Object(data).rival)
  )
    warn(
      `The rival ${rival.name} is left out, since ${rivalFlock(rival)} has been given other genes here.`,
    );
}

/** Assigns each source to a flock of one match. If there are several sources, red's champion flies as red. */
export function assignFlocks(
  sources: FlockSource[],
  scenario: Scenario,
): Map<FlockName, FlockSource> {
  return new Map(
    sources.map((source) => {
      const asRed = source.flock === "red" && sources.length > 1 && hasRival(scenario);
      return [asRed ? "red" : assignedFlock(source, scenario), source];
    }),
  );
}

/**
 * The experiment and the genomes for a match in which some sources fly. Unless the user has `named` the experiment, it
 * is that of the first run among the sources, and that run's other champions fly too.
 */
export function matchFor(
  sources: FlockSource[],
  given: Experiment,
  { overrides, warn, named }: { overrides: Source[]; warn(text: string): void; named: boolean },
): { experiment: Experiment; genomes: Fixture["genomes"] } {
  const chosen = assignFlocks(sources, given);
  const host = hostRunOf(sources, named);
  const companions = companionsIn(host, given, host?.flock ?? "blue").map(
    (one) => [one.flock ?? "", one] as const,
  );
  const assigned = [...new Map([...companions, ...chosen])];
  for (const source of sources)
    if (assigned.some(([, one]) => one === source)) warnOfClashes(source, given, warn);
    else warn(`${source.label} is left out, since a later one is for the same flock.`);
  const experiment = assigned.reduce((extended, [flock, source]) => {
    const layout = geneLayoutIn(source);
    return layout ? withGeneLayout(extended, flock, layout) : extended;
  }, given);
  warnOfUnusedRival(given, [...chosen.keys()], { overrides, warn });
  const genomes = assigned.map(([flock, source]) => [
    flock,
    [genomeWithOverrides(overrides, source, experiment, flock)],
  ]);
  return { experiment, genomes: { ...heldGenomes(experiment), ...Object.fromEntries(genomes) } };
}
