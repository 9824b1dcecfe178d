import { storyOf } from "@flockwork/analysis";
import { duelFixtures, matchSeed, opponentOf } from "@flockwork/ga";
import type { JSX } from "preact";
import { useEffect, useMemo, useState } from "preact/hooks";
import { castOf, championsOf, fixedRivalOf } from "../flocks/cast.ts";
import { viewOf } from "../links.ts";
import { hasOwnFitness, type RunViewProps, termsOf } from "../pages/run-view.ts";
import { useConsent } from "../ui/consent.tsx";
import { Card, Key } from "../ui/parts.tsx";
import { Wall } from "../wall/wall.tsx";

/** In pixels: the picture, and the controls under it. */
const [HIGHEST, CONTROLS] = [230, 68];
/** The picture starts by itself only if this many of its matches would be light work. */
const LIGHT = 200;

/** What the run is about, with its champion at work. */
export function Contest(props: RunViewProps): JSX.Element {
  const { run, side, query } = props;
  const { experiment, summary } = run;
  const terms = termsOf(props);
  const cast = castOf(experiment, side.flock, {
    ...fixedRivalOf(experiment, side.flock),
    ...championsOf(experiment, [side.flock, ...Object.keys(terms.champions)]),
  });
  const tiles = useMemo(() => {
    const genomes = [side.champion ?? [], opponentOf(experiment, side.flock)] as const;
    const [fixture] = duelFixtures(terms, genomes, matchSeed(experiment.seed, "test", 0));
    return [
      {
        fixture,
        caption: "",
        description: "One match of the champion. It opens the replay.",
        href: viewOf(props, "replay"),
      },
    ];
  }, [JSON.stringify([side.champion, terms.champions])]);
  const { granted } = useConsent(experiment, LIGHT);
  // Compiling the match takes about as long as drawing the charts, so it waits until they are on the screen.
  const [painted, setPainted] = useState(false);
  useEffect(() => setPainted(true), []);
  return (
    <Card
      title="What this run is about"
      about={storyOf(experiment, side.flock, hasOwnFitness(props) ? summary.ownFitness : null)}
    >
      {granted && (
        <>
          <p class="about">
            <Key cast={cast} />
          </p>
          {painted ? (
            <Wall scenario={experiment} cast={cast} tiles={tiles} query={query} highest={HIGHEST} />
          ) : (
            <div style={{ height: HIGHEST + CONTROLS }} />
          )}
        </>
      )}
    </Card>
  );
}
