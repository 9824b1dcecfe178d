// Two fitted models, each in its own world, on the same held-out windows.

import { type Comparison, compareDuel, LOWEST_ERROR, ownFitness } from "@flockwork/analysis";
import { fittingOf, withSection } from "@flockwork/core";
import { type Experiment, evolvingFlocks, type Referee, scoreOf, trial } from "@flockwork/ga";
import { InputError } from "../errors/errors.ts";
import { type FlockSource, genomeFor } from "../loading/flock-source.ts";

/** What two fits must share to have the same windows. */
function termsOf(experiment: Experiment): Record<string, string> {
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

/** The second plays the first's seeds. Where their scores differ, both are judged by their error. */
export async function compareFits(referees: Referee[], flocks: FlockSource[]): Promise<Comparison> {
  const [first, second] = referees.map(({ experiment }) => termsOf(experiment));
  const differs = Object.keys(first).find((term) => first[term] !== second[term]);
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
      return trial(referee.under(judged), genomeFor(flocks[i], experiment, flock), test.matches);
    }),
  );
  const seeds = own.seeds.map(({ seed, bouts: [bout] }, i) => {
    const [{ first: measures, fitness }] = other.seeds[i].bouts;
    const margin = (bout.fitness ?? 0) - (fitness ?? 0);
    return { seed, bouts: [{ ...bout, second: measures, margin, byFitness: margin }] };
  });
  const played = { ...own, seeds };
  const shared = Object.entries(compareDuel(played).measures).filter(
    ([name]) => name in other.seeds[0].bouts[0].first,
  );
  return {
    ...compareDuel(played),
    measures: Object.fromEntries(shared),
    fitness: ownFitness(played),
  };
}
