import { shuffled, stream } from "@flockwork/core";
import { expect, test } from "vitest";
import {
  doubles,
  each,
  FLAT,
  IDS,
  LONG,
  npy,
  positionsIn,
  read,
  TRUE,
  useFolder,
  wide,
} from "./files.testing.ts";

useFolder();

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
      doubles([0, 1].flatMap((axis) => TRUE.flat().map((position) => position[axis]))).swap64(),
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
  expect(positionsIn(result)).toEqual(TRUE);
  expect(result.tracks).toMatchObject({
    fps: 10,
    dimensions: 2,
    groups: [{ name: "blue", count: 3 }],
    recordings: [{ frames: 20 }],
  });
  expect(result.notes.join("\n")).toContain(note);
});
