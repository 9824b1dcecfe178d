import { expect, test } from "vitest";
import { doubles, each, FLAT, LONG, npy, read, useFolder } from "./files.testing.ts";

useFolder();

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
    "only missing positions",
    ["time,id,x,y", "0,1,nan,nan", "0.5,1,,"],
    /no position at which an animal is seen/,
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
