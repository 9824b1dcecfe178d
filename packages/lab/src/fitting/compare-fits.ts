// Compares two fitted models on the same held-out windows of the tracks. Each model plays in its own world.

import { type Comparison, compareDuel, fitnessOfEach, LOWEST_ERROR } from "@flockwork/analysis";
import { fittingOf, withSection } from "@flockwork/core";
import {
  duelWithOpponent,
  type Experiment,
  evolvingFlocks,
  type Referee,
  scoreOf,
} from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { type FlockSource, genomeFor } from "../loading/flock-source.ts";

/**
 * The settings that two fits must share to have the same windows. Each key is what the error says if they differ in it.
 */
function windowSettingsOf(experiment: Experiment): Record<string, string> {
  const fitting = fittingOf(experiment);
  return {
    "were fitted to different tracks, or read them with different settings": String(
      experiment.tracks?.data?.digest,
    ),
    "have different horizons": String(fitting?.horizon),
    "forecast different animals": JSON.stringify(
      evolvingFlocks(experiment).map((flock) => fitting?.groupsOf(flock)),
    ),
  };
}

/**
 * Both fits play the first one's seeds. If they were fitted for different scores, both are scored by their forecast
 * error.
 */
export async function compareFits(referees: Referee[], flocks: FlockSource[]): Promise<Comparison> {
  const [first, second] = referees.map(({ experiment }) => windowSettingsOf(experiment));
  const differs = Object.keys(first).find((setting) => first[setting] !== second[setting]);
  if (differs)
    throw new InputError(
      `${flocks[0].label} and ${flocks[1].label} ${differs}, so they have no windows in common. Fit both models to the same files with the same section tracks.`,
    );
  const [
    {
      experiment: { seed, test },
    },
  ] = referees;
  const alike =
    new Set(referees.map(({ experiment, flock }) => scoreOf(experiment, flock))).size === 1;
  const [own, other] = await Promise.all(
    referees.map((referee, i) => {
      const { experiment, flock } = referee;
      const judged = withSection(
        { ...experiment, seed },
        flock,
        alike ? {} : { score: LOWEST_ERROR },
      );
      return duelWithOpponent(
        referee.under(judged),
        genomeFor(flocks[i], experiment, flock),
        test.matches,
      );
    }),
  );
  const seeds = own.seeds.map(({ seed, results: [result] }, i) => {
    const [{ first: measures, fitness }] = other.seeds[i].results;
    const margin = (result.fitness ?? 0) - (fitness ?? 0);
    return { seed, results: [{ ...result, second: measures, margin, byFitness: margin }] };
  });
  const played = { ...own, seeds };
  const comparison = compareDuel(played);
  const shared = Object.entries(comparison.measures).filter(
    ([name]) => name in other.seeds[0].results[0].first,
  );
  return { ...comparison, measures: Object.fromEntries(shared), fitness: fitnessOfEach(played) };
}
