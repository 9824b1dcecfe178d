// Tells of the jumps, the gaps, the standstills and the doubtful names in some tracks.

import { count, figure, percent } from "@flockwork/analysis";
import { sum, type TracksConfig } from "@flockwork/core";
import { quoted } from "../errors/suggest.ts";
import { cutAtJumps } from "./jumps.ts";
import { groupedBy, type Series, type Tell } from "./track-file.ts";

export function withoutJumps(
  series: Series[],
  config: TracksConfig,
  { fps, trace }: { fps: number; trace: boolean },
  tell: Tell,
): Series[] {
  const fastest = config.fastest && config.fastest / config.scale / fps;
  const cuts = groupedBy(series, "group").map((group) => cutAtJumps(group, fastest));
  const [jumps, strays] = [cuts.flatMap((one) => one.jumps), sum(cuts.map((one) => one.strays))];
  if (jumps.length > 0) {
    const [{ id, recording }, frame] = jumps[0];
    const where = `${id ? `by the animal ${quoted(id)} ` : ""}at ${figure(frame / fps)} s${recording ? ` of the recording ${quoted(recording)}` : ""}`;
    tell(
      `Tracks are cut at ${count(jumps.length, "jump")} too fast for an animal, as when ${trace ? "a boid crosses the edge of a world that wraps" : "a tracker swaps two identities"}. One is ${where}.${strays > 0 ? ` That leaves out ${count(strays, "stray place")}.` : ""} To set the fastest real speed yourself, use tracks.fastest.`,
    );
  }
  return cuts.flatMap(({ pieces }) => pieces);
}

export function gapNotes(pieces: Series[], gap: number, fps: number): string[] {
  const [bridged, open] = [
    { gaps: 0, frames: 0 },
    { gaps: 0, frames: 0 },
  ];
  for (const { times } of pieces)
    for (let i = 1; i < times.length; i++) {
      const missing = times[i] - times[i - 1] - 1;
      if (missing === 0) continue;
      const kind = missing <= gap ? bridged : open;
      kind.gaps++;
      kind.frames += missing;
    }
  const all = sum(pieces.map(({ times }) => times.length)) + bridged.frames + open.frames;
  const share = ({ frames }: typeof open): string =>
    `${count(frames, "missing place")}, ${percent(frames / all)} of all`;
  return [
    bridged.gaps > 0 &&
      `Straight lines bridge ${count(bridged.gaps, "gap")} of up to ${figure(gap / fps)} s (${share(bridged)}). A forecast never starts from a bridged place, and is never scored against one.`,
    open.gaps > 0 &&
      `An animal is left out during ${count(open.gaps, "gap")} of more than ${figure(gap / fps)} s (${share(open)}).`,
  ].filter((note) => note !== false);
}

export function stillNotes(series: Series[]): string[] {
  const still = series.filter(
    ({ times, places }) => times.length > 2 && places.every((part, at) => part === places[at % 3]),
  );
  if (still.length === 0) return [];
  const [{ id, places }] = still;
  return [
    `${count(still.length, "animal never moves", "animals never move")}: ${id ? quoted(id) : "one"} stays at (${places.slice(0, 2).map(figure).join(", ")}). If a tracker writes that place for an animal that it has not found, empty those cells.`,
  ];
}

/** A slip in one name makes another animal, group or recording of the rows that have it. */
export function nameNotes(series: Series[]): string[] {
  const kinds = { recording: "recordings", group: "groups", id: "animals" };
  return (["recording", "group", "id"] as const).flatMap((key) => {
    const spellings = new Map<string, string>();
    for (const { [key]: name } of series) {
      const plain = name
        .normalize("NFKC")
        .toLowerCase()
        .replace(/\s|[.,;]$/g, "");
      const other = spellings.get(plain) ?? name;
      if (other !== name)
        return `${quoted(other)} and ${quoted(name)} are taken for two ${kinds[key]}. If they are one, spell them alike.`;
      spellings.set(plain, name);
    }
    return [];
  });
}
