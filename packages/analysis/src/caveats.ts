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
  leadOf,
  readByFitness,
  scoreOf,
  takesOwnFitness,
} from "@flockwork/ga";
import { position } from "./alleles.ts";
import { headlineOf, standingsOf } from "./comparison.ts";
import { fitNotes } from "./fit/words.ts";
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

/** A flock this much more widely spaced than its opponent has changed in kind. */
const SPREAD_OUT = 1.3;
/** A run has stopped improving after this many generations without progress, if they are this share of it. */
const STALLED = { generations: 10, share: 1 / 3 };
/** An atlas that misses more than this share of the genomes is probably too small. */
const MOST_OUTSIDE = 0.2;
/** An allele within this share of its gene's scale from a bound is at the edge. */
const EDGE = 0.01;

/** Something to know about a run, and perhaps commands that act on it. In those, `RUN` stands for the run's file. */
export interface Advice {
  text: string;
  commands?: string[][];
}
export const RUN = "\0";

type Note = string | Advice;

/** The command that evolves anew from the run's champion, with one key changed. */
function again(set: string): string[][] {
  return [["evolve", "--from", RUN, "--set", set]];
}

function applying(notes: [applies: boolean, text: string, commands?: string[][]][]): Advice[] {
  return notes.filter(([applies]) => applies).map(([, text, commands]) => ({ text, commands }));
}

/** A measure of the user's own may hide a built-in one, and then means something else. */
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
    return "All genomes share one flock, so only the term self can differ. Weigh it, or set ga.arena to separate.";
  if (!ownFitness && scoreOf(experiment, flock) !== null)
    return 'The score came out the same in every match. If it is a product, one factor is probably always 0: "flockwork simulate" shows each measure.';
  if (
    isBuiltIn(experiment, "survivors") &&
    test?.measures.survivors.first.mean === 0 &&
    (ownFitness || measures.some((name) => /^(health|survivors)$/.test(name)))
  )
    return "Every boid dies before a match ends. Add food or shorten the match, or weigh survivalTime.";
  if (ownFitness) return `Check that ${ownFitness} depends on something that genes can change.`;
  const relevant = relevantMeasures(experiment, [flock]).map(({ name }) => name);
  const absent = measuresOf(experiment).filter(
    ({ name }) => measures.includes(name) && !relevant.includes(name),
  );
  if (absent.length > 0)
    return `Nothing in this world changes ${absent.map(({ name }) => name).join(" or ")}. Weigh another measure.`;
  if (terms.every((name) => typeof fitness[name] !== "number"))
    return "Probably every genome is inside the target ranges. Narrow them, or add a weight.";
  return `Probably ${[...new Set(measures)].join(" and ")} came out the same in every match. Make the task easier or harder, or weigh another measure.`;
}

function sharingNote(experiment: Experiment, { ownFitness }: RunSummary): string {
  const read = readByFitness(experiment, leadOf(experiment));
  const question =
    "The test plays whole flocks of one genome, so genes that pay a boid within a mixed flock need not win it.";
  if (ownFitness || read.every((name) => name === "self"))
    return `Genomes shared a flock, and were selected by how their own boids did beside the others. ${question}`;
  return "Genomes shared a flock, so only the term self could tell flockmates apart. If your question is which flock is best, and not what pays a boid within one, set ga.arena to separate for stronger selection.";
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

/** A cell may hold a better flock than the champion, since only one genome a generation challenges for the title. */
function bestCellNotes({ atlas, test, seed }: RunSummary): Note[] {
  if (!atlas?.best || !test) return [];
  const { cell, unit, margin } = atlas.best;
  const own = standingsOf(test).find((standing) => standing.unit === unit)?.value.margin;
  if (!own || margin.low <= own.mean) return [];
  const text = `The flock in cell ${cell} tested better than the champion, with a margin of ${withInterval(margin)} against ${figure(own.mean)} ${marginUnit(unit)}. Part of that is luck, since it is the best of ${count(atlas.filled, "cell")}. To check it, compare that cell with the champion on a new seed.`;
  return [{ text, commands: [["compare", `${RUN}@${cell}`, RUN, "--seed", String(seed + 1)]] }];
}

/** What to know of one flock's search and champion. */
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
  const notes: Parameters<typeof applying>[0] = [
    [
      // An atlas goes on gaining in its cells long after its champion has stopped.
      // In an arms race a flat score may hide progress, so the verdict of the race takes the place of this note.
      // A fit is meant to settle.
      !experiment.tracks?.data &&
        !run.atlas &&
        !run.races &&
        stalled >= Math.max(STALLED.generations, STALLED.share * generations),
      `There has been no clear progress since generation ${champion.lastProgress} of ${generations}. More of the same is unlikely to help: try more ga.matches, which lowers the noise, or another ga.strategy.`,
      again(`ga.matches=${2 * experiment.ga.matches}`),
    ],
    [
      test !== null && champion.lastChallenge + 1 < 0.75 * generations,
      `Validation could not afford a challenge after generation ${champion.lastChallenge}, so later genomes could not become champion. Run longer, or raise validation.share.`,
      [["resume", RUN, "--generations", String(2 * generations)]],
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
  const notes: Parameters<typeof applying>[0] = [
    [
      atlas.outside > MOST_OUTSIDE,
      `${percent(atlas.outside)} of the genomes lay outside the atlas, and so had no cell. Its ${bounds.join(". Its ")}. Widen it to keep them.`,
    ],
    [
      atlas.held !== null && 2 * atlas.held < atlas.filled,
      `Most of the atlas's flocks were tested into another cell: they had played too few matches for their kind to be known. ${experiment.ga.strategy === "map-elites" ? "Run longer, or use fewer cells." : "Only map-elites plays them again."}`,
    ],
  ];
  return applying(notes);
}

function testNotes(experiment: Experiment, run: RunSummary): Note[] {
  const { ga, rival } = experiment;
  const unequal = inequalities(experiment, leadOf(experiment));
  if (unequal.length > 0 && run.champion && !run.test?.asBlue) {
    const terms = run.test ? "" : `${inequalitySentence(unequal)} `;
    const text = `${terms}To see what evolution added over hand-tuned blue, use "flockwork compare".`;
    return [{ text, commands: [["compare", RUN]] }];
  }
  if (run.test?.fit) return fitNotes(experiment, run.test);
  if (!run.test || run.atlas) return [];
  const test = headlineOf(run.test);
  const { first, second } = test.measures.spacing;
  const notes: Parameters<typeof applying>[0] = [
    [
      isBuiltIn(experiment, "spacing") && first.low > SPREAD_OUT * second.high,
      `The champion flocks more loosely: spacing ${figure(first.mean)} against ${figure(second.mean)}. To keep it together, give spacing a target range, as the preset contest-flocking does. The preset atlas shows what each degree of flocking costs.`,
      scoreOf(experiment, leadOf(experiment)) === null
        ? again(`fitness.spacing={max: ${figure(second.mean)}, weight: 10}`)
        : undefined,
    ],
    [
      standingsOf(test)[0].value.verdict === "first" &&
        ga.strategy !== "random" &&
        !rival &&
        evolvingFlocks(experiment).length === 1,
      "Beating hand tuning can be a low bar. The honest baseline is random search at the same budget: set ga.strategy to random.",
      [
        ["export", RUN, "--table", "experiment", ">", "experiment.json"],
        ["evolve", "experiment.json", "--set", "ga.strategy=random"],
      ],
    ],
  ];
  return applying(notes);
}

/** The mended faults that change how an experiment's predators fly, where it still has them. */
export function quirkNotes({ quirks, predators }: Experiment): string[] {
  return (["stillPrey", "predatorsLikeBlue"] as const)
    .filter((name) => quirks[name] && predators.count > 0)
    .map(
      (name) =>
        `This experiment keeps a fault of an earlier release, so that its matches replay. ${QUIRKS[name].replaceAll("`", "")} To play without it, set quirks.${name} to false.`,
    );
}

/** A search sets blue against red, so what it reports on the way includes any head start. */
export function headStartNotes(experiment: Experiment): string[] {
  const unequal = inequalities(experiment, leadOf(experiment));
  return unequal.length > 0 && !experiment.flocks.red.evolve
    ? [
        `${inequalitySentence(unequal)} The margins of generations and of an atlas's cells include what those differences are worth, and so does --target. Only the final test sets the champion against hand-tuned blue.`,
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
