import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { seenAt, shuffled, stream } from "@flockwork/core";
import { afterAll, describe, expect, test } from "vitest";
import { tracksSchema } from "../schema/tracks.ts";
import { measureGroups } from "./measure.ts";
import { readTracks } from "./read.ts";

const folder = mkdtempSync(join(tmpdir(), "flockwork-tracks-"));
afterAll(() => rmSync(folder, { recursive: true }));

let files = 0;
function file(contents, name = `${files++}.csv`) {
  writeFileSync(join(folder, name), Array.isArray(contents) ? contents.join("\n") : contents);
  return join(folder, name);
}
const read = (contents, config = {}) => readTracks([file(contents)], tracksSchema.parse(config));

// Three animals at 10 frames a second, each moving 3 along x and 4 along y in a second, and 12 apart along x.
const [FRAMES, IDS] = [[...Array(20).keys()], [0, 1, 2]];
const at = (frame, id) =>
  [-5 + 12 * id + 0.3 * frame, 100 + 0.4 * frame].map((part) => Number(part.toFixed(3)));
const each = (row) => FRAMES.flatMap((frame) => IDS.map((id) => row(frame, id, ...at(frame, id))));
const wide = (cells) =>
  FRAMES.map((frame) => [frame, ...IDS.flatMap((id) => cells(...at(frame, id)))].join());
const LONG = ["time,id,x,y", ...each((frame, id, x, y) => [frame / 10, id, x, y].join())];

/** Every track's places in the file's own coordinates, with null where it is not seen. */
function placesIn({ tracks }) {
  return tracks.recordings[0].tracks.map((track) =>
    FRAMES.map(
      (frame) =>
        seenAt(track, frame, tracks)
          ?.slice(0, 2)
          .map((part, axis) => Number((part + tracks.origin[axis]).toFixed(3)) + 0) ?? null,
    ),
  );
}
const TRUE = IDS.map((id) => FRAMES.map((frame) => at(frame, id)));

function npy(descr, shape, bytes, fortran = "False") {
  const fields = `{'descr': '${descr}', 'fortran_order': ${fortran}, 'shape': (${shape.join(", ")}), }`;
  const header = `${fields.padEnd(117)}\n`;
  return Buffer.concat([Buffer.from(`\x93NUMPY\x01\x00\x76\x00${header}`, "latin1"), bytes]);
}
const doubles = (values) => Buffer.from(Float64Array.from(values).buffer);
const FLAT = each((_frame, _id, x, y) => [x, y]).flat();
const parts = ["nose", "back", "tail"];
const body = (x, y) => [1, 0, -1].flatMap((ahead) => [x + ahead, y, 1]);

test.each([
  ["a long table", LONG, {}, "long table"],
  [
    "other usual names",
    [
      "Frame\tTRACK_ID\tID\tPOSITION_X\tPOSITION_Y\tvx",
      ...each((f, id, x, y) => [f + 7, id, 3 * f + id, x, y, 0].join("\t")),
    ],
    { fps: 10 },
    "not used: ID, vx",
  ],
  [
    "units in the names",
    ["t (ms),fish_id,x [m],y [m]", ...each((f, id, x, y) => [100 * f, id, x, y].join())],
    {},
    '"t (ms)"',
  ],
  [
    "frames beside rounded times",
    ["frame,time,id,x,y", ...each((f, id, x, y) => [f, (f / 10).toFixed(1), id, x, y].join())],
    {},
    "the frame in",
  ],
  [
    "every fifth frame",
    ["frame,id,x,y", ...each((f, id, x, y) => [5 * f, id, x, y].join())],
    { fps: 50 },
    "one frame in 5",
  ],
  [
    "frames called time",
    ["t,id,x,y", ...each((...row) => row.join())],
    { fps: 10 },
    "taken to count frames",
  ],
  [
    "columns that the user names",
    ["when,who,east,south", ...LONG.slice(1)],
    { columns: { time: "when", id: "who", x: "east", y: "south" } },
    '"east"',
  ],
  [
    "semicolons and decimal commas",
    LONG.map((row) => row.replaceAll(",", ";").replaceAll(".", ",")),
    {},
    "decimal commas",
  ],
  [
    "comments and a title on top",
    ["# x and y are in metres", "Exported on Monday", "", ...LONG],
    {},
    "taken for a comment",
  ],
  ["a row of units", [LONG[0], "s,,m,m", ...LONG.slice(1)], {}, "line under the header"],
  [
    "UTF-16 with Windows line ends",
    Buffer.from(`\ufeff${LONG.join("\r\n")}`, "utf16le"),
    {},
    "long table",
  ],
  ["shuffled rows", [LONG[0], ...shuffled(stream(1, "rows"), LONG.slice(1))], {}, "sorted"],
  ["repeated rows", [...LONG, ...LONG.slice(1, 5)], {}, "4 rows that only repeat"],
  ["a last row that is cut off", [...LONG, "2,0,1"], {}, "unfinished last row"],
  [
    "pixels",
    ["time,id,x,y", ...each((f, id, x, y) => [f / 10, id, 100 * x, 100 * y].join())],
    { scale: 0.01 },
    "long table",
  ],
  [
    "dates",
    [
      "timestamp,id,x,y",
      ...each((f, id, x, y) => [new Date(1711929599000 + 100 * f).toISOString(), id, x, y].join()),
    ],
    {},
    '"timestamp"',
  ],
  [
    "idtracker.ai's table",
    [
      "seconds,x1,y1,x2,y2,x3,y3",
      ...wide((x, y) => [x, y]).map((row) => row.replace(/^\d+/, (f) => f / 10)),
    ],
    {},
    "wide table",
  ],
  [
    "DeepLabCut's table",
    [
      `scorer${",net".repeat(27)}`,
      `individuals${IDS.map((id) => `,mouse${id}`.repeat(9)).join("")}`,
      `bodyparts${parts
        .map((part) => `,${part}`.repeat(3))
        .join("")
        .repeat(3)}`,
      `coords${",x,y,likelihood".repeat(9)}`,
      ...wide(body),
    ],
    { fps: 10 },
    '"back" stands for each animal',
  ],
  [
    "SLEAP's table",
    [
      `track,frame_idx,instance.score,${parts.flatMap((part) => ["x", "y", "score"].map((one) => `${part}.${one}`))}`,
      ...each((f, id, x, y) => [`track_${id}`, f, 1, ...body(x, y)].join()),
    ],
    { fps: 10 },
    "SLEAP",
  ],
  [
    "PeTrack's text",
    [
      "# PeTrack project: a.pet",
      "# framerate: 10 fps",
      "# id frame x/m y/m z/m",
      ...each((f, id, x, y) => [id, f, x, y, 1.7 + f / 1000].join("\t")),
    ],
    {},
    "it is a height",
  ],
  ["a NumPy array", npy("<f8", [20, 3, 2], doubles(FLAT)), { fps: 10 }, "20 frames × 3 animals"],
  [
    "one in Fortran's order, big-endian",
    npy(
      ">f8",
      [20, 3, 2],
      doubles([0, 1].flatMap((axis) => TRUE.flat().map((place) => place[axis]))).swap64(),
      "True",
    ),
    { fps: 10 },
    "NumPy",
  ],
  [
    "a trace",
    [
      "step,kind,flock,id,x,y,vx,vy,health",
      "0,food,,0,9,9,0,0,5",
      ...each((f, id, x, y) => [f, "boid", "blue", id, x, y, 3, 4, 100].join()),
    ],
    {},
    "trace",
  ],
  ...[
    ["microseconds", "00000"],
    ["nanoseconds", "00000000"],
  ].map(([unit, zeros]) => [
    `${unit} since 1970`,
    ["time,id,x,y", ...each((f, ...rest) => [`${17e9 + f}${zeros}`, ...rest].join())],
    {},
    unit,
  ]),
  ...[
    "59:0",
    "2 days 03:59:0",
    "13/04/2024 10:00:0",
    "4/13/2024 10:00:0",
    "03-Apr-2024 10:00:0",
  ].map((start) => [
    `times such as ${start}1.5`,
    ["time,id,x,y", ...each((f, ...rest) => [start + (f / 10).toFixed(1), ...rest].join())],
    {},
    "long table",
  ]),
  [
    "milliseconds in a row of units",
    [LONG[0], "(ms),,m,m", ...each((f, ...rest) => [100 * f, ...rest].join())],
    {},
    "under the header",
  ],
  [
    "frames beside a clock that ticks twice a second",
    ["frame,time,id,x,y", ...each((f, ...rest) => [f, Math.floor(f / 5) / 2, ...rest].join())],
    {},
    "the frame in",
  ],
  [
    "frames beside times that cannot be read",
    ["frame,time,id,x,y", ...each((f, ...rest) => [f, "noon", ...rest].join())],
    { fps: 10 },
    "the frame in",
  ],
  [
    "the length of a step beside the time",
    [`${LONG[0]},step`, ...LONG.slice(1).map((row) => `${row},0.5`)],
    {},
    "not used: step",
  ],
  [
    "a last row of totals",
    ["id,time,x,y", ...each((f, id, x, y) => [id, f / 10, x, y].join()), "Total,57,591,6228"],
    {},
    "1 row of totals",
  ],
  [
    "PeTrack's comments over semicolons",
    ["# id frame x/m y/m z/m", ...each((f, id, x, y) => [id, f, x, y, 2].join(";"))],
    { fps: 10 },
    "PeTrack",
  ],
  [
    "a trace with its columns moved and in capitals",
    [
      "ID,Step,Flock,Kind,X,Y,VX,VY",
      "0,0,,food,9,9,0,0",
      ...each((f, id, x, y) => [id, f, "blue", "boid", x, y, 3, 4].join()),
    ],
    {},
    "trace",
  ],
  ["a header that is repeated", LONG.toSpliced(31, 0, LONG[0]), {}, "1 repetition of the header"],
  [
    "rows whose animal is NA",
    [...LONG, "0.1,NA,9,9", "0.2,,9,9"],
    {},
    "2 rows with no animal's name",
  ],
  [
    "names such as 1 and 1.0",
    [LONG[0], ...each((f, id, x, y) => [f / 10, id.toFixed(f % 2), x, y].join())],
    {},
    "long table",
  ],
  [
    "PeTrack's columns with no other comment",
    ["# id frame x/m y/m z/m", ...each((f, id, x, y) => [id, f, x, y, 1.7 + f / 1000].join(" "))],
    { fps: 10 },
    "it is a height",
  ],
  [
    "animals named by letters",
    ["frame,A_x,A_y,B_x,B_y,D_x,D_y", ...wide((x, y) => [x, y])],
    { fps: 10 },
    "wide table",
  ],
  [
    "velocities in a wide table",
    [
      `frame,${IDS.map((id) => `x${id},y${id},x${id}_vel,y${id}_vel`)}`,
      ...wide((x, y) => [x, y, 3, 4]),
    ],
    { fps: 10 },
    "not used: x0_vel",
  ],
  [
    "body parts in a wide table",
    [
      `frame,${IDS.flatMap((id) => parts.map((part) => ["x", "y", "likelihood"].map((one) => `fish${id}_${part}_${one}`)))}`,
      ...wide(body),
    ],
    { fps: 10 },
    '"back" stands for each animal',
  ],
  [
    "an arena's number in a wide table",
    ["arena_id,frame,x1,y1,x2,y2,x3,y3", ...wide((x, y) => [x, y]).map((row) => `7,${row}`)],
    { fps: 10 },
    'the recording in "arena_id"',
  ],
])("it reads %s", (_, contents, config, note) => {
  const result = read(contents, config);
  expect(placesIn(result)).toEqual(TRUE);
  expect(result.tracks).toMatchObject({
    fps: 10,
    dimensions: 2,
    groups: [{ name: "blue", count: 3 }],
    recordings: [{ frames: 20 }],
  });
  expect(result.notes.join("\n")).toContain(note);
});

test.each([
  ["no frame rate", ["frame,id,x,y", ...each((...row) => row.join())], /--set tracks.fps=25/],
  ["a pickle", Buffer.from([0x80, 4, 0x95, 0, 0]), /never loads one/],
  ["a pickle in a .npy", npy("|O", [], Buffer.alloc(9)), /never loads a pickle/],
  ["an array that is cut short", npy("<f8", [20, 3, 2], doubles(FLAT.slice(1))), /lacks 8 bytes/],
  ["an array of another shape", npy("<f8", [2, 3, 20], doubles(FLAT)), /shape \(2, 3, 20\)/],
  ["no header", LONG.slice(1), /no header/],
  ["no rows", LONG.slice(0, 1), /no rows/],
  ["unknown columns", ["a,b,c,d", ...LONG.slice(1)], /"a", "b", "c", "d".*tracks.columns.x/],
  ["a column twice", ["time,x,x,y", ...LONG.slice(1)], /two columns named "x"/],
  ["a word for a number", LONG.with(9, "0.2,2,far,1"), /line 10: the column "x" has "far"/],
  [
    "decimal commas between commas",
    LONG.map((row) => row.replaceAll(".", ",")),
    /line 5: .*semicolons/,
  ],
  ["separators of thousands", LONG.with(9, '0.2,2,"1,234",1'), /may separate thousands/],
  ["an open quotation mark", LONG.with(9, '0.2,"2,1,1'), /line 10: a quotation mark/],
  [
    "animals that no column tells apart",
    ["time,who,x,y", ...LONG.slice(1)],
    /tracks.columns.id=NAME/,
  ],
  ["no time", ["id,x,y", "1,2,3"], /no column for the frame or the time/],
  [
    "a date that could be either way round",
    ["time,id,x,y", "03/04/2024 10:00,1,2,3"],
    /either way round/,
  ],
  [
    "only missing places",
    ["time,id,x,y", "0,1,nan,nan", "0.5,1,,"],
    /no place at which an animal is seen/,
  ],
  ["a latitude beyond the pole", ["time,lon,lat", "0,40,120", "0.5,40,120"], /wrong way round/],
  ["a part of DeepLabCut's header", ["scorer,net,net", "0,1,2"], /lacks the rows "bodyparts"/],
  ["a day that does not exist", ["time,x,y", "2024-25-03 10:00,2,3"], /no such day/],
  [
    "x and y in two units",
    ["time,id,x (cm),y (mm)", ...LONG.slice(1)],
    /x is in cm and its y in mm/,
  ],
  ["parts of frames", ["step,id,x,y", ...LONG.slice(1)], /line 5: .*count frames, but has "0.1"/],
  [
    "two frame rates",
    ["trial,frame,time,x,y", "1,0,0,0,0", "1,1,0.1,1,0", "2,0,0,0,0", "2,1,0.05,1,0"],
    /one recording 10 frames a second, and another 20/,
  ],
])("it refuses %s, and says why", (_, contents, message) => {
  expect(() => read(contents)).toThrow(message);
});

describe("faults in the tracks", () => {
  const changed = (change) => [
    LONG[0],
    ...each((f, id, x, y) => [f / 10, id, ...(change(f, id) ?? [x, y])].join()),
  ];

  test("a short gap is bridged and a long one is not, and neither gets a sighting", () => {
    const missing = (f, id) => (id === 0 && f === 3) || (id === 1 && f >= 5 && f < 12);
    const result = read(changed((f, id) => (missing(f, id) ? ["NaN", ""] : null)));
    expect(placesIn(result)).toEqual(
      TRUE.map((track, id) => track.map((place, f) => (missing(f, id) ? null : place))),
    );
    expect(result.notes.join()).toMatch(
      /bridge 1 gap .*1 missing place,.*left out during 1 gap .*7 missing places/,
    );
  });

  test.each([
    ["two identities are swapped", (f, id) => (f >= 8 && id < 2 ? at(f, 1 - id) : null), "2 jumps"],
    [
      "a place is far off for one frame",
      (f, id) => (f === 8 && id === 0 ? [70, 70] : null),
      "1 stray place",
    ],
    [
      "a lost animal is put at (0, 0)",
      (f, id) => (f >= 8 && f < 15 && id === 0 ? [0, 0] : null),
      "7 stray places",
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
    expect(placesIn(result)).toEqual(TRUE.map((track) => track.with(7, null)));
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

  test("of two places for one time, neither is used", () => {
    const result = read([...LONG, "0.5,0,-3.4,102"]);
    expect(placesIn(result)[0].slice(4, 7)).toEqual([at(4, 0), null, at(6, 0)]);
    expect(result.notes.join()).toContain("Neither place is used");
  });

  test("a doubtful place is missing", () => {
    const result = read([
      "time,id,x,y,likelihood",
      ...each((f, id, x, y) => [f / 10, id, x, y, f === 4 && id === 2 ? 0.1 : 0.9].join()),
    ]);
    expect(placesIn(result)[2].map(Boolean)).toEqual(FRAMES.map((f) => f !== 4));
  });
});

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
  expect(placesIn(read([header, ...rows], { fps: 10 }))).toEqual([TRUE[0]]);
});

test("DeepLabCut's header may have capitals and blank lines", () => {
  const header = ["Scorer,net,net", ",,", "Bodyparts,back,back", "", "Coords,x,y"];
  const rows = FRAMES.map((f) => [f, ...at(f, 0)].join());
  expect(placesIn(read([...header, ...rows], { fps: 10 }))).toEqual([TRUE[0]]);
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

describe("GPS", () => {
  // At 60° north, a degree is 55,800 m along a parallel and 111,412 m along a meridian.
  const collar = (name, delay, north, turnsAt = Infinity) =>
    file(
      [
        "timestamp,location-long,location-lat",
        ...FRAMES.map((f) => {
          const [second, longitude] = [
            f + delay,
            179.9998 + (2 * Math.min(f + delay, turnsAt)) / 55_800,
          ];
          return [
            new Date(1.7e12 + 1000 * second).toISOString(),
            longitude > 180 ? longitude - 360 : longitude,
            60 + north / 111_412,
          ].join();
        }),
      ],
      name,
    );
  const herd = (name, ...rest) => {
    mkdirSync(join(folder, name));
    collar(`${name}/ewe.csv`, 0, 0);
    collar(`${name}/ram.csv`, 0.4, 30, ...rest);
    return readTracks([join(folder, name)], tracksSchema.parse({}));
  };

  test("a file for each animal gives one flock in metres, across the date line and with clocks out of step", () => {
    const { tracks, notes } = herd("herd");
    expect(tracks).toMatchObject({ fps: 1, unit: "m", groups: [{ count: 2 }] });
    expect(measureGroups(tracks, ["blue"])).toMatchObject({
      speed: expect.closeTo(2, 2),
      measures: { spacing: expect.closeTo(30, 2) },
    });
    expect(notes.join()).toMatch(/is one animal.*uneven/);
  });

  test("an accelerometer's x, y and z are not the place", () => {
    const rows = FRAMES.map((f) => [f, 10, 60 + (2 * f) / 111_412, f % 2, f % 3, f % 5].join());
    const { tracks } = read(["time,lon,lat,x,y,z", ...rows]);
    expect(measureGroups(tracks, ["blue"]).speed).toBeCloseTo(2, 3);
  });

  test("a frame never rests on a later fix", () => {
    const [steady, stopping] = [herd("steady"), herd("stopping", 9.4)].map(
      (result) => placesIn(result)[1],
    );
    expect(stopping.slice(0, 11)).toEqual(steady.slice(0, 11));
    expect(stopping[11]).not.toEqual(steady[11]);
  });
});
