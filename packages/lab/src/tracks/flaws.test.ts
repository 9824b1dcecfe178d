import { describe, expect, test } from "vitest";
import {
  at,
  each,
  FRAMES,
  LONG,
  positionsIn,
  read,
  TRUE,
  useFolder,
  wide,
} from "./files.testing.ts";
import { measureGroups } from "./measure.ts";

useFolder();

describe("faults in the tracks", () => {
  const changed = (change) => [
    LONG[0],
    ...each((f, id, x, y) => [f / 10, id, ...(change(f, id) ?? [x, y])].join()),
  ];

  test("a short gap is bridged and a long one is not, and neither counts as seen", () => {
    const missing = (f, id) => (id === 0 && f === 3) || (id === 1 && f >= 5 && f < 12);
    const result = read(changed((f, id) => (missing(f, id) ? ["NaN", ""] : null)));
    expect(positionsIn(result)).toEqual(
      TRUE.map((track, id) => track.map((position, f) => (missing(f, id) ? null : position))),
    );
    expect(result.notes.join()).toMatch(
      /bridge 1 gap .*1 missing position,.*left out during 1 gap .*7 missing positions/,
    );
  });

  test("animals that come late or leave early are counted", () => {
    const late = read(changed((f, id) => (id < 2 && f === 0 ? ["NaN", ""] : null)));
    expect(late.notes.join()).toContain("2 animals are missing at the start or the end");
    expect(read(changed(() => null)).notes.join()).not.toContain("missing");
  });

  test.each([
    ["two identities are swapped", (f, id) => (f >= 8 && id < 2 ? at(f, 1 - id) : null), "2 jumps"],
    [
      "a position is far off for one frame",
      (f, id) => (f === 8 && id === 0 ? [70, 70] : null),
      "1 stray position",
    ],
    [
      "a lost animal is put at (0, 0)",
      (f, id) => (f >= 8 && f < 15 && id === 0 ? [0, 0] : null),
      "7 stray positions",
    ],
  ])("where %s, the speed stays the true one", (_, change, note) => {
    const { tracks, notes } = read(changed(change));
    expect(measureGroups(tracks, ["blue"])).toMatchObject({
      count: 3,
      atOnce: 3,
      speed: expect.closeTo(5, 3),
    });
    expect(notes.join()).toContain(note);
  });

  test.each([
    ["is empty", "x1,y1,x2,y2,x3,y3", (row, f) => (f === 7 ? ",,,,," : row.replace(/^\d+,/, ""))],
    ["is missing from pandas' index", ",x1,y1,x2,y2,x3,y3", (row, f) => (f === 7 ? [] : row)],
  ])("with no column of frames, a row that %s is a gap", (_, header, change) => {
    const result = read([header, ...wide((x, y) => [x, y]).flatMap(change)], { fps: 10 });
    expect(positionsIn(result)).toEqual(TRUE.map((track) => track.with(7, null)));
  });

  test("it tells of an animal that never moves, and of names that are nearly the same", () => {
    const { notes } = read([...LONG, "0,Ewe,-1,-1", "0.1,Ewe,-1,-1", "0.2,Ewe,-1,-1", "0,ewe,5,5"]);
    expect(notes.join()).toContain('"Ewe" stays at (-1, -1)');
    expect(notes.join()).toMatch(/"ewe" and "Ewe" are taken for two animals/);
  });

  test("a sprint is no jump", () => {
    const rows = [...Array(200).keys()].map(
      (f) => `${f / 10},${f < 190 ? 0.1 * f : 19 + 2 * (f - 190)},0`,
    );
    expect(read(["time,x,y", ...rows]).tracks.recordings[0].tracks).toHaveLength(1);
  });

  test("of two positions for one time, neither is used", () => {
    const result = read([...LONG, "0.5,0,-3.4,102"]);
    expect(positionsIn(result)[0].slice(4, 7)).toEqual([at(4, 0), null, at(6, 0)]);
    expect(result.notes.join()).toContain("Neither position is used");
  });

  test("a doubtful position is missing", () => {
    const result = read([
      "time,id,x,y,likelihood",
      ...each((f, id, x, y) => [f / 10, id, x, y, f === 4 && id === 2 ? 0.1 : 0.9].join()),
    ]);
    expect(positionsIn(result)[2].map(Boolean)).toEqual(FRAMES.map((f) => f !== 4));
  });
});
