import { type Experiment, scenarioOf } from "@flockwork/ga";
import type { ComponentChildren, JSX } from "preact";
import { useLoaded } from "../data/loaded.ts";
import { type ShownMatch, simulateReplay } from "../matches/replay.ts";
import { Await } from "../ui/states.tsx";
import { Outcome } from "./outcome.tsx";
import { ReplayPlayer } from "./replay-player.tsx";

/**
 * Simulates one match, or two side by side, and then shows the replay. If the genes or the world change but the seed
 * does not, playback stays at the same time.
 */
export function Player(props: {
  scenario: Experiment;
  shownMatches: ShownMatch[];
  query: URLSearchParams;
  children?: ComponentChildren;
}): JSX.Element {
  const { shownMatches, query } = props;
  const scenario = scenarioOf(props.scenario);
  const loaded = useLoaded(JSON.stringify([scenario, shownMatches]), (signal) =>
    Promise.all(shownMatches.map((shownMatch) => simulateReplay(scenario, shownMatch, signal))),
  );
  return (
    <Await loaded={loaded} what="the replay">
      {(replays) => (
        <ReplayPlayer
          key={JSON.stringify([replays[0].hash, replays[0].fixture.seed])}
          replays={replays}
          query={query}
          outcome={<Outcome experiment={props.scenario} replays={replays} />}
        >
          {props.children}
        </ReplayPlayer>
      )}
    </Await>
  );
}
