import { writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { beforeAll, describe, expect, test } from "vitest";
import { SMALL, sets } from "../cli.testing.ts";
import { audit, layoutFaults } from "./audit.testing.ts";
import { marksOn, wordOn } from "./marks.testing.ts";
import { csvRows, headlineMargin, stage } from "./stage.testing.ts";

const {
  path,
  start,
  text,
  json,
  page,
  serve,
  see,
  field,
  follow,
  picture,
  saved,
  downloaded,
  clickOn,
} = stage();
const ATLAS = ["atlas", ...SMALL, ...sets("test.cell=4", "ga.population=16"), "--seed", "1"];
let address = "";
const visit = (route) => page.goto(`${address}#/${route}`);
const margin = async (card) => Number(await card.locator(".stat strong").first().textContent());

beforeAll(async () => {
  const flags = [...SMALL, "--seed", "1", "--generations", "3"];
  await json(
    "sweep",
    ...flags,
    "--vary",
    "ga.init=random,heuristic",
    "--repeats",
    "3",
    "--out",
    "starts",
  );
  await json("evolve", ...flags, ...sets("flocks.red.evolve=true"), "--out", "co.flock");
  await json("evolve", "adaptive", ...flags, "--out", "adaptive.flock");
  const short = sets("world.duration=5", "ga.population=8", "ga.matches=1", "test.matches=4");
  await json(
    "evolve",
    "maze",
    ...short,
    "--seed",
    "1",
    "--generations",
    "2",
    "--out",
    "maze.flock",
  );
  await json("evolve", ...ATLAS, "--generations", "5", "--out", "atlas.flock");
  await json(
    "tournament",
    "co.flock",
    "co.flock@red",
    "hand-tuned",
    "--out",
    "cup.tournament.json",
  );
  address = await serve("view");
});

test("a sweep names its values, has learning curves, and leads to its runs", async () => {
  await page.goto(address);
  await follow("A sweep");
  const chart = picture("Test margins in health");
  expect(await wordOn(chart, "heuristic")).toBeDefined();
  const curves = csvRows(await saved("Learning curves", "CSV"));
  expect(await page.getByText("only the first runs").count()).toBe(0);
  const [, file] = curves[1];
  const generations = await json("export", `starts/${file}`, "--table", "generations");
  // A curve ends on the run's champion, as the closing challenge left it.
  generations.at(-1).margin = (
    await json("show", `starts/${file}`)
  ).champion.validation.margin.mean;
  expect(curves.filter((row) => row[1] === file).map((row) => row.slice(2).map(Number))).toEqual(
    generations.map((row) => [row.matches, row.margin]),
  );
  await clickOn((await marksOn(chart, "dots")).find(({ radius }) => radius === 3));
  await see(`${file} · seed 1`);
  await page.goBack();
  await follow("overlay alleles");
  await see("these 3 runs");
});

test("a tournament's cell leads to a match that was played for it", async () => {
  await page.goto(address);
  await follow("A tournament");
  await page.locator('a[href$="first=2&second=0"]').click();
  await picture("co.flock against hand-tuned").waitFor();
  const seed = /seed (\d+)/.exec(await field("Match").locator("option").first().textContent())[1];
  const { matches } = await json("simulate", "--flock", "co.flock", "--seed", seed);
  expect(await page.locator(".scoreboard code").textContent()).toBe(matches[0].hash);
});

test("choosing red changes the verdict and the replay, and the two champions meet", async () => {
  await visit("run/co.flock");
  await see("Watch the two champions meet");
  expect(await margin(page.getByRole("region", { name: "The two champions" }))).toBe(
    headlineMargin(await json("compare", "co.flock", "co.flock@red")),
  );
  await field("Evolving flock").selectOption("red");
  await see("Watch the red champion");
  const { champions } = await json("show", "co.flock");
  expect(await margin(page.locator(".hero").first())).toBe(headlineMargin(champions.red.test));
  await follow("Watch the red champion");
  await picture("hand-tuned against red champion").waitFor();
  await see("✓ Matches the run’s hash");
  await field("Show").selectOption("generation");
  await picture("an earlier best of blue against genome").waitFor();
  await see("✓ Matches the run’s hash");
  await field("Show").selectOption("final");
  await picture("blue champion against red champion").waitFor();
});

test("an atlas's map has the exported margins, and a cell can be watched, downloaded and compared", async () => {
  const rows = await json("export", "atlas.flock", "--table", "atlas");
  await visit("run/atlas.flock/atlas?step=0");
  const map = csvRows(await saved("Heat map of the atlas", "CSV")).slice(1);
  expect(map.map((row) => [row[1], Number(row.at(-1))])).toEqual(
    rows.map((row) => [`cell ${row.cell}`, row.margin]),
  );
  const strayed = await wordOn(picture("The best test margin"), "left its cell in the test");
  expect(Boolean(strayed)).toBe(rows.some(({ holds }) => !holds));
  await clickOn((await marksOn(picture("Heat map of the atlas"), "boxes"))[2]);
  const { cell, margin: tested } = rows[2];
  await page.getByRole("heading", { name: `Cell ${cell}` }).waitFor();
  writeFileSync(path("cell.json"), await downloaded("Download genome"));
  expect(
    (
      await json(
        "compare",
        "cell.json",
        "--experiment",
        "atlas",
        ...SMALL,
        "--seed",
        "1",
        "--matches",
        "4",
      )
    ).margin.mean,
  ).toBe(tested);
  await follow("Watch it");
  await picture(`cell ${cell} against hand-tuned`).waitFor();
  await page.goBack();
  await follow("Open in Compare");
  await page.getByRole("img", { name: `Seed 1: cell ${cell}` }).waitFor();
});

test("a report holds the atlas", async () => {
  await text("report", "atlas.flock", "--out", "atlas.html");
  await page.goto(`${pathToFileURL(path("atlas.html"))}#/run/atlas.flock/atlas`);
  await picture("The best test margin in health against spacing").waitFor();
});

test("a live atlas fills without a reload", async () => {
  const { child, done, said } = start(
    "evolve",
    ...ATLAS,
    ...sets("atlas={polarisation: [0,1,50], spacing: [0,12,50]}", "world.duration=90"),
    "--for",
    "1h",
    "--workers",
    "1",
    "--out",
    "live/atlas.flock",
  );
  await said(/cells \d+/);
  await page.goto(`${await serve("view", "live")}/atlas?step=0`);
  await see("these are training scores");
  const cells = () => field("Cell").locator("option").count();
  const before = await cells();
  await expect.poll(cells, { timeout: 30_000 }).toBeGreaterThan(before);
  child.kill("SIGINT");
  await done;
});

test("an adaptive run shows what it has learnt, and any run its settings", async () => {
  await visit("run/adaptive.flock/phenotype");
  await picture("The weight of each force against health").waitFor();
  const printed = (await text("show", "adaptive.flock")).replace(/\s+/g, " ");
  const sentences = await page.locator(".cue-effects li").allTextContents();
  expect(sentences.length).toBeGreaterThan(0);
  for (const sentence of sentences) expect(printed).toContain(sentence);
  await follow("Settings");
  expect(await page.locator('dt:has-text("ga.strategy") + dd').textContent()).toBe("cma-es");
  expect(JSON.parse(await downloaded("Download experiment"))).toEqual(
    await json("export", "adaptive.flock", "--table", "experiment"),
  );
});

describe.each([
  ["light", 1366, 768],
  ["dark", 390, 760],
])("%s, at %i × %i", (colorScheme, width, height) => {
  test.each([
    "",
    "run/co.flock",
    "run/atlas.flock/atlas",
    "run/co.flock/generation",
    "run/co.flock/alleles",
    "run/adaptive.flock/phenotype",
    "run/co.flock/replay?beside=0",
    "run/co.flock/compare",
    "run/co.flock/settings",
    "run/maze.flock/generation",
    "run/maze.flock/phenotype",
    "run/maze.flock/replay",
    "sweep/starts",
    "tournament/cup.tournament.json",
  ])("#/%s fits, can be read, and has nothing serious for axe-core", async (route) => {
    await audit(page, `${address}#/${route}`, { colorScheme, width, height });
  });
});

test("the check of a layout finds words that collide, are cut off or read -0", async () => {
  await visit("sweep/starts");
  const chart = picture("Test margins in health");
  const { left, top } = await wordOn(chart, "heuristic");
  await chart.evaluate(
    (canvas, [x, y]) => {
      const ctx = Object.assign(canvas.getContext("2d"), {
        textAlign: "left",
        textBaseline: "top",
      });
      ctx.fillText("heuristic", x, y);
      ctx.fillText("a name that is much too long", canvas.clientWidth - 20, 0);
      ctx.fillText("-0", 0, 0);
    },
    [left, top],
  );
  expect(await page.evaluate(layoutFaults)).toEqual(
    expect.arrayContaining([
      "“heuristic” lies on “heuristic”",
      "“a name that is much too long” is cut off",
      "an axis reads -0",
    ]),
  );
});
