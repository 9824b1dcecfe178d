import { measures as allMeasures, atItsMost } from "@flockwork/core";
import { axesOf, type Experiment, HEALTH_TERMS } from "@flockwork/ga";
import { standingsOf } from "./comparison.ts";
import { type RunSummary, selectedNothing } from "./run-summary.ts";
import { count, figure, percent } from "./wording.ts";

/** A flock this much more widely spaced than its opponent has changed in kind. */
const SPREAD_OUT = 1.3;
/** A run has stopped improving after this many generations without progress, if they are this share of it. */
const STALLED = { generations: 10, share: 1 / 3 };
/** An atlas that misses more than this share of the genomes is probably too small. */
const MOST_OUTSIDE = 0.2;

/** The likeliest reason that a fitness cannot tell genomes apart, and what to do about it. */
function reasonForTies(experiment: Experiment, { ownFitness, test }: RunSummary): string {
  const { fitness, ga } = experiment;
  if (!ownFitness && experiment.score !== null)
    return 'The score came out the same in every match. If it is a product, one factor is probably always 0: "flockwork simulate" shows each measure.';
  const terms = ownFitness ? [] : Object.keys(fitness).filter((name) => fitness[name] !== 0);
  const measures = terms.map((name) => (HEALTH_TERMS.includes(name) ? "health" : name));
  if (
    !ownFitness &&
    ga.arena === "shared" &&
    ga.population <= ga.sharing &&
    !terms.includes("self")
  )
    return "All genomes share one flock, so only the term self can differ. Weigh it, or set ga.arena to separate.";
  if (
    test?.measures.survivors.first.mean === 0 &&
    (ownFitness || measures.some((name) => /^(health|survivors)$/.test(name)))
  )
    return "Every boid dies before a match ends. Add food or shorten the match, or weigh survivalTime.";
  if (ownFitness) return `Check that ${ownFitness} depends on something that genes can change.`;
  const absent = allMeasures.filter(
    ({ name, relevant }) => measures.includes(name) && relevant?.(atItsMost(experiment)) === false,
  );
  if (absent.length > 0)
    return `Nothing in this world changes ${absent.map(({ name }) => name).join(" or ")}. Weigh another measure.`;
  if (terms.every((name) => typeof fitness[name] !== "number"))
    return "Probably every genome is inside the target ranges. Narrow them, or add a weight.";
  return `Probably ${[...new Set(measures)].join(" and ")} came out the same in every match. Make the task easier or harder, or weigh another measure.`;
}

function searchNotes(experiment: Experiment, run: RunSummary): string[] {
  const { champion, generations, tiedGenerations: tied, test } = run;
  if (!champion) return [];
  if (selectedNothing(run)) {
    return [
      `Nothing was selected: in each generation every genome had the same fitness, so the champion is no better than any other. ${reasonForTies(experiment, run)}`,
    ];
  }
  const stalled = champion.lastChallenge - champion.lastProgress;
  const notes: [boolean, string][] = [
    [
      2 * tied > generations,
      `In ${tied} of ${count(generations, "generation")} every genome had the same fitness, so nothing was selected in those. ${reasonForTies(experiment, run)}`,
    ],
    [
      // An atlas goes on gaining in its cells long after its champion has stopped.
      !run.atlas && stalled >= Math.max(STALLED.generations, STALLED.share * generations),
      `There has been no clear progress since generation ${champion.lastProgress} of ${generations}. More of the same is unlikely to help: try more ga.matches, which lowers the noise, or another ga.strategy.`,
    ],
    [
      test !== null && champion.lastChallenge + 1 < 0.75 * generations,
      `Validation could not afford a challenge after generation ${champion.lastChallenge}, so later genomes could not become champion. Run longer, or raise validation.share.`,
    ],
    [
      experiment.ga.arena === "shared",
      "Genomes shared a flock, so its health and the rival's were the same for all and selected nothing. Set ga.arena to separate for stronger selection.",
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}

function atlasNotes(experiment: Experiment, { atlas, test }: RunSummary): string[] {
  if (!atlas) return [];
  const bounds = axesOf(experiment.atlas).map(
    ({ measure, min, max }) =>
      `${measure} runs from ${figure(min)} to ${figure(max)}${test ? `, and the champion's is ${figure(test.measures[measure].first.mean)}` : ""}`,
  );
  const notes: [boolean, string][] = [
    [
      atlas.outside > MOST_OUTSIDE,
      `${percent(atlas.outside)} of the genomes lay outside the atlas, and so had no cell. Its ${bounds.join(". Its ")}. Widen it to keep them.`,
    ],
    [
      atlas.held !== null && 2 * atlas.held < atlas.filled,
      `Most of the atlas's flocks were tested into another cell: they had played too few matches for their kind to be known. ${experiment.ga.strategy === "map-elites" ? "Run longer, or use fewer cells." : "Only map-elites plays them again."}`,
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}

function testNotes({ ga, rival, flocks }: Experiment, { test, atlas }: RunSummary): string[] {
  if (!test || atlas) return [];
  const { first, second } = test.measures.spacing;
  const notes: [boolean, string][] = [
    [
      first.low > SPREAD_OUT * second.high,
      `The champion flocks more loosely: spacing ${figure(first.mean)} against ${figure(second.mean)}. To keep it together, give spacing a target range, as the preset contest-flocking does. The preset atlas shows what each degree of flocking costs.`,
    ],
    [
      standingsOf(test)[0].value.verdict === "first" &&
        ga.strategy !== "random" &&
        !rival &&
        !flocks.red.evolve,
      "Beating hand tuning can be a low bar. The honest baseline is random search at the same budget: set ga.strategy to random.",
    ],
  ];
  return notes.filter(([applies]) => applies).map(([, note]) => note);
}

/** What a reader of a run's result should know before trusting it. */
export function caveats(experiment: Experiment, run: RunSummary): string[] {
  return [
    ...searchNotes(experiment, run),
    ...atlasNotes(experiment, run),
    ...testNotes(experiment, run),
  ];
}
