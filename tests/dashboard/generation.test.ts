import { copyFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { marksOn, wordOn } from "./marks.testing.ts";
import { csvRows, stage } from "./stage.testing.ts";

const { path, json, page, serve, see, press, field, follow, picture, saved, clickOn, playedOut } =
  stage();
let [address, genomes] = ["", []];
const visit = (view, run = "a") => page.goto(`${address}#/run/${run}.flock/${view}`);
const ranked = (generation) =>
  genomes.filter((row) => row.generation === generation).sort((a, b) => b.fitness - a.fitness);
const tiles = () =>
  page.locator(".wall canvas").evaluateAll((all) => all.map((one) => one.ariaLabel));
const pictures = () =>
  page.locator(".wall canvas").evaluateAll((all) => all.map((one) => one.toDataURL()));

beforeAll(async () => {
  const flags = [...SMALL, "--seed", "1"];
  await json(
    "evolve",
    ...flags,
    ...sets("define.measures.pace=speed"),
    "--generations",
    "8",
    "--out",
    "a.flock",
  );
  await json(
    "evolve",
    ...flags,
    ...sets("ga.population=50", "ga.strategy=cma-es"),
    "--generations",
    "2",
    "--out",
    "large.flock",
  );
  copyFileSync(new URL("../fixtures/format-1.flock", import.meta.url), path("old.flock"));
  genomes = await json("export", "a.flock", "--table", "genomes");
  address = await serve("view");
});

test("the wall has a generation in order of fitness, moves, follows its slider, and opens a genome", async () => {
  await page.emulateMedia({ reducedMotion: "no-preference" });
  await visit("generation?g=2&step=0");
  await see("All 8 genomes");
  const shown = await tiles();
  expect(shown.pop()).toBe(
    `The champion, which is from generation ${(await json("show", "a.flock")).champion.generation}`,
  );
  expect(shown.map((text) => Number(text.split(" ").at(-1)))).toEqual(
    ranked(2).map(({ slot }) => slot),
  );
  // On one seed, every match starts alike.
  await expect.poll(async () => new Set(await pictures()).size).toBe(1);
  await field("Step").fill("80");
  await expect.poll(async () => new Set(await pictures()).size).toBeGreaterThan(4);
  await field("Generation").fill("5");
  await picture("Parallel coordinates of generation 5").waitFor();
  await follow("Rank 3,");
  await picture(`genome ${ranked(5)[2].slot} of generation 5`).waitFor();
  await see("✓ Matches the run’s hash");
});

test("the wall starts again once its matches are over, however long they were allowed", async () => {
  // These flocks starve within 20 steps, and the wall would take 25 minutes to reach their last.
  const starved = sets(
    "world.duration=6000",
    "food.patches=0",
    "flocks.blue.health.drain=50",
    "flocks.red.health.drain=50",
  );
  await json(
    "evolve",
    ...SMALL,
    ...starved,
    "--generations",
    "1",
    "--seed",
    "1",
    "--out",
    "starved.flock",
  );
  await page.goto(`${await serve("view", "starved.flock")}/generation?step=1000`);
  const step = async () => Number(await field("Step").inputValue());
  expect(await step()).toBe(1000);
  await press("Play");
  await expect.poll(step).toBeLessThan(1000);
});

test("a large generation is sampled, and a search without parents shows its champions", async () => {
  await visit("generation?step=0", "large");
  await see("32 of this generation’s 50 genomes");
  const all = await tiles();
  expect([all.length, all[0].slice(0, 7), all[31].slice(0, 7)]).toEqual([32, "Rank 1,", "Rank 50"]);
  await see("each champion that the run has had");
});

test("the table sorts, and a brush picks genomes out of it and of the wall", async () => {
  await visit("generation?g=0&step=0");
  const column = async (i) =>
    (await page.locator(`tbody tr > :nth-child(${i})`).allTextContents()).map(Number);
  await press("food.farPull");
  await press("food.farPull");
  expect(await column(7)).toEqual(
    ranked(0)
      .map((row) => Number(row["food.far"].toPrecision(3)))
      .sort((a, b) => b - a),
  );

  const fitness = ranked(0).map((row) => row.fitness);
  const [top, bottom] = await Promise.all(
    [fitness[0], fitness[7]].map((value) =>
      wordOn(picture("Parallel coordinates"), String(Number(value.toPrecision(3)))),
    ),
  );
  await page.mouse.move(top.x, top.y);
  await page.mouse.down();
  await page.mouse.move(top.x, (top.y + bottom.y) / 2, { steps: 3 });
  await page.mouse.up();
  const upper = fitness.filter((value) => value > (fitness[0] + fitness[7]) / 2).length;
  await see(`${upper} of 8 picked out`);
  expect([(await column(2)).length, await page.locator(".wall .faint").count()]).toEqual([
    upper,
    8 - upper,
  ]);
  await press("Show all");
  await expect.poll(() => page.locator(".wall .faint").count()).toBe(0);
});

test("fitness can be set against any gene, and a point opens its genome", async () => {
  await visit("generation?g=0&step=0");
  await field("Fitness against").selectOption("gene food.near");
  const name = "Fitness against food.near in generation 0";
  expect(csvRows(await saved(name, "CSV")).slice(1)).toEqual(
    ranked(0).map((row) => [
      "genomes",
      `genome ${row.slot}`,
      String(row["food.near"]),
      String(row.fitness),
    ]),
  );
  await clickOn((await marksOn(picture(name), "dots"))[0]);
  await picture(`genome ${ranked(0)[0].slot} of generation 0`).waitFor();
});

test("the line of descent goes from the champion through each fitter parent to generation 0", async () => {
  await visit("generation?step=0");
  const { champion } = await json("show", "a.flock");
  const at = (generation, slot) =>
    genomes.find((row) => row.generation === generation && row.slot === slot);
  const line = [at(champion.generation, champion.slot)];
  while (line[0].generation > 0) {
    const { generation, parent1, parent2 } = line[0];
    line.unshift(
      [parent1, parent2 ?? parent1]
        .map((slot) => at(generation - 1, slot))
        .sort((a, b) => b.fitness - a.fitness)[0],
    );
  }
  expect(line.length).toBeGreaterThan(1);
  const rows = csvRows(await saved("The fitness of the champion’s line of descent", "CSV")).slice(
    1,
  );
  expect(rows.map((row) => row.slice(1, 3))).toEqual(
    line.map((row) => [`genome ${row.slot}`, String(row.generation)]),
  );
});

test.each([
  ["a", "pace"],
  ["old", "spacing"],
])("the behaviour of run %s is charted as export gives it: %s", async (run, measure) => {
  await visit("overview", run);
  await picture(`${measure} by generation`).waitFor();
  await playedOut();
  const rows = csvRows(await saved(`${measure} by generation`, "CSV")).filter(
    ([series]) => series === "mean",
  );
  const exported = await json("export", `${run}.flock`, "--table", "behaviour");
  expect(rows.map((row) => row.slice(1, 3).map(Number))).toEqual(
    exported.map((row) => [row.generation, row[measure]]),
  );
});

test("with one match a genome, a generation's health is that which its fitness was made of", async () => {
  await json(
    "evolve",
    ...SMALL,
    ...sets("ga.matches=1"),
    "--generations",
    "2",
    "--out",
    "one.flock",
  );
  const [behaviour, generations] = await Promise.all(
    ["behaviour", "generations"].map((table) => json("export", "one.flock", "--table", table)),
  );
  expect(behaviour.map(({ health }) => health)).toEqual(
    generations.map((row) => expect.closeTo(row["fitness.flock"], 9)),
  );
});

test("a chart leads to a generation's wall, and is saved for a paper in the light theme", async () => {
  await page.emulateMedia({ colorScheme: "dark" });
  await visit("overview");
  const name = "Best and mean fitness by generation";
  const svg = String(await saved(name, "SVG"));
  expect(svg).toMatch(/^<svg .*xmlns="http:\/\/www.w3.org\/2000\/svg".*#0069a8.*>best</s);
  expect(svg).not.toContain("var(");
  expect(svg).toMatch(/<text [^>]*font-size="\d+px"/);
  const png = await saved(name, "PNG");
  expect([png.toString("latin1", 1, 4), png.readUInt32BE(16)]).toEqual(["PNG", 2000]);
  const best = csvRows(await saved(name, "CSV")).filter(([series]) => series === "best");
  expect(best.map((row) => Number(row[2]))).toEqual(
    Array.from({ length: 8 }, (_, g) => ranked(g)[0].fitness),
  );
  await clickOn(await wordOn(picture(name), "4"));
  await picture("Parallel coordinates of generation 4").waitFor();
});

test("the Alleles page has every trait on the first screen, with the losses that explain gives", async () => {
  await visit("alleles");
  const { traits } = await json("explain", "a.flock");
  await page.locator(".loss").first().waitFor();
  await playedOut();
  for (const { name, loss } of traits) {
    const row = page.locator(".summary tr", { hasText: name });
    expect(Number.parseFloat(await row.locator(".estimate").textContent())).toBe(
      Number(loss.mean.toPrecision(3)),
    );
    expect((await row.boundingBox()).y).toBeLessThan(700);
  }
  const names = await page.locator(".summary tbody th").allTextContents();
  expect(await page.locator(".grid.small h2").allTextContents()).toEqual(names);
});
