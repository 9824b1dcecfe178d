import type { PackedTracks, RunDetail } from "@flockwork/analysis";
import { hasTracks, provideTracks } from "@flockwork/core";
import type { ComponentChildren, JSX } from "preact";
import { ask, runPath, useLoaded } from "../api.ts";
import { Await } from "../ui/states.tsx";

/** Every match of a fit is a window of its tracks, so no view of one can be drawn before they have come. */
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
    const text = atob((await ask<PackedTracks>(runPath(run.id, "tracks")))?.packed ?? "");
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
