import { basename } from "node:path";
import { count, figure } from "@flockwork/analysis";
import { SNAPSHOT_MEASURES, sum } from "@flockwork/core";
import {
  assignment,
  checkGroups,
  groupsByFlock,
  InputError,
  loadExperiment,
  measureGroups,
  printable,
  quoted,
  readTracks,
  tracksConfigIn,
} from "@flockwork/lab";
import { colours, command, print, table, wrapped } from "../display/print.ts";
import type { JsonFlag } from "../flags.ts";

export default function measure(
  paths: string[],
  { set = [], json }: JsonFlag & { set?: string[] },
): void {
  const other = set.find((text) => !/^\s*tracks\b/.test(text));
  if (other)
    throw new InputError(
      `--set ${quoted(other)}: measure has no model, so it takes only keys of the section tracks, as in tracks.fps=25.`,
    );
  const overrides = set.map((text) => assignment(text));
  // This reports a key that does not exist.
  loadExperiment("blank", { overrides });
  const config = tracksConfigIn(overrides);
  const { tracks, notes } = readTracks(paths, config);
  checkGroups(tracks, config.flocks);
  const named = tracks.groups
    .toSorted((a, b) => b.count - a.count)
    .map(({ name }) => [name, Object.hasOwn(config.flocks, name) ? config.flocks[name] : name]);
  const flocks = [...groupsByFlock(Object.fromEntries(named))].map(([name, groups]) => ({
    name,
    ...measureGroups(tracks, groups),
  }));
  for (const { name, count: all, atOnce } of flocks)
    if (atOnce < all)
      notes.push(
        `The ${all} animals of ${name} come and go. At most ${atOnce} are there at one time.`,
      );
  const { fps, dimensions, unit, extent, recordings } = tracks;
  const frames = sum(recordings.map((recording) => recording.frames));
  const data = {
    recordings: recordings.length,
    frames,
    fps,
    seconds: frames / fps,
    dimensions,
    unit,
    extent,
    flocks: Object.fromEntries(
      flocks.map(({ name, count, speed, measures }) => [name, { count, speed, ...measures }]),
    ),
    notes,
  };
  print(json, data, () => {
    const lengths = unit || (config.scale === 1 ? "the file's own units" : "the scaled units");
    const rows = [
      ["animals", ...flocks.map((flock) => String(flock.count))],
      ["speed", ...flocks.map(({ speed }) => figure(speed))],
      ...SNAPSHOT_MEASURES.map(({ name }) => [
        name,
        ...flocks.map(({ measures }) => (name in measures ? figure(measures[name]) : "")),
      ]),
    ];
    return [
      `${colours.bold(printable(paths.length > 1 ? count(paths.length, "file") : basename(paths[0])))}: ${count(recordings.length, "recording")}, ${count(frames, "frame")} at ${figure(fps)} a second, ${figure(frames / fps)} s in all\n  The animals keep within ${extent.map(figure).join(" × ")}, in ${lengths}.`,
      notes.map((text) => wrapped(text, "  - ")).join("\n"),
      table(["measure", ...flocks.map(({ name }) => name)], rows),
      colours.dim(
        wrapped(
          `Each is a mean over the frames. Speed is in ${lengths} a second, and spacing is the distance to the nearest neighbour.`,
          "  ",
        ),
      ),
      colours.dim(
        SNAPSHOT_MEASURES.filter(({ name }) => name !== "spacing")
          .map(({ name, about }) => wrapped(`${name}: ${about}`, "  - "))
          .join("\n"),
      ),
      `Fit a model: ${colours.cyan(command("fit", ...paths, ...set.flatMap((text) => ["--set", text])))}`,
    ];
  });
}
