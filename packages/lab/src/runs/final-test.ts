import { playComparison, reportFit, testAtlas } from "@flockwork/analysis";
import type { Genome } from "@flockwork/core";
import { championsBeside, opponentOf, playClosingChallenge, type Referee } from "@flockwork/ga";
import { erasOf, type FinishedGenerations, playRaces } from "./races.ts";
import type { ChampionTest, RunContents, RunTest } from "./state.ts";

async function testChampion(referee: Referee, champion: Genome): Promise<ChampionTest> {
  const { experiment, flock } = referee;
  const genomes: ChampionTest["genomes"] = [champion, opponentOf(experiment, flock)];
  const { played, comparison } = await playComparison(referee, genomes, experiment.test.matches);
  const fit = await reportFit(referee, champion);
  return {
    comparison: { ...comparison, ...(fit && { fit }) },
    genomes,
    seeds: played.seeds.map(({ seed }) => seed),
    hashes: played.matches.map(({ hash }) => hash),
  };
}

/**
 * The work at the end of a run. The last generation's best genome may first challenge the champion, unless the run has
 * been tested before. Then the champions and the cells of an atlas are tested on new seeds, and the races are played.
 */
export async function finalTest(
  { state, test }: RunContents,
  referee: Referee,
  withGenerations: <T>(read: (run: FinishedGenerations) => T) => T,
): Promise<RunTest> {
  if (test?.comparison.byFitness) return test;
  const { sides } = state.checkpoint;
  const last = withGenerations((run) =>
    run.flocks.map((flock) => run.cohort(run.length - 1, flock)),
  );
  const titles = test ? test.titles : await playClosingChallenge(referee, state.checkpoint, last);
  const champions = Object.fromEntries(
    sides.map(({ flock, title }, i) => [
      flock,
      (i === 0 && test?.genomes[0]) || ((titles?.[i] ?? title)?.holder.genome ?? []),
    ]),
  );
  const [lead, ...others] = await Promise.all(
    sides.map(({ flock }) =>
      testChampion(
        referee.of(flock, championsBeside(referee.experiment, flock, champions)),
        champions[flock],
      ),
    ),
  );
  const [{ archive }] = sides;
  return {
    ...lead,
    titles,
    ...(archive && { cells: test?.cells ?? (await testAtlas(referee, archive)) }),
    ...(others.length > 0 && {
      others: Object.fromEntries(others.map((own, i) => [sides[i + 1].flock, own])),
      races: await playRaces(
        withGenerations((run) => erasOf(run)),
        referee,
      ),
    }),
  };
}
