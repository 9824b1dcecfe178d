import { expect, test } from "vitest";
import { tracksSchema } from "../schema/tracks.ts";
import {
  at,
  each,
  FRAMES,
  file,
  IDS,
  LONG,
  positionsIn,
  read,
  TRUE,
  useFolder,
} from "./files.testing.ts";
import { measureGroups } from "./measure.ts";
import { readTracks } from "./read.ts";

useFolder();

test("the measures of three animals in a row are those of the geometry", () => {
  const { speed, measures } = measureGroups(read(LONG).tracks, ["blue"]);
  expect({ speed, ...measures }).toMatchObject({
    speed: expect.closeTo(5, 4),
    spacing: expect.closeTo(12, 4),
    polarisation: expect.closeTo(1, 5),
    roundness: expect.closeTo(0, 3),
  });
});

test.each([
  ["a column that only ends in id", "frame,dist_to_centroid,x,y", (f) => f % 2],
  ["an id that numbers the rows", "frame,id,x,y", (f) => f],
  ["the type of each fix", "frame,type,x,y", (f) => f % 2],
  ["SLEAP's empty track", "frame_idx,track,head.x,head.y", () => ""],
])("one animal stays one, with %s", (_, header, cell) => {
  const rows = FRAMES.map((f) => [f, cell(f), ...at(f, 0)].join());
  expect(positionsIn(read([header, ...rows], { fps: 10 }))).toEqual([TRUE[0]]);
});

test("DeepLabCut's header may have capitals and blank lines", () => {
  const header = ["Scorer,net,net", ",,", "Bodyparts,back,back", "", "Coords,x,y"];
  const rows = FRAMES.map((f) => [f, ...at(f, 0)].join());
  expect(positionsIn(read([...header, ...rows], { fps: 10 }))).toEqual([TRUE[0]]);
});

test("each of DeepLabCut's files is a recording, even with one animal", () => {
  const video = (id) =>
    file([
      "scorer,net,net",
      "bodyparts,back,back",
      "coords,x,y",
      ...FRAMES.map((f) => [f, ...at(f, id)].join()),
    ]);
  const { tracks } = readTracks(IDS.map(video), tracksSchema.parse({ fps: 10 }));
  expect([tracks.recordings.length, tracks.groups[0].count]).toEqual([3, 1]);
});

test("a z that changes is a third dimension", () => {
  const { tracks } = read([
    "time,id,x,y,z",
    ...each((f, id, x, y) => [f / 10, id, x, y, 1.2 * f].join()),
  ]);
  expect([tracks.dimensions, measureGroups(tracks, ["blue"]).speed]).toEqual([
    3,
    expect.closeTo(13, 3),
  ]);
});

test("times that are rounded to three digits give their true frame rate", () => {
  const rows = [...Array(3000).keys()].map((f) => `${(f / 29.97).toFixed(3)},${f},0`);
  expect(read(["seconds,x1,y1", ...rows]).tracks).toMatchObject({
    fps: 29.97,
    recordings: [{ frames: 3000 }],
  });
});
