// Notes for the user on the gaps in some tracks, on animals that never move, and on doubtful names and units.

import { count, figure, percent } from "@flockwork/analysis";
import { sum, type Tracks } from "@flockwork/core";
import { quoted } from "../errors/suggest.ts";
import type { Series } from "./track-file.ts";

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
    `${count(frames, "missing position")}, ${percent(frames / all)} of all`;
  return [
    bridged.gaps > 0 &&
      `Straight lines bridge ${count(bridged.gaps, "gap")} of up to ${figure(gap / fps)} s (${share(bridged)}). A forecast never starts from a bridged position, and is never scored against one.`,
    open.gaps > 0 &&
      `An animal is left out during ${count(open.gaps, "gap")} of more than ${figure(gap / fps)} s (${share(open)}).`,
  ].filter((note) => note !== false);
}

/** Notes the animals that come late or leave early. The times of their series count frames from the recording's start. */
export function absenceNotes(recordings: { frames: number; series: Series[] }[]): string[] {
  const partial = recordings.flatMap(({ frames, series }) =>
    series.filter(({ times }) => times[0] > 0 || times[times.length - 1] < frames - 1),
  );
  if (partial.length === 0) return [];
  return [
    `${count(partial.length, "animal is", "animals are")} missing at the start or the end of a recording, and left out there.`,
  ];
}

export function stillNotes(series: Series[]): string[] {
  const still = series.filter(
    ({ times, positions }) =>
      times.length > 2 && positions.every((part, at) => part === positions[at % 3]),
  );
  if (still.length === 0) return [];
  const [{ id, positions }] = still;
  return [
    `${count(still.length, "animal never moves", "animals never move")}: ${id ? quoted(id) : "one"} stays at (${positions.slice(0, 2).map(figure).join(", ")}). If a tracker writes that position for an animal that it has not found, empty those cells.`,
  ];
}

/** A typo in a name would turn the rows that have it into another animal, group or recording. */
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

/**
 * Notes an x and a y that look like degrees: they could be a place on Earth, and span less than one unit although they
 * lie at least 100 spans from the origin. Lengths seldom do, since a tracker's origin is in or near its arena.
 */
export function degreeNotes(
  { origin, extent }: Pick<Tracks, "origin" | "extent">,
  unit: string,
): string[] {
  const [nearer, further] = origin
    .slice(0, 2)
    .map(Math.abs)
    .sort((a, b) => a - b);
  const span = Math.max(extent[0], extent[1]);
  const onEarth = nearer <= 90 && further <= 180;
  if (!["", "deg"].includes(unit) || !onEarth || span === 0 || span >= 1 || further < 100 * span)
    return [];
  return [
    "The x and y are taken as lengths, but they look like degrees of longitude and latitude. If they are, name their columns with --set tracks.columns.longitude=NAME --set tracks.columns.latitude=NAME.",
  ];
}
