import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, expect, test } from "vitest";
import { MODEL, madeTracks } from "../../scripts/studies/made-tracks.ts";
import { sets } from "../cli.testing.ts";
import { csvRows, stage } from "./stage.testing.ts";

const { path, json, text, page, serve, see, field, follow, press, saved } = stage();
let [address, summary] = ["", null];

/** The pixels of the arena, below its caption, that are clearly blue and clearly gold. */
const pixels = () =>
  page.locator(".stage").evaluate((canvas) => {
    const { data } = canvas.getContext("2d").getImageData(0, 40, canvas.width, canvas.height);
    return [1, -1].map(
      (sign) => data.filter((blue, i) => i % 4 === 2 && sign * (blue - data[i - 2]) > 80).length,
    );
  });

beforeAll(async () => {
  writeFileSync(path("model.json"), JSON.stringify(MODEL));
  const flags = [
    "--seed",
    "1",
    "--generations",
    "2",
    ...sets("ga.population=6", "ga.matches=2", "test.matches=12"),
  ];
  for (const dimensions of [3, 2]) {
    writeFileSync(path("tracks.csv"), madeTracks({ dimensions }));
    summary = await json(
      "fit",
      "model.json",
      "tracks.csv",
      ...flags,
      "--out",
      `fit${dimensions}.flock`,
    );
  }
  address = await serve("view");
});

test("a fit leads with its skill, and its matches verify in the browser", async () => {
  await page.goto(`${address}#/run/fit2.flock`);
  await see("Skill with no social force");
  await see(String(Number(summary.test.skill.mean.toPrecision(3))));
  await see("does not prove");
  await follow("Replay");
  await see("Matches the run’s hash");
});

test.each([2, 3])(
  "in %i dimensions, the forecast is drawn over the recording",
  async (dimensions) => {
    await page.goto(`${address}#/run/fit${dimensions}.flock/forecast?step=25`);
    await see("This forecast ends");
    await expect.poll(async () => Math.min(...(await pixels()))).toBeGreaterThan(30);
    await field("Step").fill("0");
    await page.waitForURL(/step=0/);
    expect((await pixels())[0]).toBeGreaterThan(30);
    expect(await field("Show").inputValue()).toBe("3");
    await field("Show").selectOption({ label: "Recording 1 (used for the fit)" });
    await page.waitForURL(/block=0/);
  },
);

test("a report holds the tracks, and each distribution adds up to the whole", async () => {
  await text("report", "fit2.flock", "--out", "fit.html");
  await page.goto(`${pathToFileURL(path("fit.html"))}#/run/fit2.flock/forecast`);
  await see("This forecast ends");
  const [, ...rows] = csvRows(await saved("The distribution of spacing", "CSV"));
  for (const series of ["recorded", "model"])
    expect(
      rows.filter(([name]) => name === series).reduce((sum, row) => sum + Number(row.at(-1)), 0),
    ).toBeCloseTo(100, 6);
  await follow("Alleles");
  await see("In a fit, hand-tuned means the model’s starting values.");
  // Compare plays its matches in workers, which need the tracks too.
  await follow("Compare");
  await press("Compare");
  await see("The champion beats hand-tuned.");
});
