import type { PackedTracks, RunDetail } from "@flockwork/analysis";
import { hasTracks, provideTracks } from "@flockwork/core";
import type { ComponentChildren, JSX } from "preact";
import { fetchApi, runPath } from "../data/api.ts";
import { useLoaded } from "../data/loaded.ts";
import { Await } from "../ui/states.tsx";

/**
 * Shows its children once the run's tracks, if it has any, are loaded. Every match of a fit replays a window of the
 * tracks, so none of its views can be drawn without them.
 */
export function WithTracks({
  run,
  children,
}: {
  run: RunDetail;
  children: ComponentChildren;
}): JSX.Element {
  const digest = run.experiment.tracks?.data?.digest;
  const ready = digest === undefined || hasTracks(digest);
  const loaded = useLoaded(String(digest), async () => {
    if (ready) return true;
    const text = atob((await fetchApi<PackedTracks>(runPath(run.id, "tracks")))?.packed ?? "");
    const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    provideTracks(digest, () => bytes);
    return true;
  });
  return (
    <Await loaded={ready ? { data: true } : loaded} what="the tracks">
      {() => children}
    </Await>
  );
}
