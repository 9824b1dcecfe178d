// Which flock of an experiment a FLOCK flies as, and what it gains or loses by flying there.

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
  heldGenomes,
  type Lender,
  leadOf,
  lenderOf,
  lentTo,
  lostSettings,
  rivalFlock,
} from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { genesSetBy } from "../experiment/overrides.ts";
import { type FlockSource, genomeFor } from "./flock-source.ts";
import type { Source } from "../input/source.ts";
import { printable } from "../errors/suggest.ts";

/** Refuses a flock that is not in every match. */
export function checkPresent({ label }: FlockSource, scenario: Scenario, flock: FlockName): void {
  const [least] = scenario.randomise[sizeKeyOf(flock)] ?? [1];
  if (!flockNames(scenario).includes(flock) || least === 0)
    throw new InputError(
      `${label} is for the flock ${printable(flock)}, which this experiment ${least === 0 ? "leaves out of some matches" : "does not have"}. Its flocks are ${flockNames(scenario).join(", ")}.`,
    );
}

/** A source flies as the flock that it was evolved as, or else as the lead. Red's genes fly as blue if they can, to meet red head to head. */
export function flownBy(source: FlockSource, scenario: Scenario): FlockName {
  const { flock = leadOf(scenario), experiment: own = scenario } = source;
  const fitsBlue = own.flocks.red.forces.every((force) =>
    scenario.flocks.blue.forces.includes(force),
  );
  if (flock === "red" && (fitsBlue || !hasRival(scenario)) && leadOf(scenario) !== "red")
    return "blue";
  checkPresent(source, scenario, flock);
  return flock;
}

/** What a run's flock can lend to the one that it flies as. */
export function lenderIn({ experiment, flock = "blue" }: FlockSource): Lender | undefined {
  return experiment && lenderOf(experiment, flock);
}

/** Tells `warn` of each formula that a flock was evolved with, and that a scenario has otherwise. */
export function warnOfClashes(
  source: FlockSource,
  scenario: Scenario,
  warn: (text: string) => void,
): void {
  const lender = lenderIn(source);
  for (const key of lender ? clashesBetween(scenario, lender) : [])
    warn(
      `${source.label} was evolved with another formula at ${key}, so its genes may mean something else here.`,
    );
}

/** Says what a run's champion lacks of its own settings when it flies as one flock of another experiment. */
export function warnOfLostSettings(
  { label, experiment: own, flock = "blue" }: FlockSource,
  played: Experiment,
  as: FlockName,
  warn: (text: string) => void,
): void {
  if (!own) return;
  const { blue, red } = played.flocks;
  const flocks = as === flock ? played.flocks : { ...played.flocks, blue: red, red: blue };
  // A flock that does not evolve here has no use for a fitness.
  const unscored = withSection(
    { ...played, flocks, fitness: own.fitness, score: own.score },
    flock,
    { score: sectionOf(own, flock).score },
  );
  const lost = lostSettings(own, unscored, flock);
  if (lost.length > 0) warn(printable(lostSettingsSentence(label, lost)));
}

/** The run whose experiment is played: the first among some sources, unless the user has `named` an experiment. */
export function hostOf(sources: FlockSource[], named: boolean): FlockSource | undefined {
  return named ? undefined : sources.find(({ experiment }) => experiment);
}

/**
 * In a run's own experiment, a flock flies among the champions of its companions. These are they, but for any that
 * is gone or that the key `rival` holds.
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

/** A source's genome, in which a gene that the `overrides` give a value takes that. */
export function genomeUnder(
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

/** Warns of a rival that the `overrides` name for a flock which flies other genes. */
export function warnOfIdleRival(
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
      `The rival ${rival.name} is left out, since ${rivalFlock(rival)} already flies other genes here.`,
    );
}

/** The flock that each of some sources flies as in one match. Beside another, red's champion flies as red. */
export function castOf(sources: FlockSource[], scenario: Scenario): Map<FlockName, FlockSource> {
  return new Map(
    sources.map((source) => {
      const asRed = source.flock === "red" && sources.length > 1 && hasRival(scenario);
      return [asRed ? "red" : flownBy(source, scenario), source];
    }),
  );
}

/**
 * The experiment in which some sources can fly, and the genomes of its matches, with all other flocks held fixed.
 * Unless the user has `named` the experiment, it is that of the first run, whose other champions fly too.
 */
export function matchFor(
  sources: FlockSource[],
  given: Experiment,
  { overrides, warn, named }: { overrides: Source[]; warn(text: string): void; named: boolean },
): { experiment: Experiment; genomes: Fixture["genomes"] } {
  const chosen = castOf(sources, given);
  const host = hostOf(sources, named);
  const companions = companionsIn(host, given, host?.flock ?? "blue").map(
    (one) => [one.flock ?? "", one] as const,
  );
  const cast = [...new Map([...companions, ...chosen])];
  for (const source of sources)
    if (cast.some(([, one]) => one === source)) warnOfClashes(source, given, warn);
    else warn(`${source.label} is left out, since a later one is for the same flock.`);
  const experiment = cast.reduce((lent, [flock, source]) => {
    const lender = lenderIn(source);
    return lender ? lentTo(lent, flock, lender) : lent;
  }, given);
  warnOfIdleRival(given, [...chosen.keys()], { overrides, warn });
  const genomes = cast.map(([flock, source]) => [
    flock,
    [genomeUnder(overrides, source, experiment, flock)],
  ]);
  return { experiment, genomes: { ...heldGenomes(experiment), ...Object.fromEntries(genomes) } };
}
