// The notes under a run's result. Each says why the result may mislead, or what to try next.

import {
  chromosomeOf,
  type FlockName,
  type Gene,
  keyOf,
  measuresOf,
  QUIRKS,
  relevantMeasures,
} from "@flockwork/core";
import {
  axesOf,
  type Experiment,
  evolvingFlocks,
  HEALTH_TERMS,
  inequalities,
  leadFlockOf,
  readByFitness,
  scoreOf,
  takesOwnFitness,
} from "@flockwork/ga";
import { position } from "./alleles.ts";
import { headlineOf, standingsOf } from "./comparison.ts";
import { fitNotes, isScoredByError } from "./fit/words.ts";
import {
  type Champion,
  type FlockChampion,
  type RunSummary,
  selectedNothing,
} from "./run-summary.ts";
import {
  championName,
  count,
  figure,
  inequalitySentence,
  marginUnit,
  percent,
  withInterval,
} from "./wording.ts";

/** A note is given if the champion's spacing is more than this many times its opponent's. */
const SPREAD_OUT = 1.3;
/** A run has stalled once it has made no progress for at least this many generations and this share of its length. */
const STALLED = { generations: 10, share: 1 / 3 };
/** An atlas that misses more than this share of the genomes is probably too small. */
const MOST_OUTSIDE = 0.2;
/** An allele within this share of its gene's scale from a bound is at the edge. */
const EDGE = 0.01;

/** A note about a run, with any commands that act on it. Each command is a list of arguments. */
export interface Advice {
  text: string;
  commands?: string[][];
}
/** The placeholder for the path of the run file in those commands. */
export const RUN = "\0";

type Note = string | Advice;

/** The command that evolves anew from the run's champion, with one key changed. */
function again(set: string): string[][] {
  return [["evolve", "--from", RUN, "--set", set]];
}

type PossibleNote = [applies: boolean, text: string, commands?: string[][]];

function applying(notes: PossibleNote[]): Advice[] {
  return notes.filter(([applies]) => applies).map(([, text, commands]) => ({ text, commands }));
}

/**
 * An experiment may define a measure with the name of a built-in one, and notes about the built-in one then do not
 * apply.
 */
function isBuiltIn({ define }: Experiment, measure: string): boolean {
  return !Object.hasOwn(define.measures, measure);
}

/** The likeliest reason that a fitness cannot tell genomes apart, and what to do about it. */
function reasonForTies(
  experiment: Experiment,
  { flock, test }: FlockChampion,
  ownFitness: string | null,
): string {
  const { fitness, ga } = experiment;
  const terms = ownFitness ? [] : Object.keys(fitness).filter((name) => fitness[name] !== 0);
  const measures = terms.map((name) => (HEALTH_TERMS.includes(name) ? "health" : name));
  if (
    !ownFitness &&
    ga.arena === "shared" &&
    ga.population <= ga.sharing &&
    !readByFitness(experiment, flock).includes("self")
  )
    return "All genomes share one flock, so they can differ only in the fitness term self, the health of each genome's own boids. Give self a weight, or set ga.arena to separate.";
  if (!ownFitness && scoreOf(experiment, flock) !== null)
    return 'The score came out the same in every match. If it is a product, one factor is probably always 0: "flockwork simulate" shows each measure.';
  if (
    isBuiltIn(experiment, "survivors") &&
    test?.measures.survivors.first.mean === 0 &&
    (ownFitness || measures.some((name) => /^(health|survivors)$/.test(name)))
  )
    return "Every boid dies before a match ends. Add food, shorten the match, or give survivalTime a weight in the fitness.";
  if (ownFitness) return `Check that ${ownFitness} depends on something that genes can change.`;
  const relevant = relevantMeasures(experiment, [flock]).map(({ name }) => name);
  const absent = measuresOf(experiment).filter(
    ({ name }) => measures.includes(name) && !relevant.includes(name),
  );
  if (absent.length > 0)
    return `Nothing in this world changes ${absent.map(({ name }) => name).join(" or ")}. Base the fitness on another measure.`;
  if (terms.every((name) => typeof fitness[name] !== "number"))
    return "Probably every genome is inside the target ranges. Narrow them, or give some measure a plain weight.";
  return `Probably ${[...new Set(measures)].join(" and ")} came out the same in every match. Make the task easier or harder, or base the fitness on another measure.`;
}

function sharingNote(experiment: Experiment, { ownFitness }: RunSummary): string {
  const read = readByFitness(experiment, leadFlockOf(experiment));
  const question =
    "The final test gives one genome to a whole flock, so genes that help a boid in a mixed flock may do badly there.";
  if (ownFitness || read.every((name) => name === "self"))
    return `Genomes shared a flock, and were selected by how their own boids did beside the others. ${question}`;
  return "Genomes shared a flock, so only the fitness term self, the health of each genome's own boids, could tell them apart. If you want the best flock, and not the best boid within a mixed flock, set ga.arena to separate for stronger selection.";
}

function edgeNotes(experiment: Experiment, flock: FlockName, champion: Champion): Note[] {
  const placeOf = (gene: Gene): number => position(champion.genes[gene.name], gene);
  const atEdge = chromosomeOf(experiment, flock).genes.filter(
    (gene) => !gene.frozen && !(placeOf(gene) > EDGE && placeOf(gene) < 1 - EDGE),
  );
  const edges = atEdge.map(
    (gene) =>
      `${gene.name} is at its ${placeOf(gene) < 0.5 ? `least, ${figure(gene.min)}` : `most, ${figure(gene.max)}`}`,
  );
  if (edges.length === 0) return [];
  const rest = edges.splice(5);
  const more = rest.length > 0 ? `; and ${count(rest.length, "more gene")}` : "";
  const text = `T${championName(experiment, flock).slice(1)} lies at the edge of what the search may try: ${edges.join("; ")}${more}. A better value may lie beyond, unless the gene matters little. To find out, give it a wider range under ${keyOf(flock)}.ranges.`;
  const [{ name, min, max, linear }] = atEdge;
  const wider = linear ? [min < 0 ? 2 * min : min / 2, max + (max - min)] : [min / 10, max * 10];
  return [
    { text, commands: again(`${keyOf(flock)}.ranges.${name}=[${wider.map(figure).join(", ")}]`) },
  ];
}

/**
 * A cell may hold a better flock than the champion, because only one genome of each generation challenges the
 * champion.
 */
function bestCellNotes({ atlas, test, seed }: RunSummary): Note[] {
  if (!atlas?.best || !test) return [];
  const { cell, unit, margin } = atlas.best;
  const own = standingsOf(test).find((standing) => standing.unit === unit)?.value.margin;
  if (!own || margin.low <= own.mean) return [];
  const text = `The flock in cell ${cell} tested better than the champion, with a margin of ${withInterval(margin)} against ${figure(own.mean)} ${marginUnit(unit)}. Part of that is luck, since it is the best of ${count(atlas.filled, "cell")}. To check it, compare that cell with the champion on a new seed.`;
  return [{ text, commands: [["compare", `${RUN}@${cell}`, RUN, "--seed", String(seed + 1)]] }];
}

/** The notes about one flock: tied generations, and genes at the edge of their range. */
function flockNotes(experiment: Experiment, run: RunSummary, champion: FlockChampion): Note[] {
  const [{ generations }, { flock, tiedGenerations: tied }] = [run, champion];
  const edges = edgeNotes(experiment, flock, champion);
  if (2 * tied <= generations) return edges;
  const ownFitness = takesOwnFitness(experiment, flock) ? run.ownFitness : null;
  const reason = reasonForTies(experiment, champion, ownFitness);
  const genome = evolvingFlocks(experiment).length > 1 ? `genome of ${flock}` : "genome";
  return tied === generations
    ? [
        `Nothing was selected: in each generation every ${genome} had the same fitness, so the champion is no better than any other. ${reason}`,
      ]
    : [
        `In ${tied} of ${count(generations, "generation")} every ${genome} had the same fitness, so nothing was selected in those. ${reason}`,
        ...edges,
      ];
}

function searchNotes(experiment: Experiment, run: RunSummary): Note[] {
  const { champion, generations, test } = run;
  if (!champion || selectedNothing(run)) return [];
  const stalled = champion.lastChallenge - champion.lastProgress;
  const notes: PossibleNote[] = [
    [
      // Three kinds of run do not get this note. An atlas goes on improving its cells long after its champion has
      // stopped. In an arms race a flat score may hide progress, and the race has its own verdict. A fit is meant to
      // settle.
      !experiment.tracks?.data &&
        !run.atlas &&
        !run.races &&
        stalled >= Math.max(STALLED.generations, STALLED.share * generations),
      `There has been no clear progress since generation ${champion.lastProgress} of ${generations}. More generations are unlikely to help. Raise ga.matches, so that luck plays less part in each genome's fitness, or try another ga.strategy.`,
      again(`ga.matches=${2 * experiment.ga.matches}`),
    ],
    [
      test !== null && champion.lastChallenge + 1 < 0.75 * generations,
      `No genome after generation ${champion.lastChallenge} had a chance to become champion, because the matches set aside for picking the champion (validation) had run out. Run longer, or raise validation.share.`,
      [["resume", RUN, "--generations", String(2 * generations)]],
    ],
    [
      test !== null &&
        !experiment.tracks?.data &&
        experiment.ga.from.length === 0 &&
        champion.generation === 0 &&
        generations >= STALLED.generations,
      "The champion is from generation 0, so no later genome beat it in the few matches that pick the champion. If the fitness varies a lot between matches, that may be luck. To find out, compare it with the best of the last generation.",
      [["compare", `${RUN}@${generations - 1}`, RUN]],
    ],
    [experiment.ga.arena === "shared", sharingNote(experiment, run), again("ga.arena=separate")],
  ];
  return applying(notes);
}

function atlasNotes(experiment: Experiment, { atlas, test }: RunSummary): Note[] {
  if (!atlas) return [];
  const bounds = axesOf(experiment).map(
    ({ measure, min, max }) =>
      `${measure} runs from ${figure(min)} to ${figure(max)}${test ? `, and the champion's is ${figure(test.measures[measure].first.mean)}` : ""}`,
  );
  const notes: PossibleNote[] = [
    [
      atlas.outside > MOST_OUTSIDE,
      `${percent(atlas.outside)} of the genomes lay outside the atlas, and so had no cell. Its ${bounds.join(". Its ")}. Widen it to keep them.`,
    ],
    [
      atlas.held !== null && 2 * atlas.held < atlas.filled,
      `Most of the atlas's flocks fell in another cell when they were tested. They had played too few matches for their measures to be known well. ${experiment.ga.strategy === "map-elites" ? "Run longer, or use fewer cells." : "Set ga.strategy to map-elites, which is the only strategy that gives them more matches."}`,
    ],
  ];
  return applying(notes);
}

function testNotes(experiment: Experiment, run: RunSummary): Note[] {
  const { ga, rival } = experiment;
  const unequal = inequalities(experiment, leadFlockOf(experiment));
  if (unequal.length > 0 && run.champion && !run.test?.asBlue) {
    const terms = run.test ? "" : `${inequalitySentence(unequal)} `;
    const text = `${terms}To see what evolution added over hand-tuned blue, use "flockwork compare".`;
    return [{ text, commands: [["compare", RUN]] }];
  }
  if (run.test?.fit)
    return fitNotes(
      run.test,
      isScoredByError(experiment, leadFlockOf(experiment), run.ownFitness !== null),
    );
  if (!run.test || run.atlas) return [];
  const test = headlineOf(run.test);
  const { first, second } = test.measures.spacing;
  const notes: PossibleNote[] = [
    [
      // Someone who has written a score has already said what kind of flock they want.
      scoreOf(experiment, leadFlockOf(experiment)) === null &&
        isBuiltIn(experiment, "spacing") &&
        first.low > SPREAD_OUT * second.high,
      `The champion flocks more loosely: spacing ${figure(first.mean)} against ${figure(second.mean)}. To keep it together, give spacing a target range, as the preset contest-flocking does. The preset atlas shows how much fitness a tighter flock gives up.`,
      again(`fitness.spacing={max: ${figure(second.mean)}, weight: 10}`),
    ],
    [
      standingsOf(test)[0].value.verdict === "first" &&
        ga.strategy !== "random" &&
        !rival &&
        evolvingFlocks(experiment).length === 1,
      "Hand-tuned genes can be easy to beat. A harder test is to beat random search, which tries random genomes for as many matches: set ga.strategy to random.",
      [
        ["export", RUN, "--table", "experiment", ">", "experiment.json"],
        ["evolve", "experiment.json", "--set", "ga.strategy=random", "--out", "random.flock"],
        ["compare", RUN, "random.flock"],
      ],
    ],
  ];
  return applying(notes);
}

/**
 * A note for each quirk (a bug of an earlier release, kept so that its runs replay) that affects this experiment's
 * predators.
 */
export function quirkNotes({ quirks, predators }: Experiment): string[] {
  return (["stillPrey", "predatorsLikeBlue"] as const)
    .filter((name) => quirks[name] && predators.count > 0)
    .map(
      (name) =>
        `This experiment keeps a fault of an earlier release, so that its matches replay. ${QUIRKS[name].replaceAll("`", "")} To play without it, set quirks.${name} to false.`,
    );
}

/**
 * Warns if blue and red have different settings, because the margins shown during a search then include that
 * advantage.
 */
export function headStartNotes(experiment: Experiment): string[] {
  const unequal = inequalities(experiment, leadFlockOf(experiment));
  return unequal.length > 0 && !experiment.flocks.red.evolve
    ? [
        `${inequalitySentence(unequal)} Those differences affect the margins of generations and of an atlas's cells, and also --target. Only the final test makes the fair comparison, between the champion and hand-tuned blue.`,
      ]
    : [];
}

/** What a reader of a run's result should know before trusting it. */
export function adviceOn(experiment: Experiment, run: RunSummary): Advice[] {
  const notes: Note[] = [
    ...Object.values(run.champions).flatMap((champion) => flockNotes(experiment, run, champion)),
    ...searchNotes(experiment, run),
    ...bestCellNotes(run),
    ...atlasNotes(experiment, run),
    ...testNotes(experiment, run),
    ...(run.test?.asBlue && (run.atlas || experiment.stop.margin !== null)
      ? headStartNotes(experiment)
      : []),
    ...quirkNotes(experiment),
  ];
  const fitness = run.ownFitness ? ["--fitness", run.ownFitness] : [];
  const scored = (words: string[]): string[] =>
    words[0] === "export" ? words : [...words, ...fitness];
  return notes.map((note) =>
    typeof note === "string" ? { text: note } : { ...note, commands: note.commands?.map(scored) },
  );
}
