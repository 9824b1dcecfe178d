import { mkdirSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { tracksSchema } from "../schema/tracks.ts";
import { FRAMES, file, folder, positionsIn, read, useFolder } from "./files.testing.ts";
import { measureGroups } from "./measure.ts";
import { readTracks } from "./read.ts";

useFolder();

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

  test("an accelerometer's x, y and z are not the position", () => {
    const rows = FRAMES.map((f) => [f, 10, 60 + (2 * f) / 111_412, f % 2, f % 3, f % 5].join());
    const { tracks } = read(["time,lon,lat,x,y,z", ...rows]);
    expect(measureGroups(tracks, ["blue"]).speed).toBeCloseTo(2, 3);
  });

  test("a frame never rests on a later fix", () => {
    const [steady, stopping] = [herd("steady"), herd("stopping", 9.4)].map(
      (result) => positionsIn(result)[1],
    );
    expect(stopping.slice(0, 11)).toEqual(steady.slice(0, 11));
    expect(stopping[11]).not.toEqual(steady[11]);
  });

  test("degrees in columns named x and y get a note, whose advice makes them metres", () => {
    const rows = ["time,x,y", ...FRAMES.map((f) => [f, 10, 60 + (2 * f) / 111_412].join())];
    expect(read(rows).notes.join()).toContain("look like degrees");
    const { tracks, notes } = read(rows, { columns: { longitude: "x", latitude: "y" } });
    expect(notes.join()).not.toContain("look like degrees");
    expect(measureGroups(tracks, ["blue"]).speed).toBeCloseTo(2, 3);
  });

  test.each([
    ["a small tank in metres", "time,x,y", 0.1, 0.01],
    ["a field", "time,x,y", 50, 1],
    ["a map's grid", "time,x,y", 5000, 0.01],
    ["columns that name their unit", "time,x (m),y (m)", 50, 0.001],
  ])("the positions of %s do not look like degrees", (_, header, start, step) => {
    const rows = FRAMES.map((f) => [f, start + step * f, start].join());
    expect(read([header, ...rows]).notes.join()).not.toContain("degrees");
  });
});
