import { type Experiment, scenarioOf } from "@flockwork/ga";
import type { ComponentChildren, JSX } from "preact";
import { useLoaded } from "../api.ts";
import { Await } from "../ui/states.tsx";
import { Outcome } from "./outcome.tsx";
import { record, type Showing } from "./recording.ts";
import { Theatre } from "./theatre.tsx";

/** Plays one match, or two side by side. New genes or a new world on the same seed keep the playhead. */
export function Player(props: {
  scenario: Experiment;
  showings: Showing[];
  query: URLSearchParams;
  children?: ComponentChildren;
}): JSX.Element {
  const { showings, query } = props;
  const scenario = scenarioOf(props.scenario);
  const loaded = useLoaded(JSON.stringify([scenario, showings]), (signal) =>
    Promise.all(showings.map((showing) => record(scenario, showing, signal))),
  );
  return (
    <Await loaded={loaded} what="the replay">
      {(recordings) => (
        <Theatre
          key={JSON.stringify([recordings[0].hash, recordings[0].fixture.seed])}
          recordings={recordings}
          query={query}
          outcome={<Outcome experiment={props.scenario} recordings={recordings} />}
        >
          {props.children}
        </Theatre>
      )}
    </Await>
  );
}
