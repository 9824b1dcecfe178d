import { describeExperiment } from "@flockwork/analysis";
import { duelFixtures, matchSeed, opponentOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { championLabels, fixedRivalLabels, flockLabelsOf } from "../../flocks/match-labels.ts";
import { Wall } from "../../player/wall.tsx";
import { viewHref } from "../../run/links.ts";
import { hasOwnFitness, type RunViewProps, setupOf } from "../../run/run-view.ts";
import { useConfirmation } from "../../ui/confirmation.tsx";
import { Card, FlockLegend } from "../../ui/parts.tsx";

/** In pixels: the greatest height of the picture, and the height of the controls under it. */
const [HIGHEST, CONTROLS] = [230, 68];
/** The match is shown only if this many matches of its size could be played without asking the reader first. */
const LIGHT = 200;

/** A card that says what the run is about, and shows a match of its champion. */
export function Introduction(props: RunViewProps): JSX.Element {
  const { run, side, query } = props;
  const { experiment, summary } = run;
  const setup = setupOf(props);
  const labels = flockLabelsOf(experiment, side.flock, {
    ...fixedRivalLabels(experiment, side.flock),
    ...championLabels(experiment, [side.flock, ...Object.keys(setup.champions)]),
  });
  const tiles = useMemo(() => {
    const genomes = [side.champion ?? [], opponentOf(experiment, side.flock)] as const;
    const [fixture] = duelFixtures(setup, genomes, matchSeed(experiment.seed, "test", 0));
    return [
      {
        fixture,
        caption: "",
        description: "One match of the champion. It opens the replay.",
        href: viewHref(props, "replay"),
      },
    ];
  }, [JSON.stringify([side.champion, setup.champions])]);
  const { allowed } = useConfirmation(experiment, LIGHT);
  // Compiling the match takes about as long as drawing the charts, so it waits until they are on the screen.
  const [painted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
  return (
    <Card
      title="What this run is about"
      about={describeExperiment(
        experiment,
        side.flock,
        hasOwnFitness(props) ? summary.ownFitness : null,
      )}
    >
      {allowed && (
        <>
          <p class="about">
            <FlockLegend labels={labels} />
          </p>
          {painted ? (
            <Wall
              scenario={experiment}
              labels={labels}
              tiles={tiles}
              query={query}
              highest={HIGHEST}
            />
          ) : (
            <div style={{ height: HIGHEST + CONTROLS }} />
          )}
        </>
      )}
    </Card>
  );
}
